package org.quadrata.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClefTest {
    @ParameterizedTest
    @CsvSource({"C,4,6,C4", "C,4,0,D3", "C,3,3,B3", "F,3,4,F3", "F,3,-1,A2", "C,1,9,E5"})
    void aPositionHasItsPitchFromTheClef(Clef.Letter letter, int line, int position, String name) {
        Clef clef = new Clef(Origin.NONE, letter, line, false);
        Pitch pitch = clef.pitchAt(position, Alteration.NATURAL);
        assertThat(pitch).hasToString(name);
        assertThat(clef.positionOf(pitch)).isEqualTo(position);
    }

    @Test
    void bFlatLiesAToneUnderMiddleC() {
        Pitch pitch = new Pitch(Pitch.Step.B, 3, Alteration.FLAT);
        assertThat(pitch).hasToString("Bb3");
        assertThat(pitch.midi()).isEqualTo(58);
    }
}
