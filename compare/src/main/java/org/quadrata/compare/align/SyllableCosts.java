package org.quadrata.compare.align;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.compare.melody.Latin;
import org.quadrata.compare.melody.Pairing;
import org.quadrata.compare.melody.Sung;
import org.quadrata.model.Lyric;

/**
 * What syllables earn when they are set against each other. The letters decide. The notes settle which of two like
 * syllables is meant, and stand in where a source has no text. The ends of words count for little, since scribes
 * join and part words freely.
 */
final class SyllableCosts implements Aligner.Costs<SyllableCosts.Sound> {
    static final SyllableCosts CHANT = new SyllableCosts();

    private static final float LETTERS = 4;
    private static final float NOTES = 2;
    private static final float SAME_PLACE = 0.5f;

    /** Syllables that are less alike than this are more likely to be strangers. */
    private static final float CHANCE = 0.35f;

    /** A melisma is known by its first notes. */
    private static final int NOTES_COMPARED = 24;

    /** A syllable's folded letters, and its notes as a character for each degree. */
    record Sound(String letters, String notes, Lyric.Place place) {}

    private SyllableCosts() {}

    static List<Sound> sounds(Witness witness) {
        List<Sound> sounds = new ArrayList<>();
        for (Sung sung : witness.melody().syllables()) {
            StringBuilder notes = new StringBuilder();
            for (int i = sung.from(); i < Math.min(sung.to(), sung.from() + NOTES_COMPARED); i++) {
                notes.append((char) witness.degree(i));
            }
            sounds.add(new Sound(Latin.fold(sung.text()), notes.toString(), sung.place()));
        }
        return sounds;
    }

    @Override
    public float likeness(Sound first, Sound second) {
        return earned(LETTERS, first.letters(), second.letters())
                + earned(NOTES, first.notes(), second.notes())
                + (first.place() == second.place() ? SAME_PLACE : 0);
    }

    private static float earned(float weight, String first, String second) {
        return first.isEmpty() || second.isEmpty() ? 0 : weight * (Pairing.likeness(first, second) - CHANCE);
    }

    @Override
    public float absence(Sound syllable) {
        return 0.5f;
    }

    @Override
    public float opening() {
        return 1.5f;
    }
}
