package org.quadrata.fonts.text;

import org.quadrata.fonts.Outline;

/**
 * A shape with its advance, before it is given a meaning.
 *
 * @param index the glyph of the face's file that it is kerned as, or 0 for none
 * @param scale its size beside that glyph's
 */
record Cut(Face face, int index, Outline outline, double advance, double scale) {
    Cut(Face face, int index, Outline outline, double advance) {
        this(face, index, outline, advance, 1);
    }

    Cut with(Outline changed, double newAdvance) {
        return new Cut(face, index, changed, newAdvance, scale);
    }

    /** The same with more ink laid over it. */
    Cut plus(Outline more) {
        return with(Reshaping.joined(outline, more), advance);
    }

    Cut scaled(double sx, double sy) {
        return new Cut(face, index, outline.transformed(sx, sy, 0, 0), advance * sx, scale * sx);
    }

    /** Wider by as much as its stems grow, so that it keeps its distance from its neighbours. */
    Cut thickened(double dx, double dy) {
        return with(Reshaping.thickened(outline, dx, dy).transformed(1, 1, dx, 0), advance == 0 ? 0 : advance + 2 * dx);
    }

    double kerning(Cut next) {
        boolean kerned = index != 0 && next.index != 0 && face.equals(next.face);
        return kerned ? face.file().kerning(index, next.index) * Math.min(scale, next.scale) : 0;
    }
}
