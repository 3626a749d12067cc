package org.quadrata.mei;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Accidental;
import org.quadrata.model.Alteration;
import org.quadrata.model.Element;
import org.quadrata.model.Glyph;
import org.quadrata.model.Head;
import org.quadrata.model.Note;
import org.quadrata.model.Origin;
import org.quadrata.model.Sign;
import org.quadrata.model.internal.Contour;

/** Reads the neumes and accidentals of a voice into elements. */
final class NeumeReader {
    /** A note as read, with what its {@code nc} says of the glyph that it may start. */
    private record Read(Node node, boolean unligated, Glyphs.Component component, Glyph.@Nullable Type type) {}

    private final Source source;
    private final Heights heights;
    private final Ornaments ornaments;
    private final IdentityHashMap<Origin, Alteration> sounding = new IdentityHashMap<>();

    NeumeReader(Source source, Heights heights, Ornaments ornaments) {
        this.source = source;
        this.heights = heights;
        this.ornaments = ornaments;
    }

    static boolean isNeume(Node node) {
        return node.is("neume") || node.is("uneume") || node.is("ineume");
    }

    /** What the file says that a note sounds, if it does. */
    Alteration sounding(Note note) {
        return sounding.getOrDefault(note.origin(), note.alteration());
    }

    void accidental(Node node, Music music) {
        Alteration alteration = Pitches.takeAlteration(node, "accid");
        if (alteration != null) {
            music.begin(node);
            music.addParts(List.of(accidental(node, alteration, position(node))));
            music.addParts(Asides.takeParts(node, Asides.THEN));
        }
    }

    private Accidental accidental(Node node, Alteration alteration, int position) {
        Accidental.Form form = node.take("enclose", "paren") ? Accidental.Form.PARENTHESISED : Accidental.Form.PLAIN;
        Origin origin = source.origin(node);
        if (node.take("func", "edit")) {
            origin = new Origin(origin.id(), origin.line(), origin.column(), origin.zone(), Origin.Evidence.SUPPLIED);
        }
        return new Accidental(origin, alteration, position, Tokens.take(node, "form", form));
    }

    private int position(Node node) {
        return Objects.requireNonNullElse(heights.position(node), 0);
    }

    /** @param between takes the bars, clefs, gaps and breaks that some files put inside a neume */
    void neume(Node neume, Music music, Consumer<Node> between) {
        List<Node> content = new ArrayList<>();
        flatten(neume, content);
        List<Node> notes = content.stream().filter(Node::isNote).toList();
        Node identity = neume;
        String figure = (neume.take("name") + " " + neume.take("variant")).strip();
        List<Sign> shared = takeShared(neume, notes, figure);
        List<Node> run = new ArrayList<>();
        for (Node node : content) {
            if (node.isNote()) {
                run.add(node);
                continue;
            }
            if (!run.isEmpty()) {
                run(identity, run, figure, shared, music);
                identity = new Node("neume", node.place());
                identity.setEvidence(neume.evidence());
                run.clear();
            }
            between.accept(node);
        }
        if (!run.isEmpty() || (notes.isEmpty() && source.isOwn())) {
            run(identity, run, figure, shared, music);
        } else {
            // With no notes it is a mere container, such as an editor leaves when its notes are deleted.
            identity.keep();
        }
    }

    /** Lists a neume's notes through any groups. A group of its own stands apart from its neighbours. */
    private void flatten(Node group, List<Node> content) {
        boolean apart = false;
        for (Node child : group.elements()) {
            int first = content.size();
            boolean nested = !child.isNote() && !child.find(Node::isNote).isEmpty();
            if (nested) {
                inherit(child);
                flatten(child.keep(), content);
            } else if (child.isNote() || LayerReader.isEvent(child)) {
                content.add(child);
            }
            boolean separate = nested && !child.is("nc");
            if (content.size() > first) {
                if (first > 0
                        && (apart || separate)
                        && content.get(first).isNote()
                        && !content.get(first).has("con")) {
                    content.get(first).set("con", "g");
                }
                apart = separate;
            }
        }
    }

    /** Hands down what an inner group of an older file says of its notes. */
    private static void inherit(Node group) {
        List<Node> notes = group.find(Node::isNote);
        if (group.take("inclinatum", "true")) {
            notes.forEach(note -> note.set("inclinatum", "true"));
        }
        if (group.take("deminutus", "true")) {
            notes.forEach(note -> note.add("liquescent"));
        }
        if (group.take("quilisma", "true")) {
            notes.get(0).set("quilisma", "true");
        }
        if (isNeume(group)) {
            shapeByName(group, notes, group.get("name"));
        }
    }

