package org.quadrata.mei;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Markup;
import org.quadrata.model.Origin;

/** An XML element or a run of text. Reading a node takes its attributes, so that what remains is what was not kept. */
final class Node {
    static final String ID = "xml:id";
    private static final String TEXT = "#text";

    private final String name;
    private final String text;
    private final Origin place;
    private final Map<String, String> attributes;
    private final List<Node> children;
    private Map<String, List<Node>> links = Map.of();
    private Origin.Evidence evidence = Origin.Evidence.CERTAIN;
    private boolean kept;

    private Node(String name, String text, Origin place) {
        this.name = name;
        this.text = text;
        this.place = place;
        // Half the nodes of a file are text, which never has attributes or children.
        attributes = name.equals(TEXT) ? Collections.emptyMap() : new LinkedHashMap<>(4);
        children = name.equals(TEXT) ? Collections.emptyList() : new ArrayList<>();
    }

    Node(String name, Origin place) {
        this(name, "", place);
    }

    Node(String name) {
        this(name, "", Origin.NONE);
    }

    static Node characters(String text, Origin place) {
        return new Node(TEXT, text, place);
    }

    static Node of(Markup markup) {
        if (markup instanceof Markup.Tag tag) {
            Node node = new Node(tag.name());
            node.attributes.putAll(tag.attributes());
            for (Markup child : tag.children()) {
                node.add(of(child));
            }
            return node;
        }
        return characters(((Markup.Characters) markup).text(), Origin.NONE);
    }

    /** The node as the model keeps it, without the indentation between elements. */
    Markup markup() {
        if (isText()) {
            return new Markup.Characters(text);
        }
        boolean prose = false;
        for (Node child : children) {
            prose |= child.isText() && !child.isIndentation();
        }
        List<Markup> content = new ArrayList<>();
        for (Node child : children) {
            if (prose || !child.isText()) {
                content.add(child.markup());
            }
        }
        return new Markup.Tag(name, attributes, content);
    }

    private boolean isIndentation() {
        return text.isBlank() && text.indexOf('\n') >= 0;
    }

    String name() {
        return name;
    }

    boolean is(String other) {
        return name.equals(other);
    }

    boolean isText() {
        return name.equals(TEXT);
    }

    /** Whether this is one sung note, and not the {@code nc} that early files put around several. */
    boolean isNote() {
        return is("note") || (is("nc") && child("note") == null);
    }

    /** The line and column of its start tag. */
    Origin place() {
        return place;
    }

    /** All the text in it. */
    String text() {
        if (children.isEmpty()) {
            return text;
        }
        StringBuilder all = new StringBuilder();
        for (Node child : children) {
            all.append(child.text());
        }
        return all.toString();
    }

    Map<String, String> attributes() {
        return attributes;
    }

    List<Node> children() {
        return children;
    }

    List<Node> children(String wanted) {
        List<Node> found = new ArrayList<>();
        for (Node child : children) {
            if (child.is(wanted)) {
                found.add(child);
            }
        }
        return found;
    }

    List<Node> elements() {
        List<Node> found = new ArrayList<>(children);
        found.removeIf(Node::isText);
        return found;
    }

    @Nullable
    Node child(String wanted) {
        for (Node child : children) {
            if (child.is(wanted)) {
                return child;
            }
        }
        return null;
    }

    /** This node and all below it that pass the test, in document order. */
    List<Node> find(Predicate<Node> test) {
        List<Node> found = new ArrayList<>();
        find(test, found);
        return found;
    }

    private void find(Predicate<Node> test, List<Node> found) {
        if (test.test(this)) {
            found.add(this);
        }
        for (Node child : children) {
            child.find(test, found);
        }
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** An attribute's value, or empty. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "").strip();
    }

    /** An attribute's value, or empty; it then counts as kept. */
    String take(String attribute) {
        return takeVerbatim(attribute).strip();
    }

    String takeVerbatim(String attribute) {
        String value = attributes.remove(attribute);
        return value == null ? "" : value;
    }

    /** Takes the attribute if it has this value. */
    boolean take(String attribute, String value) {
        return get(attribute).equals(value) && attributes.remove(attribute) != null;
    }

    /** Takes the ids that an attribute points to. */
    List<String> takeTargets(String attribute) {
        List<String> ids = new ArrayList<>();
        for (String target : Tokens.split(take(attribute))) {
            ids.add(target.startsWith("#") ? target.substring(1) : target);
        }
        return ids;
    }

    /** Notes that the score holds this element; its attributes and children answer for themselves. */
    Node keep() {
        kept = true;
        return this;
    }

    boolean isKept() {
        return kept;
    }

    /** Notes that nothing in this element is left to report. */
    void keepWhole() {
        attributes.clear();
        children.clear();
        kept = true;
    }

    Origin.Evidence evidence() {
        return evidence;
    }

    void setEvidence(Origin.Evidence evidence) {
        this.evidence = evidence;
    }

    /** Sets an attribute, unless the value is empty. */
    Node set(String attribute, String value) {
        if (!value.isEmpty()) {
            attributes.put(attribute, value);
        }
        return this;
    }

    Node set(String attribute, int value) {
        return set(attribute, Integer.toString(value));
    }

    /** Points an attribute at a node whose id is not settled yet. */
    Node link(String attribute, Node target) {
        if (links.isEmpty()) {
            links = new LinkedHashMap<>();
        }
        links.computeIfAbsent(attribute, key -> new ArrayList<>()).add(target);
        return this;
    }

    Map<String, List<Node>> links() {
        return links;
    }

    /** Appends a child and returns it. */
    Node add(Node child) {
        children.add(child);
        return child;
    }

    Node add(String element) {
        return add(new Node(element));
    }

    /** Appends text and returns this node. */
    Node say(String words) {
        if (!words.isEmpty()) {
            children.add(characters(words, Origin.NONE));
        }
        return this;
    }
}
