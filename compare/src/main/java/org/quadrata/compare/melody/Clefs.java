package org.quadrata.compare.melody;

import java.util.List;
import org.quadrata.model.Alteration;
import org.quadrata.model.Clef;
import org.quadrata.model.Origin;

/** Chooses a clef for a melody that comes without a chant clef. */
public final class Clefs {
    /** From the commonest to the rarest, so that a tie goes to the one that singers know best. */
    private static final List<Clef> USUAL = List.of(
            clef(Clef.Letter.C, 4),
            clef(Clef.Letter.C, 3),
            clef(Clef.Letter.F, 3),
            clef(Clef.Letter.C, 2),
            clef(Clef.Letter.F, 4),
            clef(Clef.Letter.C, 1));

    private Clefs() {}

    /** The clef that keeps these degrees on four lines with the fewest ledger lines. */
    public static Clef fitting(int[] degrees) {
        Clef best = USUAL.get(0);
        long least = Long.MAX_VALUE;
        for (Clef clef : USUAL) {
            int middle = clef.pitchAt(3, Alteration.NATURAL).degree();
            long overflow = 0;
            for (int degree : degrees) {
                int outside = Math.max(0, Math.abs(degree - middle) - 4);
                overflow += (long) outside * outside;
            }
            if (overflow < least) {
                least = overflow;
                best = clef;
            }
        }
        return best;
    }

    private static Clef clef(Clef.Letter letter, int line) {
        return new Clef(Origin.NONE, letter, line, false);
    }
}
