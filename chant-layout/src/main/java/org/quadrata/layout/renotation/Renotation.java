package org.quadrata.layout.renotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quadrata.layout.breaking.Justifier;
import org.quadrata.layout.breaking.Setting;
import org.quadrata.layout.breaking.Span;
import org.quadrata.layout.neume.sheet.Shaped;
import org.quadrata.layout.resolve.Part;
import org.quadrata.layout.resolve.Piece;
import org.quadrata.layout.spacing.Compositor;
import org.quadrata.layout.spacing.Link;
import org.quadrata.layout.spacing.Strip;
import org.quadrata.layout.spacing.Tension;
import org.quadrata.layout.style.Style;
import org.quadrata.model.Origin;
import org.quadrata.model.internal.Report;
import org.quadrata.model.option.PageOptions;
import org.quadrata.model.option.SpacingOptions;

/** Spacing by a manuscript and by a user's pins. It changes nothing unless the options ask for one of them. */
public final class Renotation {
    /** In staff spaces: added to a gap to give its willingness to change, so that wide gaps take most of any slack. */
    private static final double LEAST_GIVE = 0.3;

    /** How much more firmly the gaps after the clef and before the custos are held than others. */
    private static final double END_FIRMNESS = 100;

    /** A manuscript's line that fills less than this share of ours keeps its own length. */
    private static final double FILLS = 0.95;

    /** In staff spaces: how far a syllable may move from under its notes, as a scribe's do, and how willingly. */
    private static final double SLIDE = 2;

    private static final double TEXT_GIVE = 20;

    private final List<Part> parts = new ArrayList<>();
    private final List<Pins> pins = new ArrayList<>();
    private final Style style;
    private final Report report;
    private final boolean scribal;

    public Renotation(List<Part> plain, Style style, Report report) {
        this.style = style;
        this.report = report;
        boolean wanted =
                plain.size() == 1 && style.options().get(SpacingOptions.SPACING) != SpacingOptions.Spacing.PLAIN;
        double sourceSpace = wanted ? Zones.staffSpace(plain.get(0).score()) : 0;
        this.scribal = sourceSpace > 0;
        if (wanted && !scribal) {
            report.warnOnce(
                    Origin.NONE,
                    "layout.no-zones",
                    "the score has no facsimile zones, so it is spaced in the plain way",
                    "--spacing is for MEI with a <facsimile>");
        }
        Map<String, Double> asked = Pins.parse(style.options().get(SpacingOptions.PIN), report);
        for (Part part : plain) {
            Pins found = Pins.find(part, asked, style);
            Part spaced = scribal ? ScribalGaps.apply(part, sourceSpace, style) : part;
            pins.add(found);
            parts.add(found.gaps().isEmpty() ? spaced : found.apply(spaced));
        }
        for (String id : asked.keySet()) {
            report.warnOnce(
                    Origin.NONE,
                    "layout.pin",
                    "no neume, bar or syllable has the id '" + id + "', so nothing is pinned there",
                    "the ids are those of the SVG's groups");
        }
    }

    /** The parts with the gaps that lines are to be broken by. */
    public List<Part> parts() {
        return parts;
    }

    /** The line with its distances as near to the wanted ones as its length and its symbols allow. */
    public Setting refine(Strip strip, Setting line) {
        Span span = line.span();
        if (parts.size() > 1 || span.from() == span.to() || !(pins.get(0).lieIn(span) || scribal)) {
            return line;
        }
        List<Link> links = links(strip, span);
        List<Programme.Bound> pinned = new ArrayList<>();
        List<Programme.Soft> soft = soft(span, pinned);
        double natural = 0;
        for (Programme.Soft edge : soft) {
            natural += edge.length();
        }
        PageOptions.Breaks breaks = style.options().get(PageOptions.BREAKS);
        boolean endless = breaks == PageOptions.Breaks.NONE;
        double length = endless ? Double.POSITIVE_INFINITY : line.right() - line.left();
        List<Programme.Bound> hard = new ArrayList<>();
        boolean ownLength = endless
                || (scribal
                        && natural < FILLS * length
                        && strip.cut(span.to()).isSources()
                        && breaks != PageOptions.Breaks.AUTO);
        if (!ownLength && !Justifier.isRagged(strip, span.to())) {
            hard.add(Programme.Bound.exactly(0, soft.size(), length));
            soft = stretched(soft, length - natural);
        }
        hard.addAll(pinned);
        Programme.Solution solved = new SymbolGraph(soft, hard, links, length).solve();
        if (solved == null) {
            if (!pinned.isEmpty()) {
                report.warnOnce(
                        Origin.NONE,
                        "layout.pin",
                        "a pinned gap is too narrow for the text under it, and is widened",
                        "pin a wider gap");
            }
            return line;
        }
        return new Setting(
                span,
                line.left(),
                ownLength ? solved.place(soft.size()) : length,
                solved.innerPlaces(),
                solved.innerSlides());
    }

