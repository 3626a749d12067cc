package org.quadrata.model.option;

import java.util.List;

/** The look of notes and signs. Sizes are in staff spaces. */
public final class NeumeOptions {
    public static final Option<Notation> NOTATION =
            Option.choice("notation", Notation.SQUARE, "Square notes, or stemless round ones on five lines.");
    public static final Option<String> MUSIC_FONT =
            Option.text("music-font", "a SMuFL font file", "Takes the shapes from this font's plainchant range.");
    public static final Option<Colour> NOTE_COLOUR =
            Option.colour("note-colour", new Colour.Rgb(0, 0, 0), "The ink of notes, signs, bars and clefs.");
    public static final Option<Colour> STAFF_COLOUR =
            Option.colour("staff-colour", new Colour.Rgb(0, 0, 0), "The ink of staff and ledger lines.");
    public static final Option<Double> STAFF_LINE_THICKNESS =
            Option.number("staff-line-thickness", 0.05, 0.01, 0.2, "The thickness of staff and ledger lines.");

    static final Options.Group GROUP = new Options.Group(
            "Notes and signs (sizes in staff spaces)",
            List.of(NOTATION, MUSIC_FONT, NOTE_COLOUR, STAFF_COLOUR, STAFF_LINE_THICKNESS));

    /** The notations that are drawn. */
    public enum Notation {
        SQUARE,
        MODERN
    }

    private NeumeOptions() {}
}
