package org.quadrata.layout;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.layout.breaking.Measure;
import org.quadrata.layout.text.Lettering;
import org.quadrata.layout.text.Opening;
import org.quadrata.layout.text.Words;
import org.quadrata.model.Text;
import org.quadrata.model.option.SpacingOptions;

/** The labels of stacked staves, and the room that they leave. */
record Labels(List<Words> words, Measure measure) {
    /** The share of the width that a label may take before it is made smaller. */
    private static final double MOST_OF_LINE = 0.25;

    static Labels of(List<Staff> staves, double width, Lettering lettering) {
        List<Words> words = new ArrayList<>();
        double widest = 0;
        for (Staff staff : staves) {
            Words label = Opening.fitted(Text.of(staff.label()), MOST_OF_LINE * width, lettering);
            words.add(label);
            widest = Math.max(widest, label.width());
        }
        double indent = widest == 0 ? 0 : widest + lettering.style().gap(SpacingOptions.INITIAL_GAP);
        return new Labels(words, new Measure(width, indent, Measure.ALL));
    }
}
