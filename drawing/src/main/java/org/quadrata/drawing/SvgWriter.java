package org.quadrata.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quadrata.fonts.Box;
import org.quadrata.fonts.Outline;
import org.quadrata.fonts.text.Glyph;
import org.quadrata.fonts.text.ShapedText;

/** Writes a drawing as SVG, whose user unit is the point. */
public final class SvgWriter {
    private static final double MM_PER_POINT = 25.4 / 72;
    private static final String LABEL = "aria-label";

    /** What a graphic inherits: the offset of groups that have no element, the fill, and whether it is labelled. */
    private record Scope(double x, double y, int fill, boolean labelled) {}

    private final SvgSettings settings;
    private final SvgIds ids;
    private final SvgOutlines outlines;
    private final Markup body = new Markup();

    private SvgWriter(Drawing drawing, SvgSettings settings) {
        this.settings = settings;
        ids = new SvgIds(drawing, settings.idPrefix());
        outlines = new SvgOutlines(ids);
    }

    /** The SVG has no XML declaration, so it may stand in a UTF-8 file or inside HTML. */
    public static String write(Drawing drawing, SvgSettings settings) {
        SvgWriter writer = new SvgWriter(drawing, settings);
        writer.graphics(drawing.content(), new Scope(0, 0, Ink.Rgb.BLACK.rgb(), false));
        Markup svg = new Markup();
        svg.raw("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
        if (!settings.viewBox()) {
            svg.raw(" width=\"").number(drawing.width() * MM_PER_POINT).raw("mm\"");
            svg.raw(" height=\"").number(drawing.height() * MM_PER_POINT).raw("mm\"");
        }
        svg.raw(" viewBox=\"0 0 ")
                .number(drawing.width())
                .raw(" ")
                .number(drawing.height())
                .raw("\">\n");
        if (!drawing.title().isEmpty()) {
            svg.raw("<title>").text(drawing.title()).raw("</title>\n");
        }
        if (!settings.css().isEmpty()) {
            svg.raw("<style>").text(settings.css()).raw("</style>\n");
        }
        svg.raw("<defs>\n").raw(writer.outlines.definitions()).raw("</defs>\n");
        return writer.body.after(svg).raw("</svg>\n").toString();
    }

    private void graphics(List<Graphic> graphics, Scope scope) {
        for (Graphic graphic : graphics) {
            if (graphic instanceof Graphic.Group group) {
                group(group, scope);
            } else if (graphic instanceof Graphic.Stamp stamp) {
                if (!stamp.outline().bounds().isEmpty()) {
                    use(stamp.outline(), stamp.scale(), SvgOutlines.FINE, scope.x + stamp.x(), scope.y + stamp.y());
                    fill(stamp.ink().rgb(), scope).raw("/>");
                }
            } else if (graphic instanceof Graphic.TextRun run) {
                text(run, scope);
            } else if (graphic instanceof Graphic.Rule rule) {
                if (!rule.bounds().isEmpty()) {
                    rectangle(rule.bounds().moved(scope.x, scope.y));
                    fill(rule.ink().rgb(), scope).raw("/>");
                }
            } else {
                unpainted(graphic.bounds().moved(scope.x, scope.y), "");
            }
        }
    }

    private void group(Graphic.Group group, Scope scope) {
        double x = scope.x + group.x();
        double y = scope.y + group.y();
        if (isAnonymous(group)) {
            graphics(group.children(), new Scope(x, y, scope.fill, scope.labelled));
            return;
        }
        body.raw("<g").attribute("class", group.role()).attribute("id", ids.ofGroup(group.id()));
        Map<String, String> attributes = new TreeMap<>(group.attributes());
        List<Graphic> own = new ArrayList<>();
        collectOwn(group, own);
        String words = scope.labelled || settings.liveText() ? "" : words(own);
        if (!words.isEmpty()) {
            attributes.putIfAbsent(LABEL, words);
        }
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            body.attribute(attribute.getKey(), attribute.getValue());
        }
        if (x != 0 || y != 0) {
            body.raw(" transform=\"translate(").number(x).raw(" ").number(y).raw(")\"");
        }
        int fill = commonFill(own, scope.fill);
        fill(fill, scope).raw(">");
        graphics(group.children(), new Scope(0, 0, fill, scope.labelled || attributes.containsKey(LABEL)));
        if (settings.boundingBoxes()) {
            unpainted(group.bounds().moved(-group.x(), -group.y()), "bounding-box");
        }
        body.raw("</g>\n");
    }

    private static boolean isAnonymous(Graphic.Group group) {
        return group.role().isEmpty()
                && group.id().isEmpty()
                && group.attributes().isEmpty();
    }

    /** Finds the graphics that will be children of a group's element. */
    private static void collectOwn(Graphic.Group group, List<Graphic> own) {
        for (Graphic child : group.children()) {
            if (child instanceof Graphic.Group inner && isAnonymous(inner)) {
                collectOwn(inner, own);
            } else {
                own.add(child);
            }
        }
    }