    /** What keeps the line's symbols from overlapping, numbered as the graph numbers them. */
    private static List<Link> links(Strip strip, Span span) {
        List<Link> links = new ArrayList<>();
        Compositor compositor = new Compositor(strip, span.from(), span.to(), Tension.TIGHTEST, links);
        for (int slice = span.from(); slice < span.to(); slice++) {
            compositor.advance();
        }
        compositor.width();
        List<Link> renumbered = new ArrayList<>();
        for (Link link : links) {
            int from = link.from() == Link.START ? 0 : link.from() - span.from() + 1;
            renumbered.add(new Link(
                    from, link.to() - span.from() + 1, link.distance(), link.hyphen(), link.fromText(), link.toText()));
        }
        return renumbered;
    }

    /** The distances that the notes alone want, whatever their text; adds the hard edge of each pin. */
    private List<Programme.Soft> soft(Span span, List<Programme.Bound> pinned) {
        Part part = parts.get(0);
        int closing = part.closingCustos(span.from(), span.to());
        List<Programme.Soft> soft = new ArrayList<>();
        double reach = part.clefWidth(span.from());
        int previous = 0;
        for (Piece piece : part.pieces().subList(span.from(), span.to())) {
            if (piece.kind() == Piece.Kind.TEXT
                    || piece.number() == closing
                    || (soft.isEmpty() && part.opensLine(piece.number()))) {
                soft.add(edge(0, previous == 0 ? 0 : style.space(), 1, Double.POSITIVE_INFINITY));
                continue;
            }
            Shaped shape = piece.forms().onLineFrom(span.from());
            double gap =
                    previous == 0 ? style.gaps().clef().natural() : piece.gap().natural();
            double length = reach + gap + shape.centre();
            soft.add(edge(length, gap, previous == 0 || piece.gap().stretch() == 0 ? END_FIRMNESS : 1, SLIDE));
            if (previous > 0 && pins.get(0).gaps().containsKey(piece.number())) {
                pinned.add(Programme.Bound.exactly(previous, soft.size(), length));
            }
            reach = shape.width() - shape.centre();
            previous = soft.size();
        }
        double custos = part.custosWidth(span.from(), span.to());
        soft.add(edge(reach + (custos > 0 ? style.gaps().custos() + custos : 0), 0, END_FIRMNESS, 0));
        return soft;
    }

    private Programme.Soft edge(double length, double gap, double firmness, double slide) {
        return new Programme.Soft(
                length,
                firmness / (Math.max(0, gap) + LEAST_GIVE * style.space()),
                scribal ? slide * style.space() : 0,
                1 / (TEXT_GIVE * style.space()));
    }

    /**
     * Shares out the slack as the hard edge over the whole line would. The optimum is the same, and a line that is
     * solved in several windows is stretched evenly.
     */
    private static List<Programme.Soft> stretched(List<Programme.Soft> soft, double slack) {
        double give = 0;
        for (Programme.Soft edge : soft) {
            give += 1 / edge.weight();
        }
        List<Programme.Soft> stretched = new ArrayList<>();
        for (Programme.Soft edge : soft) {
            stretched.add(new Programme.Soft(
                    edge.length() + slack / give / edge.weight(), edge.weight(), edge.slide(), edge.slideWeight()));
        }
        return stretched;
    }
}
