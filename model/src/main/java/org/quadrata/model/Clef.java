package org.quadrata.model;

import org.jspecify.annotations.Nullable;

/**
 * A clef. The C clef marks C4 and the F clef F3.
 *
 * @param line counted from 1 at the bottom
 * @param flat whether every B is flat while it holds
 * @param second the other half of a double clef, which is drawn but gives no pitch
 */
public record Clef(
        Origin origin,
        Letter letter,
        int line,
        boolean flat,
        @Nullable Clef second) implements Item {
    public Clef {
        if (line < 1 || line > 5) {
            throw new IllegalArgumentException("a clef stands on line 1 to 5, not " + line);
        }
    }

    public Clef(Origin origin, Letter letter, int line, boolean flat) {
        this(origin, letter, line, flat, null);
    }

    /** The note that a clef marks. */
    public enum Letter {
        C,
        F
    }

    /** The position of the clef's own line. */
    public int position() {
        return 2 * (line - 1);
    }

    /** The pitch of a position under this clef. */
    public Pitch pitchAt(int position, Alteration alteration) {
        return Pitch.ofDegree(degree() + position - position(), alteration);
    }

    public Pitch pitchOf(Note note) {
        return pitchAt(note.position(), note.alteration());
    }

    /** Where a pitch stands under this clef. */
    public int positionOf(Pitch pitch) {
        return position() + pitch.degree() - degree();
    }

    public Clef withOrigin(Origin origin) {
        return new Clef(origin, letter, line, flat, second);
    }

    private int degree() {
        return letter == Letter.C ? 4 * 7 : 3 * 7 + 3;
    }
}
