package org.quadrata.layout.style;

import org.quadrata.model.option.Options;
import org.quadrata.model.option.SpacingOptions;
import org.quadrata.model.option.TextOptions;

/**
 * The horizontal gaps of a style. Bars stretch most, then words, then hyphenated syllables; a neume never does.
 *
 * @param hyphen after a hyphen
 * @param textAtBar between two words with a bar between their notes
 * @param closing how much nearer the notes of two syllables may come, if their text can then close up
 */
public record Gaps(
        Spring syllable,
        Spring word,
        Spring text,
        Spring textAtBar,
        Spring hyphen,
        Spring bar,
        Spring fullBar,
        Spring clef,
        double custos,
        double closing) {
    private static final double BAR_STRETCH = 0.75;
    private static final double WORD_STRETCH = 0.4;
    private static final double TEXT_STRETCH = 0.65;
    private static final double SYLLABLE_STRETCH = 0.18;
    private static final double SPACE_STRETCH = 0.15;
    private static final double SHRINK = 0.3;
    private static final double TEXT_SHRINK = 0.38;
    private static final double SYLLABLE_SHRINK = 0.21;
    private static final double CLOSING_SHARE = 0.3;

    /** How many times its length a space inside a melisma may become. */
    private static final double SPACE_GROWTH = 1.6;

    /** A half, full or double bar has this many times the room of a small one. */
    private static final double FULL_BAR_ROOM = 1.2;

    private static final double TEXT_AT_BAR_ROOM = 1.4;
    private static final double HYPHEN_EMS = 0.04;

    /** Keeps words apart when the text is large for its staff. */
    private static final double LEAST_TEXT_GAP_EMS = 0.33;

    static Gaps of(Options options, double space) {
        double em = options.get(TextOptions.LYRIC_SIZE).points();
        double syllable = options.get(SpacingOptions.SYLLABLE_GAP) * space;
        double bar = options.get(SpacingOptions.BAR_GAP) * space;
        double text = options.get(SpacingOptions.TEXT_GAP) * space;
        if (!options.isSet(SpacingOptions.TEXT_GAP)) {
            text = Math.max(text, LEAST_TEXT_GAP_EMS * em);
        }
        return new Gaps(
                Spring.of(syllable, SYLLABLE_STRETCH, SYLLABLE_SHRINK),
                Spring.of(options.get(SpacingOptions.WORD_GAP) * space, WORD_STRETCH, SHRINK),
                Spring.of(text, TEXT_STRETCH, TEXT_SHRINK),
                new Spring(
                        text * TEXT_AT_BAR_ROOM, 2 * bar * BAR_STRETCH, text * TEXT_SHRINK, Double.POSITIVE_INFINITY),
                new Spring(HYPHEN_EMS * em, syllable * SYLLABLE_STRETCH, HYPHEN_EMS * em, Double.POSITIVE_INFINITY),
                Spring.of(bar, BAR_STRETCH, SHRINK),
                Spring.of(bar * FULL_BAR_ROOM, BAR_STRETCH, SHRINK),
                Spring.of(options.get(SpacingOptions.CLEF_GAP) * space, 0, SHRINK),
                options.get(SpacingOptions.CUSTOS_GAP) * space,
                syllable * CLOSING_SHARE);
    }

    /** A larger or typed space between the neumes of a melisma. */
    public static Spring inMelisma(double length) {
        return new Spring(length, length * SPACE_STRETCH, 0, length * SPACE_GROWTH);
    }
}
