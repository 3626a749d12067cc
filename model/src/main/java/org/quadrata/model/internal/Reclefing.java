package org.quadrata.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.quadrata.model.Alteration;
import org.quadrata.model.Break;
import org.quadrata.model.Clef;
import org.quadrata.model.Custos;
import org.quadrata.model.Element;
import org.quadrata.model.Item;
import org.quadrata.model.Note;
import org.quadrata.model.Origin;
import org.quadrata.model.Pitch;
import org.quadrata.model.Score;
import org.quadrata.model.Syllable;

/** Writes a voice's pitches under another clef. */
final class Reclefing {
    /** A note may lie this many steps off the staff, on the first ledger line, and still read well. */
    static final int MARGIN = 2;

    private Reclefing() {}

    /** The voice under one clef throughout. */
    static Score under(Score voice, Clef clef) {
        return withoutRepeatedClefs(
                Transposition.under(voice, Collections.nCopies(clefs(voice).size(), clef)));
    }

    /** The voice under the one clef that suits it best; failing one, each of its clefs is chosen anew. */
    static Score automatic(Score voice, boolean transposed) {
        List<Ambitus> stretches = clefs(voice);
        Score single = under(voice, choose(stretches, voice.staffLines(), transposed));
        if (outside(single) == 0) {
            return single;
        }
        List<Clef> clefs = new ArrayList<>();
        for (Ambitus stretch : stretches) {
            clefs.add(choose(List.of(stretch), voice.staffLines(), transposed));
        }
        return withoutRepeatedClefs(Transposition.under(voice, clefs));
    }

    /** How many notes lie beyond the first ledger lines. */
    static int outside(Score voice) {
        int count = 0;
        for (Ambitus stretch : Ambitus.of(voice)) {
            count += stretch.outside(voice.staffLines(), MARGIN);
        }
        return count;
    }

    private static List<Ambitus> clefs(Score voice) {
        List<Ambitus> stretches = Ambitus.of(voice);
        return stretches.subList(voice.clef() == null ? 1 : 0, stretches.size());
    }

    /** The books draw each B flat where it comes, so a clef gains a flat only from a transposition. */
    private static Clef choose(List<Ambitus> stretches, int staffLines, boolean transposed) {
        boolean hadFlat = false;
        int flats = 0;
        int naturals = 0;
        for (Ambitus stretch : stretches) {
            Clef clef = Objects.requireNonNull(stretch.clef());
            hadFlat |= clef.flat();
            for (Note note : stretch.notes()) {
                if (clef.pitchOf(note).step() == Pitch.Step.B) {
                    flats += note.alteration() == Alteration.FLAT ? 1 : 0;
                    naturals += note.alteration() == Alteration.FLAT ? 0 : 1;
                }
            }
        }
        Clef best = Ambitus.bestClef(stretches, staffLines);
        return new Clef(Origin.NONE, best.letter(), best.line(), transposed ? flats > naturals : hadFlat);
    }

    /** Takes out each clef that changes nothing, with the custos that led to it. */
    private static Score withoutRepeatedClefs(Score voice) {
        Clef inForce = voice.clef() == null ? null : voice.clef().withOrigin(Origin.NONE);
        List<Syllable> syllables = new ArrayList<>();
        for (Syllable syllable : voice.syllables()) {
            List<Item> music = new ArrayList<>();
            for (Item item : syllable.music()) {
                if (item instanceof Clef clef && clef.withOrigin(Origin.NONE).equals(inForce)) {
                    removeLastCustos(music);
                } else {
                    inForce = item instanceof Clef clef ? clef.withOrigin(Origin.NONE) : inForce;
                    music.add(item);
                }
            }
            syllables.add(syllable.withMusic(music));
        }
        return voice.withSyllables(syllables);
    }

    private static void removeLastCustos(List<Item> music) {
        for (int i = music.size() - 1; i >= Math.max(0, music.size() - 4); i--) {
            if (music.get(i) instanceof Element || music.get(i) instanceof Break) {
                return;
            } else if (music.get(i) instanceof Custos) {
                music.remove(i);
                return;
            }
        }
    }
}