    /** MEI 3 names a neume and its form in place of shaping its notes. */
    private static void shapeByName(Node neume, List<Node> notes, String figure) {
        if (notes.isEmpty() || !notes.get(0).is("note")) {
            return;
        }
        Node last = notes.get(notes.size() - 1);
        if (figure.endsWith("virga") || figure.startsWith("climacus")) {
            for (int i = 0; i < notes.size(); i++) {
                boolean lozenge = i > 0 && figure.startsWith("climacus");
                // The rising note of a climacus resupinus is square, and a lozenge may be marked as one already.
                if (!notes.get(i).has("inclinatum")
                        && !(lozenge && i == notes.size() - 1 && figure.endsWith("resupinus"))) {
                    notes.get(i).attributes().putIfAbsent("tilt", lozenge ? "se" : "s");
                }
            }
        } else if (figure.endsWith("stropha")) {
            notes.forEach(note -> note.add("strophicus"));
        } else if (figure.equals("cavum")) {
            Tokens.add(last, "cavum");
        } else if (figure.equals("oriscus")) {
            last.add("oriscus");
        }
        if (neume.take("form", "liquescent1")
                || neume.take("form", "liquescent2")
                || figure.equals("cephalicus")
                || figure.equals("epiphonus")) {
            last.add("liquescent");
        }
        if (neume.take("form", "quilismatic") || figure.equals("quilisma")) {
            notes.get(Math.max(0, notes.size() - 2)).add("quilisma");
        }
    }

    /** The signs that a neume gives to all its notes; its other signs go to the last. */
    private List<Sign> takeShared(Node neume, List<Node> notes, String figure) {
        shapeByName(neume, notes, figure);
        List<Sign> shared = new ArrayList<>();
        if (neume.has("color")) {
            Optional.ofNullable(Colours.take(neume)).ifPresent(shared::add);
        }
        for (Node child : notes.isEmpty() ? List.<Node>of() : neume.elements()) {
            if (child.is("episema") && !child.get("form").startsWith("v")) {
                Optional.ofNullable(Signs.takeChild(child, source)).ifPresent(shared::add);
            } else if (child.is("episema") || child.is("signifLet")) {
                notes.get(notes.size() - 1).add(child);
                neume.children().remove(child);
            }
        }
        return shared;
    }

