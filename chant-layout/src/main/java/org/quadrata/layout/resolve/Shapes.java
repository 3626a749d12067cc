package org.quadrata.layout.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrata.layout.neume.Context;
import org.quadrata.layout.neume.Shaper;
import org.quadrata.layout.neume.glyph.Key;
import org.quadrata.layout.neume.sheet.Shaped;
import org.quadrata.model.Bar;
import org.quadrata.model.Break;
import org.quadrata.model.Clef;
import org.quadrata.model.Custos;
import org.quadrata.model.Directive;
import org.quadrata.model.Element;
import org.quadrata.model.Gap;
import org.quadrata.model.Item;
import org.quadrata.model.Note;
import org.quadrata.model.Score;

/** Shapes each token in the company of its neighbours. */
final class Shapes {
    private Shapes() {}

    static List<Forms> of(Score score, List<Token> tokens, List<Guide> guides, Key key, Shaper shaper) {
        List<Forms> forms = new ArrayList<>(tokens.size());
        Accidentals accidentals = new Accidentals(key);
        Note previous = null;
        int syllable = -1;
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            while (syllable < token.syllable()) {
                if (score.syllables().get(++syllable).lyric().place().startsWord()) {
                    accidentals.endReach();
                }
            }
            Item item = token.item();
            if (item instanceof Element element) {
                Context context = new Context(
                        guides.get(i).clef(),
                        previous,
                        guides.get(i + 1).next(),
                        neighbour(tokens, i, i - 1),
                        neighbour(tokens, i, i + 1));
                forms.add(accidentals.forms(element, i, context, shaper));
                List<Note> notes = element.notes();
                previous = notes.isEmpty() ? previous : notes.get(notes.size() - 1);
            } else if (item instanceof Bar bar) {
                accidentals.endReach();
                forms.add(Forms.of(shaper.bar(bar)));
            } else if (item instanceof Clef clef) {
                accidentals.newClef();
                forms.add(Forms.of(shaper.clefChange(guides.get(i).clef(), clef)));
            } else if (item instanceof Directive directive) {
                forms.add(Forms.of(shaper.directive(directive)));
            } else if (item instanceof Custos custos) {
                forms.add(Forms.of(guides.get(i).custos(custos, score.staffLines(), shaper)));
            } else {
                forms.add(Forms.of(item instanceof Gap gap ? shaper.gap(gap) : Shaped.NOTHING));
            }
        }
        forms.add(Forms.of(Shaped.NOTHING));
        return forms;
    }

    private static @Nullable Element neighbour(List<Token> tokens, int index, int other) {
        if (other < 0 || tokens.get(other).syllable() != tokens.get(index).syllable()) {
            return null;
        }
        for (Item item : tokens.get(Math.max(index, other)).between()) {
            if (item instanceof Break end && !Cut.isSources(end)) {
                return null;
            }
        }
        return tokens.get(other).item() instanceof Element element ? element : null;
    }
}
