package org.quadrata.model;

/** One line of a syllable's text, and its place in its word. */
public record Lyric(Text text, Place place) {
    public static final Lyric NONE = new Lyric(Text.EMPTY, Place.WHOLE);

    /** Where a syllable stands in its word. */
    public enum Place {
        BEGINNING,
        MIDDLE,
        END,
        WHOLE;

        public static Place of(boolean startsWord, boolean endsWord) {
            if (startsWord) {
                return endsWord ? WHOLE : BEGINNING;
            }
            return endsWord ? END : MIDDLE;
        }

        public boolean startsWord() {
            return this == BEGINNING || this == WHOLE;
        }

        public boolean endsWord() {
            return this == END || this == WHOLE;
        }
    }
}
