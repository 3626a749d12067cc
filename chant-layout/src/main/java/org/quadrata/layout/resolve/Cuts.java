package org.quadrata.layout.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Accidental;
import org.quadrata.model.Bar;
import org.quadrata.model.Break;
import org.quadrata.model.Custos;
import org.quadrata.model.Directive;
import org.quadrata.model.Element;
import org.quadrata.model.Glyph;
import org.quadrata.model.Item;
import org.quadrata.model.Note;
import org.quadrata.model.Score;
import org.quadrata.model.Space;
import org.quadrata.model.Syllable;
import org.quadrata.model.Text;

/** Judges each place between two tokens as the end of a line. */
final class Cuts {
    private final Score score;
    private final List<Token> tokens;

    /** For each syllable, the first syllable of the Euouae, no-break area or centred translation that holds it. */
    private final int[] heldFrom;

    private Cuts(Score score, List<Token> tokens) {
        this.score = score;
        this.tokens = tokens;
        this.heldFrom = heldFrom(score.syllables());
    }

    static List<Cut> of(Score score, List<Token> tokens) {
        Cuts judge = new Cuts(score, tokens);
        List<Cut> cuts = new ArrayList<>(tokens.size());
        boolean held = false;
        boolean overlaid = false;
        Token onStaff = null;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            held &= !Distances.has(token, Directive.Kind.NO_BREAK_END);
            Cut.Place place = i == 0 || i == tokens.size() - 1 ? Cut.Place.FULL_BAR : judge.place(onStaff, i);
            cuts.add(judge.cut(i, held || overlaid ? place.orWorse(Cut.Place.HELD) : place));
            held = (held || Distances.has(token, Directive.Kind.NO_BREAK_START))
                    && !Distances.has(token, Directive.Kind.NO_BREAK_END);
            overlaid = (overlaid || Distances.has(token, Directive.Kind.ZERO_WIDTH_START))
                    && !Distances.has(token, Directive.Kind.ZERO_WIDTH_END);
            for (Directive directive : Directives.in(token)) {
                held = directive.kind() == Directive.Kind.NO_BREAK_START
                        || (held && directive.kind() != Directive.Kind.NO_BREAK_END);
            }
            onStaff = token.kind() == Piece.Kind.TEXT ? onStaff : token;
        }
        return cuts;
    }

    static boolean startsWord(Score score, Token before, Token token) {
        return before.syllable() != token.syllable()
                && score.syllables().get(token.syllable()).lyric().place().startsWord();
    }

    static Cut.Place after(Bar bar) {
        return switch (bar.kind()) {
            case VIRGULA, MINIMIS, MINIMA -> Cut.Place.SMALL_BAR;
            case MAIOR, MAIOR_DOTTED, FINALIS -> Cut.Place.FULL_BAR;
            default -> Cut.Place.HALF_BAR;
        };
    }

    private Cut cut(int index, Cut.Place place) {
        Break encoded = null;
        Custos scribes = null;

        for (Item item : tokens.get(index).between()) {
            if (item instanceof Break end && (encoded == null || !Cut.isSources(end))) {
                encoded = end;
            } else if (item instanceof Custos custos) {
                scribes = custos;
            } else if (item instanceof Space space && (space.unbreakable() || space.factor() < 0)) {
                place = place.orWorse(Cut.Place.HELD);
            }
        }
        boolean noCustos = Distances.has(tokens.get(index), Directive.Kind.NO_CUSTOS);
        for (Directive directive : index == 0 ? List.<Directive>of() : Directives.in(tokens.get(index - 1))) {
            noCustos |= directive.kind() == Directive.Kind.NO_CUSTOS;
        }
        boolean crowded = kind(index - 1) == Piece.Kind.NOTES
                && (kind(index - 2) == Piece.Kind.BAR || kind(index + 1) == Piece.Kind.BAR);
        return new Cut(place, crowded, encoded, scribes, noCustos);
    }

    private Piece.Kind kind(int index) {
        return index < 0 || index >= tokens.size()
                ? Piece.Kind.TEXT
                : tokens.get(index).kind();
    }

    private Cut.Place place(@Nullable Token onStaff, int index) {
        Token before = tokens.get(index - 1);
        Token token = tokens.get(index);
        if (token.kind() == Piece.Kind.BAR || token.kind() == Piece.Kind.CUSTOS) {
            // A run of bars with no notes among them has to break somewhere.
            return before.kind() == token.kind() ? Cut.Place.HELD : Cut.Place.NEVER;
        } else if (before.kind() == Piece.Kind.CLEF || endsInAccidental(before)) {
            return before.kind() == token.kind() && token.kind() != Piece.Kind.NOTES ? Cut.Place.HELD : Cut.Place.NEVER;
        }
        if (isBracket(before, Directive.Kind.BRACKET_START) || isBracket(token, Directive.Kind.BRACKET_END)) {
            return Cut.Place.HELD;
        }
        Cut.Place place =
                onStaff != null && onStaff.item() instanceof Bar bar ? after(bar) : betweenNotes(before, token);
        if (token.kind() == Piece.Kind.TEXT && kind(index + 1) == Piece.Kind.BAR) {
            place = Cut.Place.HELD;
        } else if (token.kind() == Piece.Kind.TEXT && before.kind() == Piece.Kind.NOTES) {
            place = Cut.Place.RUBRIC;
        } else if (before.kind() == Piece.Kind.TEXT
                && token.kind() == Piece.Kind.NOTES
                && kind(index - 2) == Piece.Kind.BAR
                && isRubric(before)) {
            place = Cut.Place.RUBRIC;
        }
        return heldFrom[token.syllable()] <= before.syllable() ? place.orWorse(Cut.Place.HELD) : place;
    }

    private static boolean isBracket(Token token, Directive.Kind side) {
        return token.item() instanceof Directive directive && directive.kind() == side;
    }

    /** Such as "Ps." or a versicle sign, which introduce what follows, unlike an asterisk. */
    private boolean isRubric(Token token) {
        return score.syllables().get(token.syllable()).lyric().text().plain().indexOf('.') >= 0;
    }

    private boolean endsClause(Token token) {
        List<Text.Run> runs =
                score.syllables().get(token.syllable()).lyric().text().runs();
        String last = runs.isEmpty() ? "" : runs.get(runs.size() - 1).content();
        return token.kind() == Piece.Kind.NOTES
                && !last.isEmpty()
                && ",;:.!?".indexOf(last.charAt(last.length() - 1)) >= 0;
    }

    private Cut.Place betweenNotes(Token before, Token token) {
        if (before.syllable() != token.syllable()) {
            return !startsWord(score, before, token)
                    ? Cut.Place.SYLLABLE
                    : endsClause(before) ? Cut.Place.CLAUSE : Cut.Place.WORD;
        }
        Cut.Place place = Cut.Place.ELEMENT;
        for (Item item : token.between()) {
            if (item instanceof Space space && space.kind() == Space.Kind.WIDE) {
                place = Cut.Place.TYPED_SPACE;
            } else if (item instanceof Space space && space.kind() == Space.Kind.LARGER) {
                place = Cut.Place.LARGER_SPACE;
            }
        }
        List<Note> left = before.notes();
        List<Note> right = token.notes();
        boolean repeated = !left.isEmpty()
                && !right.isEmpty()
                && left.get(left.size() - 1).position() == right.get(0).position();
        return repeated ? Cut.Place.REPEATED_NOTES : place;
    }

    private static boolean endsInAccidental(Token token) {
        boolean accidental = false;
        if (token.item() instanceof Element element) {
            for (Element.Part part : element.parts()) {
                accidental = part instanceof Accidental || (accidental && !(part instanceof Glyph));
            }
        }
        return accidental;
    }

    private static int[] heldFrom(List<Syllable> syllables) {
        int[] from = new int[syllables.size()];
        int open = Integer.MAX_VALUE;
        int translated = Integer.MAX_VALUE;
        for (int i = 0; i < from.length; i++) {
            Set<Syllable.Mark> marks = syllables.get(i).marks();
            if (marks.contains(Syllable.Mark.EUOUAE_START) || marks.contains(Syllable.Mark.NO_BREAK_START)) {
                open = Math.min(open, i);
            }
            from[i] = open;
            if (marks.contains(Syllable.Mark.EUOUAE_END) || marks.contains(Syllable.Mark.NO_BREAK_END)) {
                open = Integer.MAX_VALUE;
            }
            if (marks.contains(Syllable.Mark.TRANSLATION_END)) {
                hold(from, translated, i);
                translated = Integer.MAX_VALUE;
            } else if (!syllables.get(i).translation().isEmpty()) {
                translated = i;
            }
            if (endsEuouae(syllables, i)) {
                hold(from, i - "euouae".length() + 1, i);
            }
        }
        return from;
    }

    private static void hold(int[] from, int first, int last) {
        for (int i = first; i <= last; i++) {
            from[i] = Math.min(from[i], first);
        }
    }

    /** Most transcribers do not mark an Euouae, but its six vowels give it away. */
    private static boolean endsEuouae(List<Syllable> syllables, int last) {
        String vowels = "euouae";
        for (int i = 0; i < vowels.length(); i++) {
            List<Text.Run> runs = last < i
                    ? List.of()
                    : syllables.get(last - i).lyric().text().runs();
            String text = runs.size() == 1 ? runs.get(0).content() : "";
            if (text.isEmpty()
                    || text.length() > (text.endsWith(".") ? 2 : 1)
                    || Character.toLowerCase(text.charAt(0)) != vowels.charAt(vowels.length() - 1 - i)) {
                return false;
            }
        }
        return true;
    }
}
