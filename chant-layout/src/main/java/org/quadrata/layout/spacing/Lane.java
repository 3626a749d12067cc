package org.quadrata.layout.spacing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.quadrata.layout.resolve.Caption;
import org.quadrata.layout.resolve.Part;
import org.quadrata.layout.resolve.Piece;

/** How far one staff and each of its rows of text are filled. */
final class Lane {
    final Part part;
    final int first;

    /** The custos that is left for the end of the line, or -1. */
    final int withheld;

    final Edge[] rows;
    final @Nullable Caption[] captions;

    /** The last piece on the staff; null just after the clef. */
    @Nullable
    Piece last;

    Edge notes;

    /** The last syllable that was only text, which later pieces do not pass. */
    Edge text = Edge.START;

    int lastBarSlice = Link.START;

    Lane(Part part, int first, int withheld) {
        this.part = part;
        this.first = first;
        this.withheld = withheld;
        this.notes = new Edge(Link.START, 0, part.clefWidth(first), false);
        this.rows = new Edge[part.rows()];
        this.captions = new Caption[part.rows()];
        Arrays.fill(rows, Edge.START);
    }

    /** Whether the piece stands among the notes, and not as the line's clef or custos. */
    boolean holds(Piece piece) {
        return piece.kind() != Piece.Kind.TEXT
                && piece.number() != withheld
                && (piece.number() != first || piece.kind() != Piece.Kind.CLEF);
    }
}
