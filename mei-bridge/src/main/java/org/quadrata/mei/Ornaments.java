package org.quadrata.mei;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Alteration;
import org.quadrata.model.Pitch;
import org.quadrata.model.Sign;
import org.quadrata.model.Sign.Ornament;

/** The ornaments of a score, which stand apart from their notes and point at them. */
final class Ornaments {
    private static final Set<String> ELEMENTS = Set.of("ornam", "trill", "mordent", "turn");

    private final Map<String, List<Node>> byNote = new LinkedHashMap<>();
    private final Readings readings;
    private final Source source;

    Ornaments(Node score, Readings readings, Source source) {
        this.readings = readings;
        this.source = source;
        Map<String, Node> targets = new HashMap<>();
        List<Node> ornaments = score.find(Ornaments::isOrnament);
        if (!ornaments.isEmpty()) {
            score.find(node -> node.has(Node.ID)).forEach(node -> targets.putIfAbsent(node.get(Node.ID), node));
        }
        for (Node ornament : ornaments) {
            attach(ornament, targets);
        }
    }

    static boolean isOrnament(Node node) {
        return ELEMENTS.contains(node.name());
    }

    /** An ornament that finds no note stays unread, and is reported with the other leftovers. */
    private void attach(Node ornament, Map<String, Node> targets) {
        List<String> start = ornament.takeTargets("startid");
        if (start.isEmpty()) {
            if (ornament.has("tstamp") || ornament.has("tstamp.ges") || ornament.has("tstamp.real")) {
                source.report()
                        .warn(
                                ornament.place(),
                                "mei.ornament-by-time",
                                "this <" + ornament.name()
                                        + "> is placed by a time stamp, and chant has no beats; it is left out",
                                "point at its note with startid");
            } else {
                source.report()
                        .error(
                                ornament.place(),
                                "mei.ornament-without-start",
                                "this <" + ornament.name() + "> has no starting point",
                                "point at its note with startid=\"#id\"");
            }
            return;
        }
        Node target = targets.get(start.get(0));
        List<Node> notes = target == null ? List.of() : target.find(Node::isNote);
        if (!notes.isEmpty() && notes.get(0).has(Node.ID)) {
            byNote.computeIfAbsent(notes.get(0).get(Node.ID), id -> new ArrayList<>())
                    .add(ornament);
        } else if (!readings.isUnpicked(start.get(0))) {
            source.report()
                    .error(
                            ornament.place(),
                            "mei.ornament-without-start",
                            "this <" + ornament.name() + "> starts at '" + start.get(0)
                                    + "', which is no note of the score",
                            "give startid the xml:id of an <nc>");
        }
    }

    /** @param octaves how many octaves the file's pitches lie below ours at this note */
    List<Sign> take(Node note, int octaves) {
        List<Sign> signs = new ArrayList<>();
        for (Node node : Objects.requireNonNullElse(byNote.remove(note.get(Node.ID)), List.<Node>of())) {
            Node reg = readings.realisation(node);
            reg = reg == null ? readings.realisation(note) : reg;
            node.take("staff");
            node.take("place", "above");
            signs.add(new Ornament(
                    source.origin(node),
                    takeKind(node),
                    takeAccidental(node, "upper"),
                    takeAccidental(node, "lower"),
                    takeText(node),
                    reg == null ? List.of() : pitches(reg, octaves)));
        }
        return signs;
    }

    private static Ornament.Kind takeKind(Node node) {
        if (node.is("mordent")) {
            return List.of("upper", "inv").contains(node.take("form"))
                    ? Ornament.Kind.UPPER_MORDENT
                    : Ornament.Kind.LOWER_MORDENT;
        }
        if (node.is("turn")) {
            return List.of("lower", "inv").contains(node.take("form"))
                    ? Ornament.Kind.INVERTED_TURN
                    : Ornament.Kind.TURN;
        }
        List<Ornament.Kind> named = Tokens.takeAll(node, token -> Tokens.parse(Ornament.Kind.class, token));
        if (node.is("trill")) {
            return Ornament.Kind.TRILL;
        }
        return named.isEmpty() ? Ornament.Kind.GENERAL : named.get(0);
    }

    private static @Nullable Alteration takeAccidental(Node node, String neighbour) {
        List<Alteration> tokens = Tokens.takeAll(node, neighbour, word -> Tokens.parse(Alteration.class, word));
        return tokens.isEmpty() ? Pitches.takeAlteration(node, "accid" + neighbour) : tokens.get(0);
    }

    private String takeText(Node node) {
        String text = source.isOwn() ? node.text() : Texts.tidy(node.text());
        node.children().removeIf(Node::isText);
        if (text.isEmpty() && node.get("glyph.num").matches("(U\\+|#x)[EF][0-9A-F]{3}")) {
            node.take("glyph.auth");
            return Character.toString(Integer.parseInt(node.take("glyph.num").substring(2), 16));
        }
        return text;
    }

    private List<Pitch> pitches(Node reg, int octaves) {
        List<Pitch> pitches = new ArrayList<>();
        for (Node note : reg.find(Node::isNote)) {
            int step = Pitches.step(note.take("pname"));
            Integer octave = source.takeInteger(note, "oct");
            if (step < 0 || octave == null || octave < 0 || octave > 9) {
                source.report()
                        .warn(
                                note.place(),
                                "mei.realisation-without-pitch",
                                "this note of an ornament's realisation has no pitch, so the usual resolution is played",
                                "give it pname and oct");
                return List.of();
            }
            Alteration alteration = Alteration.NATURAL;
            for (Node each : note.find(part -> !part.isText())) {
                alteration = Objects.requireNonNullElse(Pitches.takeAlteration(each, "accid"), alteration);
                alteration = Objects.requireNonNullElse(Pitches.takeAlteration(each, "accid.ges"), alteration);
            }
            Leftovers.attributes(note, source.report());
            pitches.add(Pitch.ofDegree(Pitches.OCTAVE * (octave + octaves) + step, alteration));
        }
        return pitches;
    }

    /** Fills an {@code ornam}, the only ornament of the Neumes schema, and returns it or the choice around it. */
    static Node write(Ornament ornament, Node ornam, Node nc) {
        ornam.link("startid", nc).say(ornament.text());
        if (ornament.kind() != Ornament.Kind.GENERAL) {
            Tokens.add(ornam, Tokens.word(ornament.kind()));
        }
        if (ornament.upper() != null) {
            Tokens.add(ornam, "upper:" + Tokens.word(ornament.upper()));
        }
        if (ornament.lower() != null) {
            Tokens.add(ornam, "lower:" + Tokens.word(ornament.lower()));
        }
        if (ornament.realisation().isEmpty()) {
            return ornam;
        }
        Node choice = new Node("choice");
        choice.add("orig").add(ornam);
        Node reg = choice.add("reg");
        for (Pitch pitch : ornament.realisation()) {
            Node note = reg.add("note");
            Pitches.write(pitch, note, "pname", "oct");
            note.set("accid.ges", pitch.alteration() == Alteration.NATURAL ? "" : Pitches.letter(pitch.alteration()));
        }
        return choice;
    }
}
