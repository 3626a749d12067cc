package org.quadrata.gabc;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.quadrata.model.Alteration;
import org.quadrata.model.Bar;
import org.quadrata.model.Break;
import org.quadrata.model.Clef;
import org.quadrata.model.Custos;
import org.quadrata.model.Element;
import org.quadrata.model.Gap;
import org.quadrata.model.Glyph;
import org.quadrata.model.Head;
import org.quadrata.model.Item;
import org.quadrata.model.Lyric;
import org.quadrata.model.Metadata;
import org.quadrata.model.Note;
import org.quadrata.model.Origin;
import org.quadrata.model.Score;
import org.quadrata.model.Sign;
import org.quadrata.model.Space;
import org.quadrata.model.Syllable;
import org.quadrata.model.Text;

/** Makes scores with no regard for what gabc can say: any type on any notes, any height, any text. */
final class ForeignScores {
    private final Random random;

    private ForeignScores(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Score score(long seed) {
        return new ForeignScores(seed).score();
    }

    private Score score() {
        List<Syllable> syllables = new ArrayList<>();
        for (int i = random.nextInt(6); i >= 0; i--) {
            List<Item> music = new ArrayList<>();
            for (int j = random.nextInt(4); j > 0; j--) {
                music.add(item());
            }
            syllables.add(new Syllable(
                    Origin.NONE,
                    List.of(new Lyric(text(), any(Lyric.Place.values()))),
                    random.nextInt(5) == 0 ? text() : Text.EMPTY,
                    random.nextInt(5) == 0 ? text() : Text.EMPTY,
                    music,
                    Set.of(any(Syllable.Mark.values()))));
        }
        Metadata metadata = Metadata.EMPTY
                .withHeaders(List.of(new Metadata.Header(letters(), letters())))
                .withAnnotations(List.of(new Metadata.Annotation(1 + random.nextInt(3), text())));
        return new Score(metadata, 4, clef(), syllables);
    }

    private Text text() {
        List<Text.Run> runs = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            runs.add(new Text.Run(Text.Kind.PLAIN, letters(), Set.of(any(Text.Style.values()))));
        }
        return new Text(runs);
    }

    private String letters() {
        StringBuilder letters = new StringBuilder();
        String choices = "aaeeb  ()[]{}<>$%|;;:\\\n-é";
        for (int i = random.nextInt(7); i > 0; i--) {
            letters.append(choices.charAt(random.nextInt(choices.length())));
        }
        return letters.toString();
    }

    private Item item() {
        return switch (random.nextInt(14)) {
            case 0 -> new Bar(Origin.NONE, any(Bar.Kind.values()), Set.of(any(Bar.Mark.values())));
            case 1 -> clef();
            case 2 -> new Break(Origin.NONE, any(Break.Kind.values()), any(Break.CustosRule.values()));
            case 3 -> new Custos(Origin.NONE, random.nextBoolean() ? null : random.nextInt(30) - 10);
            case 4 -> space();
            case 5 -> new Gap(Origin.NONE, "");
            default -> element();
        };
    }

    private Space space() {
        return new Space(any(Space.Kind.values()), random.nextBoolean(), 1);
    }

    private Clef clef() {
        return new Clef(Origin.NONE, any(Clef.Letter.values()), 1 + random.nextInt(4), random.nextInt(4) == 0);
    }

    private Element element() {
        List<Element.Part> parts = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            List<Note> notes = new ArrayList<>();
            for (int j = random.nextInt(4); j >= 0; j--) {
                notes.add(note());
            }
            parts.add(new Glyph(Origin.NONE, any(Glyph.Type.values()), notes, random.nextInt(8) == 0, ""));
            if (random.nextInt(8) == 0) {
                parts.add(space());
            }
        }
        return new Element(Origin.NONE, parts, "");
    }

    private Note note() {
        Head head = random.nextInt(3) > 0
                ? Head.PUNCTUM
                : new Head(
                        any(Head.Shape.values()),
                        any(Head.Liquescence.values()),
                        any(Head.Lean.values()),
                        random.nextInt(6) == 0,
                        random.nextInt(6) == 0);
        List<Sign> signs = new ArrayList<>();
        while (random.nextInt(4) == 0) {
            Sign.Side side = any(Sign.Side.values());
            signs.add(any(new Sign[] {
                new Sign.Mora(side),
                new Sign.Ictus(side, random.nextBoolean()),
                new Sign.Episema(side, any(Sign.Episema.Width.values()), random.nextBoolean()),
                new Sign.Choral(letters(), false),
                new Sign.Span(
                        any(Sign.Span.Kind.values()),
                        side,
                        any(Sign.Span.Edge.values()),
                        any(Sign.Span.Anchor.values()),
                        "")
            }));
        }
        Alteration alteration = random.nextInt(6) == 0 ? any(Alteration.values()) : Alteration.NATURAL;
        return new Note(Origin.NONE, random.nextInt(13) - 3, alteration, head, signs);
    }

    private <T> T any(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
