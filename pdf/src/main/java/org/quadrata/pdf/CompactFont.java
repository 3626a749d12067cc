package org.quadrata.pdf;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes a CID-keyed font in the Compact Font Format, in which each glyph's CID is its index. */
final class CompactFont {
    private static final int FONT_BOX = 5;
    private static final int CHARSET = 15;
    private static final int CHAR_STRINGS = 17;
    private static final int PRIVATE = 18;
    private static final int NOMINAL_WIDTH = 21;
    private static final int REGISTRY = 0xC1E;
    private static final int CID_COUNT = 0xC22;
    private static final int FONT_DICTIONARIES = 0xC24;
    private static final int FONT_SELECTOR = 0xC25;
    private static final int FIRST_OWN_STRING = 391;
    private static final int LONG_NUMBER = 29;

    private CompactFont() {}

    /**
     * The font program.
     *
     * @param charStrings the missing glyph, then at least one more
     * @param box left, bottom, right and top of all glyphs
     */
    static byte[] write(String name, List<byte[]> charStrings, int[] box) {
        int count = charStrings.size();
        byte[] charset = new Bytes().put(2, 1).put(1, 2).put(count - 2, 2).toByteArray();
        byte[] selector = new Bytes()
                .put(3, 1)
                .put(1, 2)
                .put(0, 2)
                .put(0, 1)
                .put(count, 2)
                .toByteArray();
        byte[] glyphs = new Bytes().index(charStrings).toByteArray();
        byte[] privateData = new Bytes().entry(NOMINAL_WIDTH, 0).toByteArray();
        // Every number in a dictionary is five bytes long, so the head's length does not depend on the offsets in it.
        int charsetAt = head(name, count, box, new int[4]).size();
        int selectorAt = charsetAt + charset.length;
        int glyphsAt = selectorAt + selector.length;
        int privateAt = glyphsAt + glyphs.length;
        Bytes font =
                head(name, count, box, new int[] {charsetAt, selectorAt, glyphsAt, privateAt + privateData.length});
        for (byte[] part : List.of(charset, selector, glyphs, privateData)) {
            font.writeBytes(part);
        }
        byte[] dictionary =
                new Bytes().entry(PRIVATE, privateData.length, privateAt).toByteArray();
        return font.index(List.of(dictionary)).toByteArray();
    }

    private static Bytes head(String name, int count, int[] box, int[] offsets) {
        Bytes top = new Bytes()
                .entry(REGISTRY, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0)
                .entry(CID_COUNT, count)
                .entry(FONT_BOX, box)
                .entry(CHARSET, offsets[0])
                .entry(FONT_SELECTOR, offsets[1])
                .entry(CHAR_STRINGS, offsets[2])
                .entry(FONT_DICTIONARIES, offsets[3]);
        Bytes header = new Bytes().put(1, 1).put(0, 1).put(4, 1).put(4, 1);
        return header.index(List.of(ascii(name)))
                .index(List.of(top.toByteArray()))
                .index(List.of(ascii("Adobe"), ascii("Identity")))
                .index(List.of());
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static final class Bytes extends ByteArrayOutputStream {
        Bytes put(int value, int length) {
            for (int i = length - 1; i >= 0; i--) {
                write(value >> (8 * i));
            }
            return this;
        }

        Bytes entry(int operator, int... operands) {
            for (int operand : operands) {
                put(LONG_NUMBER, 1).put(operand, 4);
            }
            return put(operator, operator > 0xFF ? 2 : 1);
        }

        Bytes index(List<byte[]> items) {
            put(items.size(), 2);
            if (!items.isEmpty()) {
                int offset = 1;
                put(4, 1).put(offset, 4);
                for (byte[] item : items) {
                    offset += item.length;
                    put(offset, 4);
                }
                for (byte[] item : items) {
                    writeBytes(item);
                }
            }
            return this;
        }
    }
}
