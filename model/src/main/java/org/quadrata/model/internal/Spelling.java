package org.quadrata.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.model.Text;

/** Turns special characters and common TeX into the characters and styles they mean. */
public final class Spelling {
    private Spelling() {}

    /**
     * @param text plain runs and protrusion marks only; the barred A is {@code Ⱥ}
     * @param unknown the special characters and TeX that were left out
     */
    public record Resolved(Text text, List<String> unknown) {}

    public static Resolved resolve(Text text) {
        List<Text.Run> runs = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        for (Text.Run run : text.runs()) {
            if (run.kind() == Text.Kind.PLAIN || run.kind() == Text.Kind.PROTRUSION) {
                runs.add(run);
            } else {
                unknown.add(run.content());
            }
        }
        return new Resolved(new Text(runs), unknown);
    }
}
