package org.quadrata.layout.neume;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Directive;
import org.quadrata.model.Element;
import org.quadrata.model.Glyph;
import org.quadrata.model.Item;
import org.quadrata.model.Note;
import org.quadrata.model.Origin;
import org.quadrata.model.Score;
import org.quadrata.model.Syllable;

/** The runs of notes that stand in one pair of square brackets, so that the two match though they are in different elements. */
final class Bracketed {
    private final IdentityHashMap<Note, Compass> compasses = new IdentityHashMap<>(2);
    private @Nullable Compass run;
    private boolean open;

    /** The lowest and highest positions of a run. */
    static final class Compass {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
    }

    Bracketed(Score score) {
        for (Syllable syllable : score.syllables()) {
            for (Item item : syllable.music()) {
                if (item instanceof Directive directive) {
                    mark(directive);
                } else if (item instanceof Element element) {
                    read(element);
                }
            }
            run = open ? run : null;
        }
    }

    @Nullable
    Compass of(Note note) {
        return compasses.get(note);
    }

    private void read(Element element) {
        for (Element.Part part : element.parts()) {
            if (part instanceof Directive directive) {
                mark(directive);
            } else if (part instanceof Glyph glyph) {
                Origin.Evidence held = Editorial.within(element.origin().evidence(), glyph.origin());
                for (Note note : glyph.notes()) {
                    join(note, open || Editorial.within(held, note.origin()) == Origin.Evidence.SUPPLIED);
                }
            }
        }
    }

    private void join(Note note, boolean inside) {
        if (!inside) {
            run = null;
            return;
        }
        run = run == null ? new Compass() : run;
        run.lowest = Math.min(run.lowest, note.position());
        run.highest = Math.max(run.highest, note.position());
        compasses.put(note, run);
    }

    private void mark(Directive directive) {
        if (Editorial.isBracket(directive)) {
            open = directive.kind() == Directive.Kind.BRACKET_START;
            run = null;
        }
    }
}
