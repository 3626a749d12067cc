package org.quadrata.model.internal;

/** Bounds on input, far above real use, that keep a refusal quick and small. */
public final class Limits {
    public static final int FILE_BYTES = 16 << 20;
    public static final int TABLE_BYTES = 64 << 20;
    public static final int NESTING = 100;
    /** Notes in one score; the same bound holds for its syllables and for its other items. */
    public static final int NOTES = 100_000;
    /** How many steps a note may lie from the bottom line. */
    public static final int POSITION = 40;

    public static final int LYRIC_LINES = 50;
    public static final int SOURCES = 50;
    public static final int DIAGNOSTICS = 1000;

    private Limits() {}
}
