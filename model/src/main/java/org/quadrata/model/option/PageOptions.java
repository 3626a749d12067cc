package org.quadrata.model.option;

import java.util.List;

/** Lines and pages. */
public final class PageOptions {
    public static final Option<Length> WIDTH = Option.length(
            "width",
            Length.mm(170),
            Length.mm(10),
            Length.mm(5000),
            "The length of a line; unless set, the page less its margins.");
    public static final Option<Length> STAFF_SPACE = Option.length(
            "staff-space", Length.mm(2.87), Length.mm(1), Length.mm(30), "From one staff line to the next.");
    public static final Option<Paper> PAGE =
            new Option<>("page", new Domain.Papers(), Paper.A4, "The size of the page.");
    public static final Option<Length> MARGIN = Option.length(
            "margin", Length.mm(20), Length.mm(0), Length.mm(500), "The margin on every side of the page.");
    public static final Option<Boolean> PAGES =
            Option.flag("pages", false, "Draw SVG or PNG as pages instead of one picture.");
    public static final Option<Breaks> BREAKS = Option.choice("breaks", Breaks.AUTO, "Where lines end.");
    public static final Option<Boolean> JUSTIFY_LAST_LINE =
            Option.flag("justify-last-line", false, "Stretch the last line to the full width.");

    static final Options.Group GROUP = new Options.Group(
            "Lines and pages", List.of(WIDTH, STAFF_SPACE, PAGE, MARGIN, PAGES, BREAKS, JUSTIFY_LAST_LINE));

    /** The ways of breaking lines. */
    public enum Breaks {
        AUTO,
        ENCODED,
        SMART,
        NONE
    }

    private PageOptions() {}
}
