package org.quadrata.drawing;

import java.nio.charset.StandardCharsets;

/** Writes numbers as SVG and PDF want them: short, with no exponent, the same in every locale and Java version. */
public final class Decimals {
    /** The most characters that a number takes. */
    static final int LONGEST = 21;

    private Decimals() {}

    /** Appends a length rounded to a thousandth. */
    public static StringBuilder append(StringBuilder out, double value) {
        return thousandths(out, Math.round(value * 1000));
    }

    static StringBuilder thousandths(StringBuilder out, long value) {
        byte[] digits = new byte[LONGEST];
        return out.append(new String(digits, 0, put(digits, 0, value), StandardCharsets.ISO_8859_1));
    }

    /** Writes a number of thousandths from {@code start}, and gives where it ends. */
    static int put(byte[] out, int start, long thousandths) {
        long whole = Math.abs(thousandths / 1000);
        int fraction = (int) Math.abs(thousandths % 1000);
        int end = start;
        if (thousandths < 0) {
            out[end++] = '-';
        }
        int first = end++;
        for (long power = 10; power <= whole; power *= 10) {
            end++;
        }
        for (int i = end - 1; i > first; i--, whole /= 10) {
            out[i] = (byte) ('0' + whole % 10);
        }
        out[first] = (byte) ('0' + whole);
        if (fraction != 0) {
            out[end++] = '.';
        }
        for (; fraction != 0; fraction = fraction % 100 * 10) {
            out[end++] = (byte) ('0' + fraction / 100);
        }
        return end;
    }
}
