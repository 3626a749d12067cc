package org.quadrata.layout.neume;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrata.drawing.Graphic;
import org.quadrata.drawing.Ink;
import org.quadrata.fonts.Box;
import org.quadrata.fonts.neume.Symbol;
import org.quadrata.layout.neume.glyph.Hand;
import org.quadrata.layout.neume.line.Spans;
import org.quadrata.layout.neume.line.StaffLines;
import org.quadrata.layout.neume.sheet.Piece;
import org.quadrata.layout.neume.sheet.Placed;
import org.quadrata.layout.neume.sheet.Ruling;
import org.quadrata.layout.neume.sheet.Shaped;
import org.quadrata.layout.neume.sheet.Sheet;
import org.quadrata.layout.neume.sheet.Style;
import org.quadrata.layout.neume.sign.Bracketed;
import org.quadrata.layout.neume.sign.Divisio;
import org.quadrata.layout.neume.sign.Editorial;
import org.quadrata.layout.neume.sign.EpisemaBlocks;
import org.quadrata.layout.neume.sign.EpisemaChains;
import org.quadrata.layout.neume.sign.Marks;
import org.quadrata.model.Accidental;
import org.quadrata.model.Bar;
import org.quadrata.model.Clef;
import org.quadrata.model.Directive;
import org.quadrata.model.Element;
import org.quadrata.model.Gap;
import org.quadrata.model.Origin;
import org.quadrata.model.Pitch;
import org.quadrata.model.Score;
import org.quadrata.model.Space;

/** Draws everything on the staff, leaving to its hand what differs between notations. */
final class StaffShaper implements Shaper {
    private static final double GAP_DOT = 0.16;
    private static final double GAP_DOT_PITCH = 0.42;

    private final Style style;
    private final Hand hand;
    private final EpisemaBlocks blocks;
    private final EpisemaChains chains;
    private final Bracketed bracketed;

    StaffShaper(Style style, Hand hand, Score score) {
        this.style = style;
        this.hand = hand;
        blocks = new EpisemaBlocks(score);
        chains = new EpisemaChains(score);
        bracketed = new Bracketed(score);
    }

    @Override
    public int staffLines() {
        return style.ruling().lines();
    }

    @Override
    public double staffHeight() {
        return (staffLines() - 1) * style.ruling().space();
    }

    @Override
    public Shaped element(Element element, Context context) {
        return new ElementSetter(style, hand, bracketed, element, context).set(blocks, chains);
    }

    @Override
    public Shaped accidental(Accidental accidental, @Nullable Clef clef) {
        return element(new Element(Origin.NONE, List.of(accidental), ""), Context.alone(clef));
    }

    @Override
    public Shaped directive(Directive directive) {
        return Editorial.isBracket(directive) || Marks.isLedger(directive)
                ? element(new Element(Origin.NONE, List.of(directive), ""), Context.alone(null))
                : Shaped.NOTHING;
    }

    @Override
    public Shaped bar(Bar bar) {
        Sheet sheet = new Sheet(style);
        double x = indent(bar.origin());
        List<Graphic> drawings = new Divisio(bar, sheet).draw(x);
        // A brace overhangs its bar, over the gaps on either side.
        double overhang = bar.marks().contains(Bar.Mark.BRACE)
                ? Math.max(0, x - sheet.bounds().left())
                : 0;
        Graphic.Group group = new Graphic.Group("bar", bar.origin().id(), edited(bar.origin(), drawings, sheet));
        double width = sheet.bounds().right() - overhang;
        return sheet.finish(List.of(group), width, width / 2, List.of());
    }

    @Override
    public Shaped clef(Clef clef) {
        return clef(clef.origin(), hand.clef(clef));
    }

    @Override
    public Shaped clefChange(@Nullable Clef from, Clef to) {
        return clef(to.origin(), hand.clefChange(from, to));
    }

    private Shaped clef(Origin origin, List<Hand.ClefPiece> pieces) {
        if (pieces.isEmpty()) {
            return Shaped.NOTHING;
        }
        Sheet sheet = new Sheet(style);
        List<Graphic> drawings = new ArrayList<>();
        for (Hand.ClefPiece each : pieces) {
            Piece piece = each.piece().moved(indent(origin), 0);
            drawings.add(sheet.stamp(piece, style.inks().of(origin.evidence())));
            if (each.accidental() && hand.joins()) {
                sheet.mask(piece);
            }
        }
        return sheet.finish(new Graphic.Group("clef", origin.id(), edited(origin, drawings, sheet)));
    }

    @Override
    public Shaped custos(Origin origin, int position, @Nullable Pitch pitch) {
        Symbol symbol = hand.custos(position);
        if (symbol == null) {
            return Shaped.NOTHING;
        }
        Sheet sheet = new Sheet(style);
        Piece piece = new Piece(style.font().figure(symbol), indent(origin), Ruling.y(position));
        List<Graphic> drawings =
                edited(origin, List.of(sheet.stamp(piece, style.inks().of(origin.evidence()))), sheet);
        sheet.ledgers(position, piece.x(), piece.box().right());
        Map<String, String> attributes = pitch == null ? Map.of() : Map.of("data-pitch", pitch.toString());
        return sheet.finish(new Graphic.Group("custos", origin.id(), attributes, 0, 0, drawings));
    }

    /** Three dots in square brackets, in the middle space. */
    @Override
    public Shaped gap(Gap gap) {
        Sheet sheet = new Sheet(style);
        Ink ink = style.inks().note;
        double scale = style.measures().signScale;
        double y = Ruling.y((style.ruling().top() / 2) | 1);
        Box held = new Box(0, y - 0.5, 0, y + 0.5);
        List<Graphic> drawings = new ArrayList<>();
        drawings.add(Editorial.bracket(0, held, true, sheet));
        double x = Editorial.bracketRoom(style);
        for (int i = 0; i < 3; i++) {
            drawings.add(sheet.stamp(
                    new Piece(style.font().figure(Symbol.DOT), x + i * GAP_DOT_PITCH * scale, y, GAP_DOT * scale),
                    ink));
        }
        drawings.add(Editorial.bracket(sheet.bounds().right() + Editorial.GAP / 2, held, false, sheet));
        return sheet.finish(new Graphic.Group("gap", gap.origin().id(), drawings));
    }

    @Override
    public double space(Space space) {
        return style.measures().of(space) * style.ruling().space();
    }

    @Override
    public Graphic.Group staff(double left, double right, List<Placed> shapes) {
        return new StaffLines(style, left, right, shapes).staff();
    }

    @Override
    public List<Graphic> across(double left, double right, List<Placed> shapes) {
        List<Graphic> drawings = new ArrayList<>(new StaffLines(style, left, right, shapes).ledgers());
        drawings.addAll(new Spans(style, right, shapes).draw());
        return drawings;
    }

    /** The room before a clef, bar or custos for the bracket that says it was supplied. */
    private double indent(Origin origin) {
        return origin.evidence() == Origin.Evidence.SUPPLIED ? Editorial.bracketRoom(style) + Editorial.GAP : 0;
    }

    private static List<Graphic> edited(Origin origin, List<Graphic> drawings, Sheet sheet) {
        Box box = sheet.bounds();
        List<Graphic> all = new ArrayList<>(drawings);
        if (origin.evidence() == Origin.Evidence.SUPPLIED) {
            all.add(Editorial.bracket(0, box, true, sheet));
            all.add(Editorial.bracket(box.right() + 1.5 * Editorial.GAP, box, false, sheet));
        } else {
            all.addAll(Editorial.over(origin.evidence(), box, sheet));
        }
        return all;
    }
}
