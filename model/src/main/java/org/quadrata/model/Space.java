package org.quadrata.model;

/**
 * A gap other than the usual one.
 *
 * @param unbreakable whether a line may not break here
 * @param factor for {@link Kind#SCALED}, the gap in neumatic cuts, which may be negative; otherwise 1
 */
public record Space(Kind kind, boolean unbreakable, double factor) implements Item, Element.Part {
    /** The gaps, with their gabc. */
    public enum Kind {
        /** {@code !}: glyphs touch. */
        ZERO,
        /** {@code /0}: half a cut inside an element. */
        HALF,
        /** {@code /!}: a small gap inside an element. */
        SMALL,
        /** {@code /}: the usual gap between elements, kept only where their boundary does not already imply it. */
        CUT,
        /** {@code //}: the larger neumatic space. */
        LARGER,
        /** A typed space. */
        WIDE,
        /** {@code /[2]}. */
        SCALED
    }

    public static Space of(Kind kind) {
        return new Space(kind, false, 1);
    }
}
