package org.quadrata.layout.text;

import org.quadrata.drawing.Ink;

/**
 * How a kind of text is set, before its own styles. Italic within italic is upright.
 *
 * @param struck whether a line runs through it
 */
public record Type(double size, boolean italic, Ink ink, boolean struck) {
    public Type withSize(double size) {
        return new Type(size, italic, ink, struck);
    }

    public Type withInk(Ink ink) {
        return new Type(size, italic, ink, struck);
    }
}
