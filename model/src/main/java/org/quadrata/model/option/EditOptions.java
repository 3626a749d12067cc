package org.quadrata.model.option;

import java.util.List;

/** Changes made to a score once it is read. */
public final class EditOptions {
    public static final Option<String> SELECT =
            Option.text("select", "incipit, or a range such as 3-12", "Keeps only these syllables.");
    public static final Option<String> TRANSPOSE =
            Option.text("transpose", "an interval (M2, -P4), semitones (-3) or a final (G)", "Moves every pitch.");
    public static final Option<String> CLEF = Option.text(
            "clef", "a clef such as c3, f3 or cb3, or auto", "Rewrites the same pitches under another clef.");

    public static final Option<Boolean> FEWEST_ACCIDENTALS =
            Option.flag("fewest-accidentals", false, "Take out every accidental that changes no pitch.");

    static final Options.Group GROUP =
            new Options.Group("Selection and transposition", List.of(SELECT, TRANSPOSE, CLEF, FEWEST_ACCIDENTALS));

    private EditOptions() {}
}
