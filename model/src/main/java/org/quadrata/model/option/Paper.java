package org.quadrata.model.option;

import java.util.Locale;

/** The size of a page. */
public record Paper(Length width, Length height) {
    public static final Paper A4 = mm(210, 297);

    /** Reads a name such as {@code A5} or a size such as {@code 140x210mm}, or throws {@link IllegalArgumentException}. */
    public static Paper parse(String text) {
        String name = text.strip().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "a3" -> mm(297, 420);
            case "a4" -> A4;
            case "a5" -> mm(148, 210);
            case "a6" -> mm(105, 148);
            case "b5" -> mm(176, 250);
            case "letter" -> mm(215.9, 279.4);
            case "half-letter" -> mm(139.7, 215.9);
            case "legal" -> mm(215.9, 355.6);
            default -> measured(name);
        };
    }

    private static Paper measured(String text) {
        String[] sides = text.split("(?<!p)x|×", -1);
        if (sides.length != 2 || sides[0].isBlank()) {
            throw new IllegalArgumentException("'" + text + "' is not a page size such as A5 or 140x210mm");
        }
        Length height = Length.parse(sides[1]);
        String first = sides[0].strip();
        boolean bare = Character.isDigit(first.charAt(first.length() - 1));
        return new Paper(bare ? new Length(Domain.decimal(first), height.unit()) : Length.parse(first), height);
    }

    private static Paper mm(double width, double height) {
        return new Paper(Length.mm(width), Length.mm(height));
    }

    @Override
    public String toString() {
        return equals(A4) ? "A4" : width + "x" + height;
    }
}
