package org.quadrata.drawing;

/** SVG source in the making. All text passes through here, and so stays text. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    Markup raw(String markup) {
        out.append(markup);
        return this;
    }

    Markup number(double value) {
        Decimals.append(out, value);
        return this;
    }

    Markup attribute(String name, double value) {
        out.append(' ').append(name).append("=\"");
        return number(value).raw("\"");
    }

    /** Writes nothing for an empty value. */
    Markup attribute(String name, String value) {
        if (value.isEmpty()) {
            return this;
        }
        out.append(' ').append(name).append("=\"");
        return text(value).raw("\"");
    }

    /** Escapes for XML and for SVG inside HTML alike. What XML cannot hold becomes the replacement character. */
    Markup text(String text) {
        int i = 0;
        while (i < text.length() && isPlain(text.charAt(i))) {
            i++;
        }
        out.append(text.substring(0, i));
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(isForbidden(c) ? 0xFFFD : c);
            }
        }
        return this;
    }

    /** Most names and ids need no escaping, and are copied whole. */
    private static boolean isPlain(char c) {
        return c > '&' && c <= 'z' && c != '<' && c != '>';
    }

    private static boolean isForbidden(int c) {
        return Character.isISOControl(c) || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    }

    /** Puts other markup first, in place, since a copy of a long score's would not fit a small heap. */
    Markup after(Markup head) {
        out.insert(0, head.toString());
        return this;
    }

    Markup raw(Markup other) {
        out.append(other.out);
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
