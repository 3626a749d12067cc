package org.quadrata.layout;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.layout.breaking.Justifier;
import org.quadrata.layout.breaking.LineBreaker;
import org.quadrata.layout.breaking.Measure;
import org.quadrata.layout.breaking.Setting;
import org.quadrata.layout.breaking.Span;
import org.quadrata.layout.renotation.Facsimile;
import org.quadrata.layout.renotation.Renotation;
import org.quadrata.layout.resolve.Part;
import org.quadrata.layout.resolve.Resolver;
import org.quadrata.layout.spacing.Strip;
import org.quadrata.layout.style.Sheet;
import org.quadrata.layout.style.Style;
import org.quadrata.layout.system.Baselines;
import org.quadrata.layout.text.Lettering;
import org.quadrata.layout.text.Opening;
import org.quadrata.model.Score;
import org.quadrata.model.internal.Report;
import org.quadrata.model.option.Options;

/** Engraves scores. Each step is a package: text, resolve, spacing, breaking, renotation and system. */
public final class Engraver {
    private static final int TALLEST_INITIAL = 3;

    private Engraver() {}

    /** One score with its heading and initial; further voices are stacked under the first. */
    public static Engraving engrave(Score score, Options options, Report report) {
        Lettering lettering = new Lettering(Style.of(options), report);
        double width = Sheet.lineWidth(options);
        if (Facsimile.applies(score, options, report)) {
            return Engraving.ofSheets(score, width, Facsimile.draw(score, width, lettering, report));
        }
        double pitch = Baselines.pitch(score.staffLines(), lettering);
        Opening opening =
                Opening.of(score, score.otherVoices().isEmpty() ? TALLEST_INITIAL : 1, pitch, width, lettering);
        Systems systems = set(
                Stacks.voices(opening.rest()),
                new Measure(width, opening.indent(), opening.lines()),
                lettering,
                report);
        while (systems.count() < opening.lines()) {
            opening = Opening.of(score, systems.count(), pitch, width, lettering);
            systems = set(
                    Stacks.voices(opening.rest()),
                    new Measure(width, opening.indent(), opening.lines()),
                    lettering,
                    report);
        }
        return Heading.over(systems.opened(opening), score.metadata(), lettering);
    }

    /** Scores with equally many syllables, one under another, their syllables in columns and their lines broken together. */
    public static Engraving stack(List<Staff> staves, Options options, Report report) {
        if (staves.isEmpty()) {
            return new Engraving("", Sheet.lineWidth(options), List.of());
        }
        Lettering lettering = new Lettering(Style.of(Stacks.options(options, staves.size())), report);
        Labels labels = Labels.of(staves, Sheet.lineWidth(options), lettering);
        Systems systems = set(Stacks.sources(staves), labels.measure(), lettering, report);
        return Heading.over(
                systems.labelled(labels.words()), staves.get(0).score().metadata(), lettering);
    }

    private static Systems set(List<Score> scores, Measure measure, Lettering lettering, Report report) {
        List<Part> parts = new ArrayList<>();
        for (Score score : scores) {
            parts.add(Resolver.resolve(score, lettering, report));
        }
        Renotation renotation = new Renotation(parts, lettering.style(), report);
        Strip strip = new Strip(renotation.parts(), lettering.style());
        List<Setting> lines = new ArrayList<>();
        for (Span span : LineBreaker.breakLines(strip, measure)) {
            lines.add(renotation.refine(strip, Justifier.justify(strip, span, measure, report)));
        }
        return Systems.paint(strip, lines, measure, lettering);
    }
}
