package org.quadrata.layout.neume.glyph;

import org.jspecify.annotations.Nullable;
import org.quadrata.fonts.Box;
import org.quadrata.layout.neume.sheet.Piece;
import org.quadrata.layout.neume.sheet.Ruling;
import org.quadrata.model.Note;

/**
 * Where one note of a glyph is drawn.
 *
 * @param position on the staff that is drawn
 * @param box around its head, or around its end of an oblique stroke
 * @param head null for the lower end of an oblique stroke, which the upper end draws
 * @param stem the stem that hangs from it
 * @param link the stem that joins it to the note before
 */
public record Seat(
        Note note,
        int position,
        Tier tier,
        Box box,
        @Nullable Piece head,
        @Nullable Piece stem,
        @Nullable Piece link) {
    /** Whether another note of the glyph stands straight over or under it. */
    public enum Tier {
        ALONE,
        UPPER,
        LOWER
    }

    public Seat moved(double dx) {
        return new Seat(note, position, tier, box.moved(dx, 0), moved(head, dx), moved(stem, dx), moved(link, dx));
    }

    public double centre() {
        return (box.left() + box.right()) / 2;
    }

    public double y() {
        return Ruling.y(position);
    }

    private static @Nullable Piece moved(@Nullable Piece piece, double dx) {
        return piece == null ? null : piece.moved(dx, 0);
    }
}
