package org.quadrata.layout.renotation;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.fonts.Box;
import org.quadrata.layout.neume.Shaped;
import org.quadrata.layout.resolve.Part;
import org.quadrata.layout.resolve.Piece;
import org.quadrata.layout.style.Spring;
import org.quadrata.layout.style.Style;
import org.quadrata.model.Element;

/** Gives each piece the gap that keeps it as far from the one before as the scribe had it. */
final class ScribalGaps {
    /** In staff spaces. A distance outside these bounds is a misplaced zone or a line whose break is missing. */
    private static final double FURTHEST_BACK = -3;

    private static final double FURTHEST_ON = 20;

    /** In staff spaces: how near a crowded line may bring two symbols. */
    private static final double NEAREST = 0.2;

    private static final double NEAREST_TO_BAR = 0.35;
    private static final double STRETCH = 0.4;

    private ScribalGaps() {}

    /** Takes the manuscript's staff space in its pixels. */
    static Part apply(Part part, double sourceSpace, Style style) {
        List<Piece> pieces = new ArrayList<>();
        Piece before = null;
        for (Piece piece : part.pieces()) {
            before = piece.cut().isSources() ? null : before;
            double spaces = before == null ? Double.NaN : (sourceLeft(piece) - sourceLeft(before)) / sourceSpace;
            if (before != null && spaces >= FURTHEST_BACK && spaces <= FURTHEST_ON) {
                Shaped previous = before.forms().usual();
                double least = Math.min(
                        (piece.kind() == Piece.Kind.NOTES && before.kind() == Piece.Kind.NOTES
                                        ? NEAREST
                                        : NEAREST_TO_BAR)
                                * style.space(),
                        Math.max(0, piece.gap().natural()));
                double gap = Math.max(
                        least,
                        spaces * style.space()
                                - previous.width()
                                + ownLeft(previous)
                                - ownLeft(piece.forms().usual()));
                pieces.add(piece.withGap(
                        new Spring(gap, gap * STRETCH, gap - least, Double.POSITIVE_INFINITY), piece.cut()));
            } else {
                pieces.add(piece);
            }
            before = piece.kind() == Piece.Kind.TEXT ? before : piece;
        }
        return part.withPieces(pieces);
    }

    private static double sourceLeft(Piece piece) {
        Box box = piece.item() instanceof Element element ? Zones.around(element.notes()) : Box.EMPTY;
        box = box.isEmpty() ? Zones.box(piece.origin()) : box;
        return box.isEmpty() ? Double.NaN : box.left();
    }

    private static double ownLeft(Shaped shape) {
        return shape.notes().isEmpty() ? 0 : shape.notes().get(0).box().left();
    }
}
