package org.quadrata.mei;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Alteration;
import org.quadrata.model.Clef;
import org.quadrata.model.Element;
import org.quadrata.model.Glyph;
import org.quadrata.model.Item;
import org.quadrata.model.Origin;
import org.quadrata.model.Score;
import org.quadrata.model.Syllable;
import org.quadrata.model.internal.Ids;
import org.quadrata.model.internal.Report;

/** Starts the element for each part of a score, and follows the clef in force to give it its height. */
final class Pen {
    /** Whether the parts are written with their ids and positions, or only with what several sources can share. */
    enum Detail {
        FULL,
        SHARED
    }

    private final Detail detail;
    private final FacsimileWriter facsimile;
    private final Report report;
    private final Set<String> given = new HashSet<>();
    private @Nullable Clef clef;
    private Origin.Evidence ambient = Origin.Evidence.CERTAIN;

    Pen(Score score, Detail detail, FacsimileWriter facsimile, Report report) {
        this.detail = detail;
        this.facsimile = facsimile;
        this.report = report;
        noteGivenIds(Ids.strip(score));
    }

    private void noteGivenIds(Score stripped) {
        for (Syllable syllable : stripped.syllables()) {
            given.add(syllable.origin().id());
            for (Item item : syllable.music()) {
                if (item instanceof Element element) {
                    given.add(element.origin().id());
                    element.parts()
                            .forEach(part -> given.add(
                                    part instanceof Glyph glyph ? glyph.origin().id() : ""));
                }
            }
        }
        stripped.otherVoices().forEach(this::noteGivenIds);
    }

    Report report() {
        return report;
    }

    /** Whether a syllable, element or glyph has an id that reading would not make again. */
    boolean hasGivenId(Origin origin) {
        return detail == Detail.FULL && !origin.id().isEmpty() && given.contains(origin.id());
    }

    void setClef(@Nullable Clef clef) {
        this.clef = clef;
    }

    /** The evidence that the markup around the next element gives it. */
    Origin.Evidence ambient() {
        return ambient;
    }

    void setAmbient(Origin.Evidence ambient) {
        this.ambient = ambient;
    }

    Node start(String name, Origin origin) {
        Node node = identified(name, origin);
        point(node, origin);
        if (origin.evidence() != ambient && origin.evidence() != Origin.Evidence.CERTAIN && name.equals("nc")) {
            // Verovio drops a note inside such an element, so the mark goes inside the note.
            node.add(Readings.element(origin.evidence()));
        } else {
            Tokens.add(node, "evidence", origin.evidence(), ambient);
        }
        return node;
    }

    Node identified(String name, Origin origin) {
        return new Node(name, origin).set(Node.ID, detail == Detail.FULL ? origin.id() : "");
    }

    void point(Node node, Origin origin) {
        facsimile.point(node, origin);
    }

    void place(Node node, int position) {
        boolean accidental = node.is("accid");
        boolean pitched = clef != null
                && Pitches.write(
                        clef.pitchAt(position, Alteration.NATURAL),
                        node,
                        accidental ? "ploc" : "pname",
                        accidental ? "oloc" : "oct");
        if (!pitched || detail == Detail.FULL) {
            node.set("loc", position);
        }
    }

    /** Gives a custos that shows the next note that note's pitch, for programs that do not look ahead. */
    static void copyPitch(Node nc, Node custos) {
        for (String attribute : nc.has("pname") ? List.of("pname", "oct") : List.of("loc")) {
            custos.set(attribute, nc.get(attribute));
        }
    }
}
