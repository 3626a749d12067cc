package org.quadrata.layout.neume.sheet;

import org.quadrata.fonts.Box;
import org.quadrata.fonts.neume.Figure;

/** A figure in its place, in staff spaces. */
public record Piece(Figure figure, double x, double y, double scale) {
    public Piece(Figure figure, double x, double y) {
        this(figure, x, y, 1);
    }

    public Box box() {
        return place(figure.outline().bounds());
    }

    /** Where a box of the figure's own falls. */
    Box place(Box own) {
        return new Box(
                x + scale * own.left(), y + scale * own.top(), x + scale * own.right(), y + scale * own.bottom());
    }

    public Piece moved(double dx, double dy) {
        return new Piece(figure, x + dx, y + dy, scale);
    }
}
