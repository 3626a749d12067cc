package org.quadrata.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quadrata.model.option.Options;

class TransposedPageTest {
    private static int accidentals(String gabc, String interval, String notation) {
        Quadrata quadrata =
                new Quadrata(Options.DEFAULTS.with("transpose", interval).with("notation", notation));
        String svg =
                quadrata.write(quadrata.read("chant.gabc", gabc), Format.SVG).text();
        return svg.split("class=\"accidental", -1).length - 1;
    }

    @Test
    void aFlatThatHasBecomeANaturalIsPrintedOnlyAfterASharp() {
        assertThat(accidentals("(c4) a(ixg/hi)", "-P4", "square")).isZero();
        assertThat(accidentals("(c4) a(i) b(ixg/hi)", "-P4", "square")).isEqualTo(2);
    }

    @Test
    void modernNotationPutsTheSharpsInItsKeySignature() {
        assertThat(accidentals("(c4) a(de) b(hi) c(e)", "M2", "square")).isEqualTo(3);
        assertThat(accidentals("(c4) a(de) b(hi) c(e)", "M2", "modern")).isZero();
    }

    @Test
    void aNoteOutsideTheKeyIsMarkedAndSoIsTheReturn() {
        assertThat(accidentals("(c4) a(ei) b(ixi) c(i) d(i)", "M2", "modern")).isEqualTo(2);
    }
}
