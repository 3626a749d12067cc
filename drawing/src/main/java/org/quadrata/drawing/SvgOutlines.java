package org.quadrata.drawing;

import java.util.HashMap;
import java.util.Map;
import org.quadrata.fonts.Outline;

/** The outlines of one SVG, each defined once at each of its sizes. */
final class SvgOutlines {
    /** Neumes are joined from parts, which must meet exactly. */
    static final int FINE = 1;

    /** A hundredth of a point is about the grid that a text font is drawn on. */
    static final int COARSE = 10;

    private final SvgIds ids;
    private final Map<Outline, Map<Double, String>> defined = new HashMap<>();
    private final Markup definitions = new Markup();

    SvgOutlines(SvgIds ids) {
        this.ids = ids;
    }

    /** The reference to an outline at a size. */
    String reference(Outline outline, double scale, int grid) {
        Map<Double, String> sizes = defined.get(outline);
        if (sizes == null) {
            sizes = new HashMap<>();
            defined.put(outline, sizes);
        }
        String reference = sizes.get(scale);
        if (reference == null) {
            String id = ids.ofOutline();
            PathData path = new PathData(grid);
            outline.trace(path, scale, scale, 0, 0);
            definitions
                    .raw("<path")
                    .attribute("id", id)
                    .raw(" d=\"")
                    .raw(path.toString())
                    .raw("\"/>\n");
            reference = "#" + id;
            sizes.put(scale, reference);
        }
        return reference;
    }

    Markup definitions() {
        return definitions;
    }
}
