package org.quadrata.book;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.quadrata.model.Origin;
import org.quadrata.model.internal.Report;
import org.quadrata.model.option.NeumeOptions;
import org.quadrata.model.option.Option;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.TextOptions;

/** Finds the font files that a book names. */
final class Fonts {
    private Fonts() {}

    /** The options with each font as the shelf gives it. One that it refuses is reported and replaced by the default. */
    static Options located(Options options, Shelf shelf, Function<String, Origin> place, Report report) {
        Options located = options;
        for (Option<String> font : List.of(TextOptions.TEXT_FONT, NeumeOptions.MUSIC_FONT)) {
            String name = options.get(font);
            try {
                located = name.isEmpty() ? located : located.with(font, shelf.font(name));
            } catch (IOException e) {
                Inclusion.unreadable(name, e, place.apply(font.name()), report);
                located = located.with(font, "");
            }
        }
        return located;
    }
}
