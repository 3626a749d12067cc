package org.quadrata.fonts.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A family of text faces, ready to shape words. It is safe to share between threads. */
public final class Typeface {
    private static final Typeface STANDARD = new Typeface(List.of());

    private final List<Face> faces;
    private final Map<String, Glyph> glyphs = new HashMap<>();

    private Typeface(List<Face> faces) {
        this.faces = faces;
    }

    /** Liberation Serif. */
    public static Typeface standard() {
        return STANDARD;
    }

    /** A font file; the empty name gives the standard typeface. */
    public static Typeface named(String fileOrFamily) throws FontException {
        return fileOrFamily.isEmpty()
                ? STANDARD
                : new Typeface(List.of(new Face(FontFile.read(Path.of(fileOrFamily)))));
    }

    public FontFile file(FontStyle style) {
        return face(style).file();
    }

    public FontMetrics metrics(FontStyle style, double size) {
        return file(style).metrics().scaled(size / Glyph.EM);
    }

    public ShapedText shape(String text, FontStyle style, double size) {
        List<ShapedText.Placed> placed = new ArrayList<>();
        double[] edges = new double[text.length() + 1];
        double x = 0;
        Glyph previous = null;
        for (int i = 0; i < text.length(); i++) {
            Glyph glyph = glyph(text.substring(i, i + 1), style);
            x += previous == null ? 0 : previous.kerning(glyph) * size / Glyph.EM;
            edges[i] = x;
            placed.add(new ShapedText.Placed(glyph, x));
            x += glyph.advance() * size / Glyph.EM;
            previous = glyph;
        }
        edges[text.length()] = x;
        return new ShapedText(text, style, size, face(style), placed, edges);
    }

    private Face face(FontStyle style) {
        return faces.isEmpty() ? DefaultFaces.get(style) : faces.get(0);
    }

    private synchronized Glyph glyph(String text, FontStyle style) {
        Glyph glyph = glyphs.get(style.face() + text);
        if (glyph == null) {
            Cut cut = face(style).cut(text.charAt(0));
            glyph = cut == null
                    ? new Glyph(
                            text, Objects.requireNonNull(DefaultFaces.get(style).cut(0x25A1)), Glyph.Source.MISSING)
                    : new Glyph(text, cut, Glyph.Source.FONT);
            glyphs.put(style.face() + text, glyph);
        }
        return glyph;
    }
}
