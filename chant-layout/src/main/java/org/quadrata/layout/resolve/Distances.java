package org.quadrata.layout.resolve;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.layout.neume.Shaper;
import org.quadrata.layout.neume.sheet.Shaped;
import org.quadrata.layout.style.Gaps;
import org.quadrata.layout.style.Spring;
import org.quadrata.layout.style.Style;
import org.quadrata.model.Bar;
import org.quadrata.model.Directive;
import org.quadrata.model.Item;
import org.quadrata.model.Score;
import org.quadrata.model.Space;
import org.quadrata.model.option.SpacingOptions;

/** Finds the gap before each token. */
final class Distances {
    /** A dot or accidental is lighter than a note, so this share of its room counts toward the gap beside it. */
    private static final double LIGHT_SHARE = 0.5;

    /** In staff spaces: before a custos in mid-line, and between a bar and a new clef. */
    private static final double NEAR = 0.5;

    private final Style style;
    private final Shaper shaper;
    private final Tucking tucking;

    /** Where the notes that take no width began, and so where the next will; NaN outside such notes. */
    private double resume = Double.NaN;

    private Distances(Style style, Shaper shaper) {
        this.style = style;
        this.shaper = shaper;
        this.tucking = new Tucking(style);
    }

    static List<Spring> of(Score score, List<Token> tokens, List<Forms> forms, Style style, Shaper shaper) {
        Distances distances = new Distances(style, shaper);
        List<Spring> gaps = new ArrayList<>(tokens.size());
        int previous = -1;

        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Spring gap = Spring.NONE;
            if (previous >= 0 && token.kind() != Piece.Kind.TEXT) {
                Token before = tokens.get(previous);
                gap = distances.between(before, token, Cuts.startsWord(score, before, token));
                if (before.syllable() != token.syllable() && token.kind() == Piece.Kind.NOTES) {
                    gap = gap.less(LIGHT_SHARE
                            * (trail(forms.get(previous).usual())
                                    + lead(forms.get(i).usual())));
                }
            }
            gaps.add(
                    token.kind() == Piece.Kind.TEXT
                            ? gap
                            : distances.tucked(token, forms.get(i).usual(), gap));
            previous = token.kind() == Piece.Kind.TEXT ? previous : i;
        }
        return gaps;
    }

    private Spring tucked(Token token, Shaped shape, Spring usual) {
        Spring gap = usual;
        if (!Double.isNaN(resume) && has(token, Directive.Kind.ZERO_WIDTH_END)) {
            gap = Spring.rigid(resume - tucking.edge() + spacesAfter(token, Directive.Kind.ZERO_WIDTH_END));
            resume = Double.NaN;
        }
        if (has(token, Directive.Kind.ZERO_WIDTH_START)) {
            resume = tucking.edge() + gap.natural() - spacesAfter(token, Directive.Kind.ZERO_WIDTH_START);
        }
        return tucking.add(shape, gap);
    }

    private double spacesAfter(Token token, Directive.Kind kind) {
        double length = 0;
        boolean after = false;
        for (Item item : token.between()) {
            after |= item instanceof Directive directive && directive.kind() == kind;
            length += after && item instanceof Space space ? shaper.space(space) : 0;
        }
        return length;
    }

    static boolean has(Token token, Directive.Kind kind) {
        for (Item item : token.between()) {
            if (item instanceof Directive directive && directive.kind() == kind) {
                return true;
            }
        }
        return false;
    }

    private Spring between(Token before, Token token, boolean newWord) {
        Gaps gaps = style.gaps();
        if (token.kind() == Piece.Kind.CUSTOS || (token.kind() == Piece.Kind.CLEF && before.kind() == Piece.Kind.BAR)) {
            return Spring.rigid(NEAR * style.space());
        } else if (token.item() instanceof Bar bar) {
            return beside(bar);
        } else if (before.item() instanceof Bar bar) {
            return beside(bar);
        } else if (token.kind() == Piece.Kind.CLEF || before.kind() == Piece.Kind.CLEF) {
            return gaps.clef();
        } else if (before.syllable() != token.syllable()) {
            return newWord ? gaps.word() : gaps.syllable();
        }
        return inSyllable(before, token);
    }

    private Spring beside(Bar bar) {
        return Cuts.after(bar) == Cut.Place.SMALL_BAR
                ? style.gaps().bar()
                : style.gaps().fullBar();
    }

    private Spring inSyllable(Token before, Token token) {
        double cut = style.gap(
                before.kind() == Piece.Kind.ACCIDENTAL ? SpacingOptions.ACCIDENTAL_GAP : SpacingOptions.ELEMENT_GAP);
        double length = 0;
        boolean typed = false;
        boolean gives = false;
        for (Item item : token.between()) {
            if (item instanceof Space space) {
                typed = true;
                length += shaper.space(space);
                gives |= space.kind() == Space.Kind.LARGER || space.kind() == Space.Kind.WIDE;
            }
        }
        return gives && length > 0 ? Gaps.inMelisma(length) : Spring.rigid(typed ? length : cut);
    }

    private static double lead(Shaped shape) {
        return shape.notes().isEmpty()
                ? 0
                : Math.max(0, shape.notes().get(0).box().left());
    }

    private static double trail(Shaped shape) {
        double right = shape.notes().isEmpty() ? shape.width() : 0;
        for (Shaped.NoteBox note : shape.notes()) {
            right = Math.max(right, note.box().right());
        }
        return Math.max(0, shape.width() - right);
    }
}
