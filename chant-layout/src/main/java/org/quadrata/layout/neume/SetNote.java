package org.quadrata.layout.neume;

import java.util.List;
import org.quadrata.drawing.Graphic;
import org.quadrata.drawing.Ink;
import org.quadrata.model.Sign;

/**
 * A note on its sheet, collecting its signs.
 *
 * @param glyph the drawings of its glyph, to which its signs are added
 */
record SetNote(Seat seat, Ink ink, List<Graphic> glyph) {
    void sign(Graphic drawing) {
        sign("", List.of(drawing));
    }

    void sign(String id, List<Graphic> drawings) {
        glyph.add(new Graphic.Group("sign", id, drawings));
    }

    List<Sign> signs() {
        return seat.note().signs();
    }
}
