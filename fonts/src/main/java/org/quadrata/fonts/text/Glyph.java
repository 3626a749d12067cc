package org.quadrata.fonts.text;

import org.quadrata.fonts.Outline;

/**
 * The shape of one character with its accents. A face makes each glyph once, so glyphs compare by identity, and a
 * writer can define each once.
 */
public final class Glyph {
    /** The units of an outline or advance that make one em. */
    public static final double EM = 1000;

    /** Where a glyph's shape comes from. */
    public enum Source {
        /** The chosen font, or the default font in its stead. */
        FONT,
        /** Our own drawing of a liturgical sign. */
        DRAWN,
        /** Nowhere: it is shown as a box. */
        MISSING
    }

    private final String text;
    private final Cut cut;
    private final Source source;

    Glyph(String text, Cut cut, Source source) {
        this.text = text;
        this.cut = cut;
        this.source = source;
    }

    /** The characters that it stands for. */
    public String text() {
        return text;
    }

    public Outline outline() {
        return cut.outline();
    }

    public double advance() {
        return cut.advance();
    }

    public Source source() {
        return source;
    }

    /** The face whose shape this is, or which our drawing was made to match. */
    public Face face() {
        return cut.face();
    }

    /** The kerning between this glyph and the next. */
    double kerning(Glyph next) {
        return cut.kerning(next.cut);
    }
}
