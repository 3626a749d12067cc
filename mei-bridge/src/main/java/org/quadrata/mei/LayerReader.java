package org.quadrata.mei;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Bar;
import org.quadrata.model.Break;
import org.quadrata.model.Custos;
import org.quadrata.model.Element;
import org.quadrata.model.Gap;
import org.quadrata.model.Glyph;
import org.quadrata.model.Item;
import org.quadrata.model.Metadata;
import org.quadrata.model.Origin;
import org.quadrata.model.Score;
import org.quadrata.model.Syllable;

/** Reads the events of one voice into syllables. */
final class LayerReader {
    static final String JOINED = "syllable:joined";
    static final String NEW = "syllable:new";
    private static final Set<String> EVENTS =
            Set.of("clef", "clefGrp", "custos", "divLine", "division", "barLine", "sb", "pb", "gap", "accid");

    /** A syllable that may still grow. A bare one has no {@code <syllable>}: it holds what stands between words. */
    private record Draft(
            Origin origin, boolean bare, Words words, Music music, List<Item> ending, Set<Syllable.Mark> marks) {}

    private final Source source;
    private final Heights heights;
    private final NeumeReader neumes;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Node> accidentals = new ArrayList<>();
    private final Set<Integer> midWord = new HashSet<>();

    private int lines;

    LayerReader(Staves.Voice voice, Ornaments ornaments, Source source) {
        this.source = source;
        heights = new Heights(voice, source);
        neumes = new NeumeReader(source, heights, ornaments);
    }

    static boolean isEvent(Node node) {
        return EVENTS.contains(node.name());
    }

    /** Whether an event between syllables belongs to the one before: inside a word, or beside others of its kind. */
    static boolean joins(boolean bare, boolean endsWord, boolean secondBar) {
        return bare ? !secondBar : !endsWord;
    }

    /** The voice as a score whose notes are still all natural. */
    Score read(Staves.Voice voice) {
        for (Node event : voice.events()) {
            if (event.is("syllable")) {
                syllable(event);
            } else if (NeumeReader.isNeume(event)) {
                Draft draft = open(event.place(), false);
                event.find(Node::isNote).forEach(draft.words()::read);
                child(event, flushed(draft.music()));
            } else if (event.is("accid")) {
                accidentals.add(event);
            } else {
                between(event);
            }
        }
        if (!accidentals.isEmpty()) {
            flushed(open(accidentals.get(0).place(), true).music());
        }
        List<Syllable> syllables = new ArrayList<>();
        for (Draft draft : drafts) {
            draft.ending().forEach(draft.music()::add);
            syllables.add(draft.words().syllable(draft.origin(), draft.music().items(), draft.marks()));
        }
        return new Score(Metadata.EMPTY, voice.lines(), heights.opening(), syllables);
    }

    /** The voice with what the file says each note sounds, in place of what its accidentals imply. */
    Score withSounds(Score voice) {
        return voice.withSyllables(voice.syllables().stream()
                .map(syllable -> syllable.withMusic(syllable.music().stream()
                        .map(item -> item instanceof Element element ? withSounds(element) : item)
                        .toList()))
                .toList());
    }

    private Item withSounds(Element element) {
        List<Element.Part> parts = new ArrayList<>(element.parts());
        parts.replaceAll(part -> part instanceof Glyph glyph
                ? glyph.withNotes(glyph.notes().stream()
                        .map(note -> note.withPitch(note.position(), neumes.sounding(note)))
                        .toList())
                : part);
        return element.withParts(parts);
    }

    private Draft open(Origin origin, boolean bare) {
        Draft draft = new Draft(
                origin,
                bare,
                new Words(source, midWord),
                new Music(),
                new ArrayList<>(),
                EnumSet.noneOf(Syllable.Mark.class));
        drafts.add(draft);
        return draft;
    }

    private Music flushed(Music music) {
        accidentals.forEach(accidental -> neumes.accidental(accidental, music));
        accidentals.clear();
        return music;
    }

