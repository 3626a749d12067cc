package org.quadrata.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Accidental;
import org.quadrata.model.Alteration;
import org.quadrata.model.Bar;
import org.quadrata.model.Clef;
import org.quadrata.model.Element;
import org.quadrata.model.Glyph;
import org.quadrata.model.Item;
import org.quadrata.model.Note;
import org.quadrata.model.Pitch;
import org.quadrata.model.Score;
import org.quadrata.model.Syllable;

/**
 * Works out what sounds from what is drawn. An accidental holds at its position to the end of the word, the next bar
 * or the next clef; a clef's flat holds for every B.
 */
public final class Sounding {
    private final Map<Integer, Alteration> inForce = new HashMap<>();
    private @Nullable Clef clef;

    private Sounding(@Nullable Clef clef) {
        this.clef = clef;
    }

    /** The score with each note's alteration set by its clef and accidentals. */
    public static Score infer(Score score) {
        List<Score> voices = new ArrayList<>();
        for (Score voice : score.otherVoices()) {
            voices.add(voice.withSyllables(new Sounding(voice.clef()).syllables(voice, score)));
        }
        return score.withSyllables(new Sounding(score.clef()).syllables(score, score))
                .withOtherVoices(voices);
    }

    private List<Syllable> syllables(Score voice, Score words) {
        List<Syllable> syllables = new ArrayList<>();
        for (Syllable syllable : voice.syllables()) {
            int index = syllables.size();
            if (index < words.syllables().size()
                    && words.syllables().get(index).lyric().place().startsWord()) {
                inForce.clear();
            }
            List<Item> music = new ArrayList<>();
            for (Item item : syllable.music()) {
                if (item instanceof Clef next) {
                    clef = next;
                }
                if (item instanceof Clef || item instanceof Bar) {
                    inForce.clear();
                }
                music.add(item instanceof Element element ? element(element) : item);
            }
            syllables.add(syllable.withMusic(music));
        }
        return syllables;
    }

    private Element element(Element element) {
        List<Element.Part> parts = new ArrayList<>();
        for (Element.Part part : element.parts()) {
            if (part instanceof Accidental accidental) {
                inForce.put(accidental.position(), accidental.alteration());
            }
            parts.add(part instanceof Glyph glyph ? glyph(glyph) : part);
        }
        return element.withParts(parts);
    }

    private Glyph glyph(Glyph glyph) {
        List<Note> notes = new ArrayList<>();
        for (Note note : glyph.notes()) {
            boolean flat = clef != null && clef.flat() && clef.pitchOf(note).step() == Pitch.Step.B;
            notes.add(note.withPitch(
                    note.position(),
                    inForce.getOrDefault(note.position(), flat ? Alteration.FLAT : Alteration.NATURAL)));
        }
        return glyph.withNotes(notes);
    }
}
