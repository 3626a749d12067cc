package org.quadrata.layout;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.drawing.Graphic;
import org.quadrata.layout.breaking.Measure;
import org.quadrata.layout.breaking.Setting;
import org.quadrata.layout.spacing.Strip;
import org.quadrata.layout.style.Style;
import org.quadrata.layout.system.Leading;
import org.quadrata.layout.system.Margin;
import org.quadrata.layout.system.Row;
import org.quadrata.layout.system.StaffPainter;
import org.quadrata.layout.text.Lettering;
import org.quadrata.layout.text.Opening;
import org.quadrata.layout.text.Words;
import org.quadrata.model.option.PageOptions;
import org.quadrata.model.option.SpacingOptions;

/**
 * The drawn staves of a score, line by line and from the top down within each line.
 *
 * @param bound how many of the first rows must share a page
 */
record Systems(List<Row> rows, int staves, int bound, double width, Lettering lettering) {
    static Systems paint(Strip strip, List<Setting> lines, Measure measure, Lettering lettering) {
        List<StaffPainter> painters = new ArrayList<>();
        for (int staff = 0; staff < strip.parts().size(); staff++) {
            painters.add(new StaffPainter(strip, staff, lettering));
        }
        List<Row> rows = new ArrayList<>();
        for (Setting line : lines) {
            for (StaffPainter painter : painters) {
                rows.add(painter.paint(line));
            }
        }
        boolean endless = strip.style().options().get(PageOptions.BREAKS) == PageOptions.Breaks.NONE;
        return new Systems(rows, painters.size(), 0, endless ? lines.get(0).right() : measure.width(), lettering);
    }

    int count() {
        return rows.size() / staves;
    }

    Systems opened(Opening opening) {
        List<Row> opened = new ArrayList<>(rows);
        int last = opening.lines() - 1;
        double baseline = rows.get(last).baseline();
        for (int i = 0; i < last; i++) {
            baseline += Leading.between(rows.get(i), rows.get(i + 1), lettering.style());
        }
        if (last > 0) {
            opened.set(last, Margin.underInitial(rows.get(last), opening));
        }
        opened.set(0, Margin.opened(rows.get(0), opening, baseline, lettering));
        return new Systems(opened, staves, opening.lines(), width, lettering);
    }

    Systems labelled(List<Words> labels) {
        List<Row> labelled = new ArrayList<>();
        for (Row row : rows) {
            labelled.add(Margin.labelled(row, labels.get(labelled.size() % staves), lettering));
        }
        return new Systems(labelled, staves, bound, width, lettering);
    }

    List<Engraving.Line> lines() {
        Style style = lettering.style();
        List<Engraving.Line> lines = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            boolean endsSystem = (i + 1) % staves == 0;
            double below = Leading.below(row, style);
            if (i + 1 < rows.size()) {
                below = Leading.between(row, rows.get(i + 1), style) - Leading.above(rows.get(i + 1), style);
                below += staves > 1 && endsSystem ? style.gap(SpacingOptions.SYSTEM_GAP) : 0;
            }
            double above = Leading.above(row, style);
            Graphic.Group system = new Graphic.Group("system", "", row.graphics()).moved(0, above);
            lines.add(new Engraving.Line(system, above + below, !endsSystem || i + 1 < bound));
        }
        return lines;
    }
}
