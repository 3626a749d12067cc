package org.quadrata.mei;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts the content of a score into voices, each one run of events whatever sections and staves it was cut into. */
final class Staves {
    private static final int USUAL_LINES = 4;
    private static final Set<String> EVENTS = Set.of(
            "syllable",
            "neume",
            "uneume",
            "ineume",
            "clef",
            "clefGrp",
            "keySig",
            "custos",
            "divLine",
            "division",
            "barLine",
            "accid",
            "sb",
            "pb",
            "gap");

    /** The events of one layer, with the definition of its staff. */
    record Voice(Node staffDef, int lines, List<Node> events) {}

    private final Source source;
    private final Map<String, Voice> voices = new LinkedHashMap<>();
    private final Map<String, Voice> definitions = new LinkedHashMap<>();
    private final List<Node> waiting = new ArrayList<>();

    private Staves(Source source) {
        this.source = source;
    }

    static List<Voice> voices(Node score, Source source) {
        Staves staves = new Staves(source);
        liftCustodes(score);
        staves.section(score);
        if (!staves.waiting.isEmpty()) {
            staves.voice(staves.staffNumber(score), 0).events().addAll(staves.waiting);
        }
        return List.copyOf(staves.voices.values());
    }

    /** Older files keep a line's custos inside the break that follows it. */
    private static void liftCustodes(Node parent) {
        List<Node> lifted = new ArrayList<>();
        for (Node child : parent.children()) {
            if (child.is("sb") || child.is("pb")) {
                lifted.addAll(child.children("custos"));
                child.children().removeIf(inner -> inner.is("custos"));
            } else {
                liftCustodes(child);
            }
            lifted.add(child);
        }
        if (lifted.size() > parent.children().size()) {
            parent.children().clear();
            parent.children().addAll(lifted);
        }
    }

    /** Whether an element holds notes of chant, as opposed to common or mensural notation. */
    static boolean hasNeumes(Node node) {
        return node.is("nc")
                || ((node.is("neume") || node.is("uneume") || node.is("syllable")) && node.child("note") != null)
                || node.children().stream().anyMatch(Staves::hasNeumes);
    }

    /** Whether a break parts each staff from the next, as in early files that give each line of a page a staff. */
    private static boolean hasStaffForEachLine(Node section) {
        List<Node> run = new ArrayList<>();
        Set<String> lineNumbers = new HashSet<>();
        for (Node child : section.elements()) {
            // Voices would all show the same break; a line has a number of its own.
            for (Node inner :
                    child.is("staff") ? child.find(node -> node.is("sb") && node.has("n")) : List.<Node>of()) {
                if (!lineNumbers.add(inner.get("n"))) {
                    return false;
                }
                run.add(inner);
            }
            if (child.is("staff") || child.is("sb")) {
                run.add(child);
            }
        }
        Set<String> numbers = new HashSet<>();
        for (int i = 0; i < run.size(); i++) {
            if (run.get(i).is("staff")
                    && (!numbers.add(run.get(i).get("n"))
                            || (i > 0 && run.get(i - 1).is("staff")))) {
                return false;
            }
        }
        return numbers.size() > 1;
    }

    private void section(Node section) {
        if (!source.isOwn() && hasStaffForEachLine(section)) {
            List<Node> lines = section.children("staff");
            String first = lines.get(0).get("n");
            lines.forEach(line -> line.set("n", first));
        }
        for (Node child : section.keep().elements()) {
            switch (child.name()) {
                case "scoreDef" -> scoreDef(child);
                case "staffDef" -> staffDef(child, child);
                case "staff" -> staff(child);
                case "section", "score", "parts", "part" -> section(child);
                default -> {
                    if (EVENTS.contains(child.name())) {
                        waiting.add(child);
                    } else if (hasNeumes(child)) {
                        source.report().lose(child.place(), "a score cannot hold MEI's <" + child.name() + ">");
                        section(child);
                    }
                }
            }
        }
    }

    private void scoreDef(Node scoreDef) {
        scoreDef.keep().find(node -> node.is("staffGrp")).forEach(Node::keep);
        List<Node> staves = scoreDef.find(node -> node.is("staffDef"));
        for (Node staffDef : staves) {
            staffDef(staffDef, scoreDef);
        }
        if (staves.isEmpty()) {
            waiting.addAll(signature(scoreDef));
        }
    }

