package org.quadrata.mei;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Origin;
import org.quadrata.model.Origin.Evidence;
import org.quadrata.model.internal.Report;
import org.quadrata.model.option.Option;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.ReadOptions;

/** Takes the editorial markup out of the tree: one reading stays of each alternative, and each node learns its evidence. */
final class Readings {
    private static final Map<String, Evidence> EVIDENCE = Map.of(
            "supplied", Evidence.SUPPLIED,
            "unclear", Evidence.UNCLEAR,
            "damage", Evidence.UNCLEAR,
            "add", Evidence.ADDED,
            "del", Evidence.DELETED);
    private static final Set<String> MARKS =
            Set.of("lem", "rdg", "orig", "reg", "sic", "corr", "abbr", "expan", "restore");

    private final Map<String, Selector> selectors = new LinkedHashMap<>();
    private final Map<Node, Node> realisations = new HashMap<>();
    private final Set<String> unpicked = new HashSet<>();
    private final Report report;

    Readings(Options options, Report report) {
        this.report = report;
        for (Option<String> option : List.of(ReadOptions.APP, ReadOptions.CHOICE, ReadOptions.SUBST)) {
            selectors.put(option.name(), new Selector(option, options, report));
        }
    }

    /** The element that marks a reading with this evidence. */
    static String element(Evidence evidence) {
        return switch (evidence) {
            case ADDED -> "add";
            case DELETED -> "del";
            default -> Tokens.word(evidence);
        };
    }

    /** The {@code reg} that spells out an ornament, or the note that carries one. */
    @Nullable
    Node realisation(Node node) {
        return realisations.remove(node);
    }

    boolean isUnpicked(String id) {
        return unpicked.contains(id);
    }

    /** Reports the regularisations that no ornament claimed, and queries that picked nothing. */
    void finish() {
        realisations.values().stream()
                .map(Node::place)
                .sorted(Comparator.comparingInt(Origin::line).thenComparingInt(Origin::column))
                .forEach(place -> report.lose(place, otherReadings("choice")));
        selectors.values().forEach(Selector::finish);
    }

    void resolve(Node parent) {
        List<Node> children = List.copyOf(parent.children());
        parent.children().clear();
        for (Node child : children) {
            if (parent.isNote()
                    && EVIDENCE.containsKey(child.name())
                    && child.children().isEmpty()) {
                parent.setEvidence(EVIDENCE.get(child.name()));
                Leftovers.attributes(child, report);
            }
        }
        for (Node child : children) {
            if (!(parent.isNote()
                    && EVIDENCE.containsKey(child.name())
                    && child.children().isEmpty())) {
                place(child, parent.evidence(), parent);
            }
        }
    }

    private void place(Node node, Evidence evidence, Node parent) {
        Selector selector = selectors.get(node.name());
        if (selector != null) {
            Leftovers.attributes(node, report);
            Node picked = pick(node, selector);
            if (picked != null) {
                unwrap(picked, evidence, parent);
            }
        } else if (EVIDENCE.containsKey(node.name()) || MARKS.contains(node.name())) {
            if (MARKS.contains(node.name())
                    || node.is("damage")
                    || node.children().isEmpty()) {
                report.lose(node.place(), "a score cannot hold the editorial mark <" + node.name() + ">");
            }
            unwrap(node, evidence, parent);
        } else {
            node.setEvidence(evidence);
            if (!node.children().isEmpty()) {
                resolve(node);
            }
            parent.add(node);
        }
    }

    private void unwrap(Node wrapper, Evidence outer, Node parent) {
        if (!EVIDENCE.containsKey(wrapper.name()) && !MARKS.contains(wrapper.name())) {
            place(wrapper, outer, parent);
            return;
        }
        Leftovers.attributes(wrapper, report);
        for (Node child : wrapper.children()) {
            if (wrapper.is("restore") && child.is("del")) {
                child.children().forEach(restored -> place(restored, outer, parent));
            } else {
                place(child, EVIDENCE.getOrDefault(wrapper.name(), outer), parent);
            }
        }
    }

    private @Nullable Node pick(Node alternatives, Selector selector) {
        List<Node> readings = alternatives.elements();
        if (readings.isEmpty()) {
            return null;
        }
        Node orig = alternatives.child("orig");
        Node reg = alternatives.child("reg");
        Node realised = orig == null || reg == null || reg.find(Node::isNote).isEmpty() ? null : realised(orig);
        // An ornament and its resolution do not exclude each other: one is drawn and the other is played.
        Node picked = realised != null && Ornaments.isOrnament(realised) ? orig : selector.pick(alternatives);
        if (picked == null) {
            picked = Objects.requireNonNullElse(alternatives.child("lem"), readings.get(0));
        }
        for (Node reading : readings) {
            if (realised != null && picked.equals(orig) && reading.equals(reg)) {
                realisations.put(realised, reading);
            } else if (!reading.equals(picked)
                    && (alternatives.is("app") || !reading.children().isEmpty())) {
                report.lose(reading.place(), otherReadings(alternatives.name()));
                reading.find(node -> node.has(Node.ID)).forEach(node -> unpicked.add(node.get(Node.ID)));
            }
        }
        return picked;
    }

    /** The lone note or ornament of an {@code orig}, which its {@code reg} may spell out. */
    private static @Nullable Node realised(Node orig) {
        List<Node> notes = orig.find(Node::isNote);
        List<Node> subjects = notes.isEmpty() ? orig.find(Ornaments::isOrnament) : notes;
        return subjects.size() == 1 ? subjects.get(0) : null;
    }

    private static String otherReadings(String element) {
        return "a score cannot hold the readings of <" + element + "> that --" + element + " did not pick";
    }
}