    /** The words of a group that holds one line of text and no further group, or else nothing. */
    private static String words(List<Graphic> own) {
        StringBuilder words = new StringBuilder();
        double end = Double.NaN;
        for (Graphic graphic : own) {
            if (graphic instanceof Graphic.Group) {
                return "";
            } else if (graphic instanceof Graphic.TextRun run) {
                // Runs that do not follow one another are labelled one by one.
                if (Math.abs(run.x() - end) > run.text().size() / 8) {
                    return "";
                }
                words.append(run.text().text());
                end = run.x() + run.text().width();
            }
        }
        return words.toString();
    }

    /**
     * The fill to put on a group. Its graphics inherit it, so a CSS rule for the group recolours them. The last ink is
     * taken, since a mask is painted first and must stay white.
     */
    private static int commonFill(List<Graphic> own, int inherited) {
        int fill = inherited;
        for (Graphic graphic : own) {
            Ink ink = graphic instanceof Graphic.Painted painted ? painted.ink() : null;
            if (graphic instanceof Graphic.Group || (ink != null && ink.rgb() == inherited)) {
                return inherited;
            }
            fill = ink == null ? fill : ink.rgb();
        }
        return fill;
    }

    private void text(Graphic.TextRun run, Scope scope) {
        ShapedText text = run.text();
        double x = scope.x + run.x();
        double y = scope.y + run.y();
        boolean label = !scope.labelled && !settings.liveText();
        boolean wrapped = label || run.ink().rgb() != scope.fill;
        if (wrapped) {
            body.raw("<g").attribute(LABEL, label ? text.text() : "");
            fill(run.ink().rgb(), scope).raw(">");
        }
        List<ShapedText.Placed> glyphs = text.glyphs();
        int start = 0;
        for (int i = 0; i < glyphs.size(); i++) {
            Glyph glyph = glyphs.get(i).glyph();
            // The reader's font is as likely to lack the signs that we draw as ours was.
            if (!settings.liveText() || glyph.source() == Glyph.Source.DRAWN) {
                live(text, glyphs.subList(start, i), x, y);
                start = i + 1;
                if (!glyph.outline().bounds().isEmpty()) {
                    use(
                            glyph.outline(),
                            text.size() / Glyph.EM,
                            SvgOutlines.COARSE,
                            x + glyphs.get(i).x(),
                            y);
                    body.attribute(LABEL, settings.liveText() ? glyph.text() : "")
                            .raw("/>");
                }
            }
        }
        live(text, glyphs.subList(start, glyphs.size()), x, y);
        body.raw(wrapped ? "</g>" : "");
    }

    /** The length is given, so that text in a substitute font still keeps its place under the notes. */
    private void live(ShapedText text, List<ShapedText.Placed> glyphs, double x, double y) {
        if (glyphs.isEmpty()) {
            return;
        }
        ShapedText.Placed first = glyphs.get(0);
        ShapedText.Placed last = glyphs.get(glyphs.size() - 1);
        double length = last.x() - first.x() + last.glyph().advance() * text.size() / Glyph.EM;
        String family = text.family().replace("\\", "\\\\").replace("'", "\\'");
        body.raw("<text").attribute("x", x + first.x()).attribute("y", y).attribute("textLength", length);
        body.attribute("font-family", "'" + family + "', 'Times New Roman', serif")
                .attribute("font-size", text.size());
        body.attribute("font-weight", text.style().bold() ? "bold" : "");
        body.attribute("font-style", text.style().italic() ? "italic" : "");
        body.attribute("font-variant", text.style().smallCaps() ? "small-caps" : "");
        body.raw(" xml:space=\"preserve\">");
        for (ShapedText.Placed placed : glyphs) {
            body.text(placed.glyph().text());
        }
        body.raw("</text>");
    }

    private void use(Outline outline, double scale, int grid, double x, double y) {
        body.raw("<use xlink:href=\"")
                .raw(outlines.reference(outline, scale, grid))
                .raw("\"");
        place(x, y);
    }

    private void unpainted(Box box, String role) {
        if (!box.isEmpty()) {
            rectangle(box);
            body.attribute("class", role).raw(" fill=\"none\"/>");
        }
    }

    private void rectangle(Box box) {
        body.raw("<rect");
        place(box.left(), box.top());
        body.attribute("width", box.width()).attribute("height", Math.max(0, box.height()));
    }

    private void place(double x, double y) {
        if (x != 0) {
            body.attribute("x", x);
        }
        if (y != 0) {
            body.attribute("y", y);
        }
    }

    private Markup fill(int rgb, Scope scope) {
        return rgb == scope.fill
                ? body
                : body.attribute(
                        "fill", "#" + Integer.toHexString(1 << 24 | rgb).substring(1));
    }
}
