package org.quadrata.fonts.neume;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrata.fonts.Box;

class NeumeFontTest {
    private final NeumeFont font = NeumeFont.of(NeumeFont.PUNCTUM_WIDTH, null);

    @ParameterizedTest
    @EnumSource(Symbol.class)
    void everyFigureStartsAtItsOriginAndCoversItsPitch(Symbol symbol) {
        Box box = font.figure(symbol).outline().bounds();
        assertThat(box.left()).isCloseTo(0, within(0.03));
        assertThat(0.0).isBetween(box.top(), box.bottom());
    }

    @ParameterizedTest
    @EnumSource(Symbol.class)
    void aHollowFormKeepsTheBoundsOfTheFilledOne(Symbol symbol) {
        assertThat(font.figure(symbol, true).outline().bounds())
                .isEqualTo(font.figure(symbol).outline().bounds());
    }

    @ParameterizedTest
    @CsvSource({"C_CLEF, 0.53, 1.70", "F_CLEF, 1.02, 1.77", "CUSTOS_UP, 0.23, 1.42", "FLAT, 0.51, 1.17"})
    void clefsCustosAndFlatHaveTheirProportions(Symbol symbol, double width, double height) {
        Box box = font.figure(symbol).outline().bounds();
        assertThat(box.width()).isCloseTo(width, within(0.01));
        assertThat(box.height()).isCloseTo(height, within(0.01));
    }

    @Test
    void anObliqueStrokeHasAnAnchorAtEachOfItsPitches() {
        for (int steps = 1; steps <= 7; steps++) {
            Figure stroke = font.oblique(steps, false, false);
            assertThat(stroke.leftAnchor()).isCloseTo(0, within(0.2));
            assertThat(stroke.rightAnchor()).isCloseTo(steps / 2.0, within(0.2));
        }
    }

    @Test
    void anOutlineIsMadeOnceForAllScores() {
        NeumeFont other = NeumeFont.of(NeumeFont.PUNCTUM_WIDTH, null);
        assertThat(other.figure(Symbol.PUNCTUM)).isSameAs(font.figure(Symbol.PUNCTUM));
        assertThat(other.stem(1.35, 0.06)).isSameAs(font.stem(1.35, 0.06));
    }
}
