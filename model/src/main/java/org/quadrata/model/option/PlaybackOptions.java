package org.quadrata.model.option;

import java.util.List;

/** How a score is played, for MIDI and the timemap. */
public final class PlaybackOptions {
    public static final Option<Double> TEMPO = Option.number("tempo", 150, 20, 600, "Plain notes a minute.");

    static final Options.Group GROUP = new Options.Group("Playback", List.of(TEMPO));

    private PlaybackOptions() {}
}