    private void run(Node neume, List<Node> nodes, String figure, List<Sign> shared, Music music) {
        music.begin(neume);
        Origin origin = source.origin(neume);
        List<Read> notes = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            notes.add(note(node, i == 0 ? 0 : position(node) - position(nodes.get(i - 1)), shared, music));
        }
        List<Element.Part> named = namedGlyphs(notes);
        List<List<Element.Part>> elements = named == null ? Glyphs.group(components(notes)) : List.of(named);
        String name = Tokens.takeName(neume);
        music.identify(origin, name.isEmpty() ? figure : name);
        int next = 0;
        for (int i = 0; i < elements.size(); i++) {
            if (i > 0) {
                Origin place = notes.get(next).node().place();
                music.close();
                music.identify(
                        new Origin(Music.partId(origin.id(), i), place.line(), place.column(), null, origin.evidence()),
                        "");
            }
            for (Element.Part part : elements.get(i)) {
                music.addParts(List.of(
                        part instanceof Glyph glyph
                                ? identified(glyph, notes.subList(next, notes.size()), origin)
                                : part));
                next += part instanceof Glyph glyph ? glyph.notes().size() : 0;
            }
        }
        music.addParts(Asides.takeParts(neume, Asides.THEN));
    }

    /** Two falling notes that are said not to be ligated are a clivis, and the note after them starts another glyph. */
    private static List<Glyphs.Component> components(List<Read> notes) {
        List<Glyphs.Component> components =
                new ArrayList<>(notes.stream().map(Read::component).toList());
        for (int i = 2; i < notes.size(); i++) {
            Glyphs.Component next = components.get(i);
            int low = components.get(i - 1).note().position();
            boolean dips =
                    components.get(i - 2).note().position() > low && next.note().position() > low;
            if (dips && (notes.get(i - 2).unligated() || notes.get(i - 1).unligated())) {
                components.set(i, new Glyphs.Component(next.note(), next.ligated(), Glyphs.Join.GAPPED, next.before()));
            }
        }
        return components;
    }

    private Glyph identified(Glyph glyph, List<Read> notes, Origin neume) {
        int stroke = Glyphs.oblique(glyph.type());
        for (int i = 0; i < glyph.notes().size(); i++) {
            if (notes.get(i).component().ligated() && (stroke < 0 || i < stroke || i > stroke + 1)) {
                source.report()
                        .lose(
                                notes.get(i).node().place(),
                                "a score cannot hold ligatures other than a falling pair of notes");
            }
        }
        for (Read later : notes.subList(1, glyph.notes().size())) {
            // ECHOES names a liquescent by its curve, which the head keeps.
            if (later.component().note().head().liquescence() != Head.Liquescence.NONE) {
                Tokens.take(later.node(), "cephalicus");
                Tokens.take(later.node(), "epiphonus");
            }
        }
        Node first = notes.get(0).node();
        Origin origin = new Origin(
                Tokens.takeText(first, "glyph-id"),
                first.place().line(),
                first.place().column(),
                null,
                Tokens.take(first, "glyph-evidence", neume.evidence()));
        return new Glyph(origin, glyph.type(), glyph.notes(), glyph.fused(), Tokens.takeName(first));
    }

    private Read note(Node node, int step, List<Sign> shared, Music music) {
        List<Sign> given = new ArrayList<>(shared);
        given.addAll(ornaments.take(node, heights.octaves(node)));
        int sung = heights.takeSungSteps(node);
        if (sung != 0) {
            given.add(new Sign.Sung(sung, Pitches.takeAlteration(node, "accid.ges")));
        }
        Origin origin = source.origin(node);
        Note note = new Note(
                origin, position(node), Alteration.NATURAL, Heads.take(node, step), Signs.take(node, given, source));
        for (Node holder : node.find(each -> each.equals(node) || each.is("accid"))) {
            Alteration drawn = Pitches.takeAlteration(holder.keep(), "accid");
            if (drawn != null) {
                music.addParts(List.of(accidental(
                        holder.equals(node) ? new Node("accid", node.place()) : holder, drawn, note.position())));
                sounding.put(origin, drawn);
            }
            Optional.ofNullable(Pitches.takeAlteration(holder, "accid.ges"))
                    .ifPresent(sound -> sounding.put(origin, sound));
        }
        boolean unligated = node.take("ligated", "false");
        boolean ligated = node.take("ligated", "true") || node.take("ligature", "true");
        Glyphs.Join join = node.take("con", "g") ? Glyphs.Join.GAPPED : Glyphs.Join.UNSAID;
        if (node.take("con", "e") || node.get("con").equals("l")) {
            join = Glyphs.Join.CONNECTED;
        }
        List<Glyph.Type> types = Tokens.takeAll(node, "glyph", word -> Tokens.parse(Glyph.Type.class, word));
        return new Read(
                node,
                unligated,
                new Glyphs.Component(note, ligated, join, Asides.takeParts(node, Asides.INNER)),
                types.isEmpty() ? null : types.get(0));
    }

    /** The glyphs that the neume's own tokens name, or null if there are none or they do not fit their notes. */
    private @Nullable List<Element.Part> namedGlyphs(List<Read> notes) {
        if (notes.stream().allMatch(note -> note.type() == null)) {
            return null;
        }
        List<Element.Part> parts = new ArrayList<>();
        for (int start = 0; start < notes.size(); ) {
            int end = start + 1;
            while (end < notes.size()
                    && notes.get(end).type() == null
                    && notes.get(end).component().before().isEmpty()) {
                end++;
            }
            Read first = notes.get(start);
            List<Note> held = notes.subList(start, end).stream()
                    .map(read -> read.component().note())
                    .toList();
            if (first.type() == null || !Contour.fits(first.type(), held)) {
                source.report()
                        .warn(
                                first.node().place(),
                                "mei.glyph-misfit",
                                "the glyph named here does not fit its notes, so the neume is grouped afresh",
                                "mend or remove its glyph: tokens");
                return null;
            }
            parts.addAll(first.component().before());
            parts.add(
                    new Glyph(Origin.NONE, first.type(), held, first.component().join() == Glyphs.Join.CONNECTED, ""));
            start = end;
        }
        return parts;
    }
}
