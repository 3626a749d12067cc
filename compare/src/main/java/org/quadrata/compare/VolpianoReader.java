package org.quadrata.compare;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.model.Metadata;
import org.quadrata.model.Origin;
import org.quadrata.model.Score;
import org.quadrata.model.internal.Ids;
import org.quadrata.model.internal.Report;
import org.quadrata.model.internal.Sounding;

/** Reads a Volpiano melody. A line before it is its title, and a line after it its text. */
public final class VolpianoReader {
    private VolpianoReader() {}

    public static Score read(String source, Report report) {
        List<String> lines =
                source.lines().map(line -> line.replace('\u00a0', ' ')).toList();
        boolean marked = lines.stream().anyMatch(Volpiano::isMelody);
        List<VolpianoMelody.Line> melody = new ArrayList<>();
        List<String> title = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Origin textAt = Origin.NONE;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isBlank()) {
                continue;
            }
            if (Volpiano.isMelody(line) || (!marked && melody.isEmpty())) {
                melody.add(new VolpianoMelody.Line(line, i + 1, 1));
            } else if (melody.isEmpty()) {
                title.add(line.strip());
            } else {
                textAt = text.isEmpty() ? Origin.at(i + 1, 1) : textAt;
                text.append(line).append(' ');
            }
        }
        if (melody.isEmpty()) {
            melody.add(new VolpianoMelody.Line("", 1, 1));
        }
        List<Metadata.Header> headers =
                title.isEmpty() ? List.of() : List.of(new Metadata.Header("name", String.join(" ", title)));
        return finish(Underlay.of(VolpianoMelody.read(melody, report), text.toString(), textAt, report), headers);
    }

    static Score finish(Score score, List<Metadata.Header> headers) {
        return Ids.assign(Sounding.infer(score.withMetadata(Metadata.EMPTY.withHeaders(headers))));
    }
}
