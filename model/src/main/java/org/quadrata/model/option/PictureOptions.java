package org.quadrata.model.option;

import java.util.List;

/** How SVG and PNG are written. */
public final class PictureOptions {
    public static final Option<Integer> DPI = Option.integer("dpi", 200, 36, 2400, "The resolution of a PNG.");
    public static final Option<Boolean> LIVE_TEXT =
            Option.flag("live-text", false, "Write SVG text as text instead of outlines.");
    public static final Option<Boolean> VIEW_BOX =
            Option.flag("view-box", false, "Give the SVG no fixed size, so that it fills its container.");
    public static final Option<String> ID_PREFIX = Option.text(
            "id-prefix",
            "the start of an XML name",
            "Goes before every id in the SVG, so that scores can share a page.");
    public static final Option<String> CSS = Option.text("css", "CSS rules", "A style sheet to add to the SVG.");
    public static final Option<Boolean> BOUNDING_BOXES =
            Option.flag("bounding-boxes", false, "Add an unpainted rectangle around each group of the SVG.");

    static final Options.Group GROUP =
            new Options.Group("SVG and PNG", List.of(DPI, LIVE_TEXT, VIEW_BOX, ID_PREFIX, CSS, BOUNDING_BOXES));

    private PictureOptions() {}
}
