package org.quadrata.layout.neume;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Directive;
import org.quadrata.model.Element;
import org.quadrata.model.Glyph;
import org.quadrata.model.Item;
import org.quadrata.model.Note;
import org.quadrata.model.Score;
import org.quadrata.model.Sign;
import org.quadrata.model.Syllable;

/** The notes whose episemata the source brackets together to be set at one height, across any syllables. */
final class EpisemaBlocks {
    private final IdentityHashMap<Note, Block> above = new IdentityHashMap<>(2);
    private final IdentityHashMap<Note, Block> below = new IdentityHashMap<>(2);
    private @Nullable Block openAbove;
    private @Nullable Block openBelow;

    /** The outermost position among a block's notes, and its placement hint. */
    static final class Block {
        final String hint;
        int highest = Integer.MIN_VALUE;
        int lowest = Integer.MAX_VALUE;

        Block(String hint) {
            this.hint = hint;
        }
    }

    EpisemaBlocks(Score score) {
        for (Syllable syllable : score.syllables()) {
            for (Item item : syllable.music()) {
                if (item instanceof Directive directive) {
                    mark(directive);
                } else if (item instanceof Element element) {
                    read(element);
                }
            }
        }
    }

    @Nullable
    Block of(Note note, boolean over) {
        return (over ? above : below).get(note);
    }

    private void read(Element element) {
        for (Element.Part part : element.parts()) {
            if (part instanceof Directive directive) {
                mark(directive);
            } else if (part instanceof Glyph glyph) {
                for (Note note : glyph.notes()) {
                    join(note);
                    for (Sign sign : note.signs()) {
                        if (sign instanceof Directive directive) {
                            mark(directive);
                            join(note);
                        }
                    }
                }
            }
        }
    }

    private void join(Note note) {
        if (openAbove != null) {
            openAbove.highest = Math.max(openAbove.highest, note.position());
            above.put(note, openAbove);
        }
        if (openBelow != null) {
            openBelow.lowest = Math.min(openBelow.lowest, note.position());
            below.put(note, openBelow);
        }
    }

    private void mark(Directive directive) {
        String value = directive.value();
        if (value.endsWith("{") || value.endsWith("}")) {
            Block block = value.endsWith("{") ? new Block(value.substring(0, value.length() - 1)) : null;
            if (directive.kind() == Directive.Kind.EPISEMA_ABOVE) {
                openAbove = block;
            } else if (directive.kind() == Directive.Kind.EPISEMA_BELOW) {
                openBelow = block;
            }
        }
    }
}
