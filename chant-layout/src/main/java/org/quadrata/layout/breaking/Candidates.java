package org.quadrata.layout.breaking;

import org.quadrata.layout.resolve.Cut;
import org.quadrata.layout.spacing.Compositor;
import org.quadrata.layout.spacing.Strip;
import org.quadrata.layout.spacing.Tension;

/** Picks the cuts that are worth trying, so that a line holds a bounded number of them however wide it is. */
final class Candidates {
    /** At ordinary widths no two cuts are so near that one is passed over. */
    private static final int PER_LINE = 160;

    private Candidates() {}

    /** For each slice, whether the cut before it is the best of its short stretch of the music. */
    static boolean[] of(Strip strip, double width) {
        boolean[] worthTrying = new boolean[strip.slices().size() + 1];
        Compositor endless = new Compositor(strip, 0, Tension.NATURAL);
        double stretchEnd = Double.NEGATIVE_INFINITY;
        int best = 0;
        for (int slice = 0; slice < strip.slices().size(); slice++) {
            double x = endless.advance();
            Cut cut = strip.cut(slice);
            if (slice == 0 || cut.place() == Cut.Place.NEVER) {
                continue;
            }
            if (x >= stretchEnd) {
                stretchEnd = x + width / PER_LINE;
                best = slice;
            } else if (cut.penalty() < strip.cut(best).penalty()) {
                worthTrying[best] = false;
                best = slice;
            }
            worthTrying[best] = true;
        }
        return worthTrying;
    }
}