    private void staffDef(Node node, Node scoreDef) {
        String number = node.keep().take("n");
        if (node.get("notationtype").startsWith("neume")) {
            node.take("notationtype");
        }
        Integer lines = source.takeInteger(node, "lines");
        int held = lines == null ? USUAL_LINES : Math.max(1, Math.min(5, lines));
        Voice definition = definitions.computeIfAbsent(number, key -> new Voice(node, held, new ArrayList<>()));
        if (lines != null && lines != definition.lines()) {
            source.report()
                    .warn(
                            node.place(),
                            "mei.staff-lines",
                            "a staff of " + lines + " lines is drawn with " + definition.lines(),
                            "a score has one staff of one to five lines throughout");
        }
        definition.events().addAll(signature(node));
        if (!node.equals(scoreDef)) {
            definition.events().addAll(signature(scoreDef));
        }
    }

    /** The clef and key that a definition gives, as the events they stand for. */
    private static List<Node> signature(Node definition) {
        List<Node> events = new ArrayList<>();
        if (definition.has("clef.shape")) {
            events.add(new Node("clef", definition.place())
                    .set("shape", definition.take("clef.shape"))
                    .set("line", definition.take("clef.line")));
        }
        events.addAll(definition.children("clef"));
        events.forEach(clef -> Tokens.add(clef, Heights.DECLARED));
        events.addAll(definition.children("clefGrp"));
        events.addAll(definition.children("keySig"));
        for (String key : List.of("keysig", "key.sig")) {
            if (definition.has(key)) {
                events.add(new Node("keySig", definition.place()).set("sig", definition.take(key)));
            }
        }
        return events;
    }

    /** A staff with no definition of its own goes on from the first, as in files with a staff for each line. */
    private String staffNumber(Node staff) {
        String number = staff.get("n");
        return definitions.containsKey(number) || definitions.isEmpty()
                ? (definitions.isEmpty() ? "" : number)
                : definitions.keySet().iterator().next();
    }

    private void staff(Node staff) {
        String number = staffNumber(staff.keep());
        staff.take("n");
        if (source.facsimile().zoneOf(staff) != null) {
            waiting.add(new Node("sb", staff.place())
                    .set(Node.ID, staff.take(Node.ID))
                    .set("facs", staff.take("facs")));
        }
        int layers = 0;
        for (Node child : staff.elements()) {
            if (child.is("staffDef")) {
                staffDef(child.set("n", number), child);
            } else if (child.is("layer")) {
                child.keep().take("n");
                List<Node> events = voice(number, layers++).events();
                events.addAll(waiting);
                waiting.clear();
                layer(child, events);
            } else if (EVENTS.contains(child.name())) {
                waiting.add(child);
            }
        }
    }

    private void layer(Node layer, List<Node> events) {
        for (Node child : layer.elements()) {
            if (EVENTS.contains(child.name())) {
                events.add(child);
            } else if (child.is("scoreDef") || child.is("staffDef")) {
                child.find(node -> !node.isText()).forEach(node -> events.addAll(signature(node.keep())));
            } else if (child.isNote()) {
                Node neume = new Node("neume", child.place());
                neume.add(child);
                events.add(neume);
            } else if (!child.find(Node::isNote).isEmpty()) {
                source.report().lose(child.place(), "a score cannot hold MEI's <" + child.name() + ">");
                layer(child.keep(), events);
            }
        }
    }

    private Voice voice(String staff, int layer) {
        Voice definition =
                definitions.getOrDefault(staff, new Voice(new Node("staffDef"), USUAL_LINES, new ArrayList<>()));
        Voice voice = voices.computeIfAbsent(
                staff + "/" + layer, key -> new Voice(definition.staffDef(), definition.lines(), new ArrayList<>()));
        if (layer == 0) {
            voice.events().addAll(definition.events());
            definition.events().clear();
        } else if (voice.events().isEmpty()) {
            // A second layer stands under the clef of the first.
            voice(staff, 0).events().stream()
                    .filter(node -> node.is("clef"))
                    .limit(1)
                    .forEach(clef -> voice.events()
                            .add(new Node("clef", clef.place())
                                    .set("shape", clef.get("shape"))
                                    .set("line", clef.get("line"))));
        }
        return voice;
    }
}
