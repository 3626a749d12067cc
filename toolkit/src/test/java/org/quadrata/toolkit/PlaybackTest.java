package org.quadrata.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.quadrata.model.option.Options;

class PlaybackTest {
    private final Quadrata quadrata = new Quadrata(Options.DEFAULTS.with("id-prefix", "x-"));

    @Test
    void itKnowsWhatSoundsWhenAndAtWhatPitch() {
        Playback playback = quadrata.playback(quadrata.read("lux.gabc", "(c4) Lux(f.) (;) est(ixi) (::)"));
        assertThat(playback.tones())
                .containsExactly(new Playback.Tone("x-n1", 0, 800, 53), new Playback.Tone("x-n2", 1200, 1600, 58));
        assertThat(playback.notesAt(799)).containsExactly("x-n1");
        assertThat(playback.notesAt(800)).isEmpty();
        assertThat(playback.timeOf("x-n2")).contains(new Playback.Time(1200, 1600));
        assertThat(playback.pitchOf("x-n2")).hasValue(58);
        assertThat(playback.timeOf("x-n3")).isEmpty();
    }

    @Test
    void itKnowsThePageOfEachNote() {
        Playback playback = quadrata.playback(quadrata.read("long.gabc", "(c4) " + "la(fg) (z) ".repeat(15)));
        assertThat(playback.pageOf("x-n1")).hasValue(1);
        assertThat(playback.pageOf("x-n30")).hasValue(2);
    }
}
