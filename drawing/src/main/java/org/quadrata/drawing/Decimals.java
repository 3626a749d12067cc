package org.quadrata.drawing;

/** Writes numbers as SVG and PDF want them: short, with no exponent, the same in every locale and Java version. */
public final class Decimals {
    private Decimals() {}

    /** Appends a length rounded to a thousandth. */
    public static StringBuilder append(StringBuilder out, double value) {
        return thousandths(out, Math.round(value * 1000));
    }

    static StringBuilder thousandths(StringBuilder out, long value) {
        long whole = Math.abs(value / 1000);
        int fraction = (int) Math.abs(value % 1000);
        if (value < 0) {
            out.append('-');
        }
        out.append(whole);
        if (fraction != 0) {
            out.append('.');
        }
        for (int place = 100; fraction != 0; place /= 10) {
            out.append((char) ('0' + fraction / place));
            fraction %= place;
        }
        return out;
    }
}
