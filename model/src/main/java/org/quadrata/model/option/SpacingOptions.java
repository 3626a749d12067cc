package org.quadrata.model.option;

import java.util.List;

/** Gaps, in staff spaces. */
public final class SpacingOptions {
    public static final Option<Double> ELEMENT_GAP =
            Option.number("element-gap", 0.24, 0, 3, "Between glyphs or elements.");
    public static final Option<Double> LARGER_GAP =
            Option.number("larger-gap", 0.38, 0, 4, "The larger neumatic space.");
    public static final Option<Double> WIDE_GAP = Option.number("wide-gap", 0.76, 0, 5, "A typed space.");
    public static final Option<Double> ACCIDENTAL_GAP =
            Option.number("accidental-gap", 0.27, 0, 3, "After an accidental.");

    static final Options.Group GROUP =
            new Options.Group("Gaps (in staff spaces)", List.of(ELEMENT_GAP, LARGER_GAP, WIDE_GAP, ACCIDENTAL_GAP));

    private SpacingOptions() {}
}
