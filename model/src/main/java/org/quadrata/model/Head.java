package org.quadrata.model;

/**
 * How a note looks.
 *
 * @param lean the way an oriscus points or an inclinatum leans
 * @param hollow drawn in outline: a cavum, or a void note
 * @param initioDebilis a small, weak first note
 */
public record Head(Shape shape, Liquescence liquescence, Lean lean, boolean hollow, boolean initioDebilis) {
    public static final Head PUNCTUM = of(Shape.PUNCTUM);

    /** The shapes of notes. */
    public enum Shape {
        PUNCTUM,
        INCLINATUM,
        VIRGA,
        /** A virga with its stem on the left. */
        VIRGA_REVERSA,
        STROPHA,
        ORISCUS,
        /** An oriscus with a stem. */
        ORISCUS_SCAPUS,
        QUILISMA,
        /** A quilisma that begins a pes quadratum. */
        QUILISMA_QUADRATUM,
        /** A plain square. */
        QUADRATUM,
        /** A long bar for a reciting note. */
        LINEA,
        /** A punctum between two upright strokes. */
        LINEA_PUNCTUM
    }

    /** A note sung on a liquid consonant: made small, or enlarged upward or downward. */
    public enum Liquescence {
        NONE,
        DEMINUTUS,
        ASCENDENS,
        DESCENDENS
    }

    /** {@code AUTO} follows the neighbouring notes. */
    public enum Lean {
        AUTO,
        UP,
        DOWN,
        LEVEL
    }

    public static Head of(Shape shape) {
        return new Head(shape, Liquescence.NONE, Lean.AUTO, false, false);
    }

    public Head withShape(Shape shape) {
        return new Head(shape, liquescence, lean, hollow, initioDebilis);
    }

    public Head withLiquescence(Liquescence liquescence) {
        return new Head(shape, liquescence, lean, hollow, initioDebilis);
    }
}
