package org.quadrata.layout;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.layout.text.Lettering;
import org.quadrata.model.Metadata;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.TextOptions;

/** The title and commentary over a score. */
final class Heading {
    private Heading() {}

    static Engraving over(Systems systems, Metadata metadata, Lettering lettering) {
        Options options = lettering.style().options();
        String title = metadata.header("name").orElse("");
        List<Engraving.Line> lines = new ArrayList<>();
        if (options.get(TextOptions.TITLE)) {
            lines.addAll(Paragraphs.lines(Lettering.typed(title), Paragraphs.Kind.TITLE, systems.width(), lettering));
        }
        for (Metadata.Header header : metadata.headers()) {
            if (header.name().equals("commentary") && options.get(TextOptions.COMMENTARY)) {
                lines.addAll(Paragraphs.lines(
                        Lettering.typed(header.value()), Paragraphs.Kind.COMMENTARY, systems.width(), lettering));
            }
        }
        lines.addAll(systems.lines());
        return new Engraving(title, systems.width(), lines);
    }
}
