package org.quadrata.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something attached to a note. */
public sealed interface Sign
        permits Sign.Mora,
                Sign.Episema,
                Sign.Ictus,
                Sign.Accent,
                Sign.Choral,
                Sign.Span,
                Sign.Ornament,
                Sign.Colour,
                Sign.Sung,
                Directive {

    /** Which side of the note a sign takes; {@code AUTO} leaves it to the engraver. */
    enum Side {
        AUTO,
        ABOVE,
        BELOW
    }

    /** A dot. Two on one note are an augmentum duplex, whose first dot belongs to the note before. */
    record Mora(Side side) implements Sign {}

    /**
     * A horizontal episema.
     *
     * @param bridged whether it runs on into the next note's episema
     */
    record Episema(Side side, Width width, boolean bridged) implements Sign {
        public static final Episema PLAIN = new Episema(Side.AUTO, Width.FULL, true);

        /** The note's whole width, or a short stroke at its left, middle or right. */
        public enum Width {
            FULL,
            LEFT,
            CENTRE,
            RIGHT
        }
    }

    /** A vertical episema, or the circumflexus that may replace it. */
    record Ictus(Side side, boolean circumflexus) implements Sign {}

    /** A mark over the note. The last three are musica ficta. */
    enum Accent implements Sign {
        ACCENTUS,
        ACCENTUS_REVERSUS,
        CIRCULUS,
        SEMICIRCULUS,
        SEMICIRCULUS_REVERSUS,
        FLAT,
        NATURAL,
        SHARP
    }

    /** A small letter or figure by the note, or nabc code for one. */
    record Choral(String text, boolean nabc) implements Sign {}

    /**
     * One end of something drawn over or under several notes.
     *
     * @param anchor where on the note it starts or ends
     * @param length for {@link Edge#WHOLE}, as gabc gives it, such as {@code 6mm}; otherwise empty
     */
    record Span(Span.Kind kind, Side side, Edge edge, Anchor anchor, String length) implements Sign {
        /** What is drawn. */
        public enum Kind {
            ROUND_BRACE,
            CURLY_BRACE,
            ACCENTED_CURLY_BRACE,
            SLUR
        }

        /** A whole span has a length in place of an end. */
        public enum Edge {
            START,
            END,
            WHOLE
        }

        /** A point on the note's width. */
        public enum Anchor {
            LEFT,
            CENTRE,
            RIGHT
        }
    }

    /**
     * An ornament.
     *
     * @param upper the accidental printed for the upper neighbour
     * @param lower the accidental printed for the lower neighbour
     * @param text what a general ornament prints, or empty
     * @param realisation the notes that the source gives for it, or none for the usual resolution
     */
    record Ornament(
            Origin origin,
            Ornament.Kind kind,
            @Nullable Alteration upper,
            @Nullable Alteration lower,
            String text,
            List<Pitch> realisation)
            implements Sign {
        public Ornament {
            realisation = List.copyOf(realisation);
        }

        /** The ornaments of MEI. */
        public enum Kind {
            GENERAL,
            TRILL,
            UPPER_MORDENT,
            LOWER_MORDENT,
            TURN,
            INVERTED_TURN
        }
    }

    /** The note's ink: a CSS colour name or {@code #rrggbb}. */
    record Colour(String value) implements Sign {}

    /**
     * Says that a note is sung at another pitch than it is written. It is played, and not drawn.
     *
     * @param steps how far above the written note, in steps of the scale
     * @param alteration null for the written note's if it lies whole octaves away, and otherwise for none
     */
    record Sung(int steps, @Nullable Alteration alteration) implements Sign {
        /** The pitch that is sung for this written one. */
        public Pitch from(Pitch written) {
            Alteration usual = steps % 7 == 0 ? written.alteration() : Alteration.NATURAL;
            return Pitch.ofDegree(written.degree() + steps, alteration == null ? usual : alteration);
        }
    }
}
