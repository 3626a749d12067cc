package org.quadrata.model.option;

import java.util.List;

/** Lyrics and other text. */
public final class TextOptions {
    public static final Option<String> TEXT_FONT = Option.text(
            "text-font", "a font file or an installed family", "The font of all text; Liberation Serif by default.");
    public static final Option<Length> LYRIC_SIZE =
            Option.length("lyric-size", Length.pt(12), Length.pt(4), Length.pt(144), "The size of the lyrics.");
    public static final Option<Colour> TEXT_COLOUR =
            Option.colour("text-colour", new Colour.Rgb(0, 0, 0), "The ink of the text.");
    public static final Option<Colour> RUBRIC_COLOUR =
            Option.colour("rubric-colour", Colour.parse("red"), "The ink of rubrics.");

    static final Options.Group GROUP =
            new Options.Group("Text", List.of(TEXT_FONT, LYRIC_SIZE, TEXT_COLOUR, RUBRIC_COLOUR));

    private TextOptions() {}
}