    private void syllable(Node node) {
        node.take("precedes");
        Draft draft = node.take("follows").isEmpty() ? null : reopen();
        if (draft == null) {
            draft = open(source.origin(node), false);
        } else if (source.isOwn()) {
            node.take(Node.ID);
        }
        draft.marks()
                .addAll(Tokens.<Syllable.Mark>takeAll(
                        node.keep(), "mark", word -> Tokens.parse(Syllable.Mark.class, word)));
        draft.ending().addAll(Asides.takeItems(node, Asides.AFTER));
        draft.words().read(node);
        content(node, flushed(draft.music()));
    }

    /** The last true syllable, which takes in whatever has stood in the layer since. */
    private @Nullable Draft reopen() {
        int last = drafts.size() - 1;
        while (last >= 0 && drafts.get(last).bare()) {
            last--;
        }
        if (last < 0) {
            return null;
        }
        Draft draft = drafts.get(last);
        List<Draft> since = drafts.subList(last + 1, drafts.size());
        since.forEach(bare -> bare.music().items().forEach(draft.music()::add));
        since.clear();
        return draft;
    }

    private void content(Node parent, Music music) {
        Node loose = null;
        List<Node> children = new ArrayList<>();
        for (Node child : parent.elements()) {
            if (!child.isNote()) {
                loose = null;
                children.add(child);
                continue;
            }
            if (loose == null) {
                loose = new Node("neume", child.place());
                children.add(loose);
            }
            loose.add(child);
        }
        children.forEach(child -> child(child, music));
    }

    private void child(Node node, Music music) {
        if (NeumeReader.isNeume(node)) {
            neumes.neume(node, music, inner -> child(inner, music));
        } else if (node.is("accid")) {
            neumes.accidental(node, music);
        } else if (isEvent(node)) {
            items(node).forEach(music::add);
        } else if (!Words.isText(node) && !node.find(Node::isNote).isEmpty()) {
            source.report().lose(node.place(), "a score cannot hold MEI's <" + node.name() + "> inside a syllable");
            content(node.keep(), music);
        }
    }

    private void between(Node node) {
        List<Item> items = items(node);
        if (items.isEmpty()) {
            return;
        }
        Draft last = drafts.isEmpty() ? null : drafts.get(drafts.size() - 1);
        boolean joined = Tokens.take(node, JOINED);
        boolean bar = items.get(items.size() - 1) instanceof Bar;
        if (Tokens.take(node, NEW)
                || last == null
                || !(joined
                        || joins(
                                last.bare(),
                                last.words().endsWord(),
                                bar && last.music().hasBar()))) {
            last = open(node.place(), true);
        }
        items.forEach(last.music()::add);
    }

    /** The item that an event is, after the spaces and directives that it carries. */
    private List<Item> items(Node node) {
        List<Item> items = new ArrayList<>(Asides.takeItems(node, Asides.BEFORE));
        if (node.is("sb")) {
            // A number that only counts the lines says no more than their order, and Neon numbers every line 1.
            node.take("n", Integer.toString(++lines));
            node.take("n", "1");
        }
        switch (node.name()) {
            case "clef", "clefGrp" -> Optional.ofNullable(heights.change(node)).ifPresent(items::add);
            case "custos" ->
                items.add(new Custos(
                        source.origin(node), Tokens.take(node, "custos:auto") ? null : heights.position(node)));
            case "divLine", "division", "barLine" -> items.add(Bars.take(node, source));
            case "gap" -> items.add(new Gap(source.origin(node), node.takeVerbatim("reason")));
            case "sb", "pb" ->
                items.add(new Break(
                        source.origin(node),
                        Tokens.take(node, "break", node.is("sb") ? Break.Kind.SOURCE_LINE : Break.Kind.SOURCE_PAGE),
                        Tokens.take(node, "custos", Break.CustosRule.AUTO)));
            default -> {}
        }
        return items;
    }
}
