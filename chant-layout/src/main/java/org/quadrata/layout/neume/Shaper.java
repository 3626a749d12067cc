package org.quadrata.layout.neume;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrata.drawing.Graphic;
import org.quadrata.layout.neume.sheet.Placed;
import org.quadrata.layout.neume.sheet.Shaped;
import org.quadrata.model.Accidental;
import org.quadrata.model.Bar;
import org.quadrata.model.Clef;
import org.quadrata.model.Directive;
import org.quadrata.model.Element;
import org.quadrata.model.Gap;
import org.quadrata.model.Origin;
import org.quadrata.model.Pitch;
import org.quadrata.model.Space;

/** Draws the music of one score in one notation. Not for sharing between threads. */
public interface Shaper {
    /** The lines that are drawn, which in modern notation are not the score's. */
    int staffLines();

    /** From the bottom staff line to the top one. */
    double staffHeight();

    /** An {@code element} group, and an {@code accidental} group for each accidental among its parts. */
    Shaped element(Element element, Context context);

    /** An accidental that the source does not have, such as one repeated after a line break. */
    Shaped accidental(Accidental accidental, @Nullable Clef clef);

    Shaped bar(Bar bar);

    /** A clef with its flat. */
    Shaped clef(Clef clef);

    /** A new clef in mid-line, of which modern notation shows only a change of key. */
    Shaped clefChange(@Nullable Clef from, Clef to);

    /** A bracket or a ledger line that stands between elements; {@link Shaped#NOTHING} for any other directive. */
    Shaped directive(Directive directive);

    /** A custos, or {@link Shaped#NOTHING} in a notation that has none. */
    Shaped custos(Origin origin, int position, @Nullable Pitch pitch);

    Shaped gap(Gap gap);

    /** The width of a space between elements. */
    double space(Space space);

    /** The {@code staff} group of a finished line, its lines broken inside accidentals and hollow notes. */
    Graphic.Group staff(double left, double right, List<Placed> shapes);

    /**
     * What else lies on a finished line: ledger lines, the bridges between episemata, braces and slurs. They may reach
     * further up or down than any shape. A brace or slur with one end on another line runs to the edge.
     */
    List<Graphic> across(double left, double right, List<Placed> shapes);
}
