package org.quadrata.layout.resolve;

import java.util.List;
import org.quadrata.layout.neume.sheet.Shaped;

/**
 * The shapes that a piece takes according to where its line starts, which decides the accidentals it shows.
 *
 * @param starts in rising order, the first piece of the line from which each shape is used
 */
public record Forms(List<Integer> starts, List<Shaped> shapes) {
    public Forms {
        starts = List.copyOf(starts);
        shapes = List.copyOf(shapes);
    }

    static Forms of(Shaped only) {
        return new Forms(List.of(0), List.of(only));
    }

    /** Its shape when all the music is on one line. */
    public Shaped usual() {
        return shapes.get(0);
    }

    public Shaped onLineFrom(int firstPiece) {
        int form = shapes.size() - 1;
        while (form > 0 && starts.get(form) > firstPiece) {
            form--;
        }
        return shapes.get(form);
    }
}
