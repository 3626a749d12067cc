package org.quadrata.model;

/** How far a note lies from its natural pitch. */
public enum Alteration {
    FLAT(-1),
    NATURAL(0),
    SHARP(1);

    private final int semitones;

    Alteration(int semitones) {
        this.semitones = semitones;
    }

    public int semitones() {
        return semitones;
    }
}
