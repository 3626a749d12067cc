package org.quadrata.fonts.text;

import org.jspecify.annotations.Nullable;
import org.quadrata.fonts.Outline;

/** The regular, italic, bold or bold italic of a typeface. */
public final class Face {
    private final FontFile file;

    Face(FontFile file) {
        this.file = file;
    }

    public FontFile file() {
        return file;
    }

    @Nullable
    Cut cut(int codePoint) {
        int index = file.index(codePoint);
        Outline outline = index == 0 ? null : file.outlineAt(index);
        return outline == null ? null : new Cut(this, index, outline, file.advanceAt(index));
    }
}
