package org.quadrata.fonts.text;

import org.quadrata.fonts.Outline;

/**
 * A shape with its advance, before it is given a meaning.
 *
 * @param index the glyph of the face's file that it is kerned as, or 0 for none
 */
record Cut(Face face, int index, Outline outline, double advance) {
    Cut with(Outline changed, double newAdvance) {
        return new Cut(face, index, changed, newAdvance);
    }

    double kerning(Cut next) {
        boolean kerned = index != 0 && next.index != 0 && face.equals(next.face);
        return kerned ? face.file().kerning(index, next.index) : 0;
    }
}
