package org.quadrata.layout.neume;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.drawing.Graphic;
import org.quadrata.fonts.Box;
import org.quadrata.fonts.neume.Figure;
import org.quadrata.fonts.neume.Strokes;

/** Fits a slur round the ink between its ends. */
final class Slurs {
    private static final double GAP = 0.14;
    private static final double THICKNESS = 0.085;
    private static final double LEAST_BULGE = 0.16;
    private static final double MOST_BULGE = 0.7;

    private Slurs() {}

    /** The slur under the round notes of one neume. */
    static Graphic bind(List<SetNote> notes, Sheet sheet) {
        Seat first = notes.get(0).seat();
        Seat last = notes.get(notes.size() - 1).seat();
        List<Box> ink = new ArrayList<>();
        for (SetNote note : notes) {
            Seat seat = note.seat();
            ink.add(sheet.obstacle(
                    new Box(seat.centre() - 0.05, seat.y(), seat.centre() + 0.05, Double.POSITIVE_INFINITY)));
        }
        Box from = new Box(first.centre(), first.y(), first.centre(), ink.get(0).bottom());
        Box to = new Box(
                last.centre(), last.y(), last.centre(), ink.get(ink.size() - 1).bottom());
        Piece slur = between(from, to, ink, false, sheet.style().measures().signScale);
        return new Graphic.Group(
                "slur", "", List.of(sheet.stamp(slur, notes.get(0).ink())));
    }

    /** A slur from the left of one box to the left of another, over or under them and all the ink between. */
    static Piece between(Box from, Box to, List<Box> ink, boolean above, double scale) {
        double outward = above ? -1 : 1;
        double width = Math.max(0.3, to.left() - from.left());
        double start = (above ? from.top() : from.bottom()) + outward * GAP * scale;
        double fall = (above ? to.top() : to.bottom()) + outward * GAP * scale - start;
        double most = Math.min(MOST_BULGE * scale, width / 3.5);
        double bulge = Math.min(most, LEAST_BULGE * scale + width / 25);
        double lift = 0;
        for (int pass = 0; pass < 2; pass++) {
            for (Box box : ink) {
                for (double x : new double[] {box.left() + box.width() / 8, box.right() - box.width() / 8}) {
                    double t = (x - from.left()) / width;
                    if (t > 0.05 && t < 0.95) {
                        double needed = outward * ((above ? box.top() : box.bottom()) - start - t * fall) + GAP * scale;
                        double arch = 4 * t * (1 - t);
                        bulge = pass == 0 ? Math.max(bulge, Math.min(most, needed / arch)) : bulge;
                        lift = pass == 1 ? Math.max(lift, needed - arch * bulge) : lift;
                    }
                }
            }
        }
        return new Piece(
                Figure.plain(Strokes.slur(width, fall, outward * bulge, THICKNESS * scale)),
                from.left(),
                start + outward * lift);
    }
}
