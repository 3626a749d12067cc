package org.quadrata.layout.spacing;

import java.util.List;
import org.quadrata.layout.resolve.Cut;
import org.quadrata.layout.resolve.Piece;

/**
 * Pieces of different staves whose centres line up. With one staff it is one piece.
 *
 * @param cut what it means to end a line just before it
 */
public record Slice(List<Member> members, Cut cut) {
    public Slice {
        members = List.copyOf(members);
    }

    /** A piece, and the staff that has it. */
    public record Member(int staff, Piece piece) {}

    /** The piece of the highest staff. */
    public Piece first() {
        return members.get(0).piece();
    }
}
