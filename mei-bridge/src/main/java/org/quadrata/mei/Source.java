package org.quadrata.mei;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Origin;
import org.quadrata.model.Zone;
import org.quadrata.model.internal.Report;

/** The file being read: who wrote it, and what gives each of its parts an origin. */
final class Source {
    private final boolean own;
    private final Facsimile facsimile;
    private final Report report;
    private final Set<String> ids = new HashSet<>();

    Source(boolean own, Facsimile facsimile, Report report) {
        this.own = own;
        this.facsimile = facsimile;
        this.report = report;
    }

    /** Whether Quadrata wrote the file, so that nothing in it has to be guessed. */
    boolean isOwn() {
        return own;
    }

    Facsimile facsimile() {
        return facsimile;
    }

    Report report() {
        return report;
    }

    /** Takes a node's id, zone and evidence. */
    Origin origin(Node node) {
        String id = node.keep().take(Node.ID);
        if (!id.isEmpty() && !ids.add(id)) {
            report.warn(
                    node.place(),
                    "mei.duplicate-id",
                    "the id '" + id + "' is used twice; this part gets a new one",
                    "give each element its own xml:id");
            id = "";
        }
        return new Origin(
                own ? XmlIds.original(id) : id,
                node.place().line(),
                node.place().column(),
                takeZone(node),
                Tokens.take(node, "evidence", node.evidence()));
    }

    @Nullable
    Zone takeZone(Node node) {
        Zone zone = facsimile.zoneOf(node);
        if (zone != null && node.takeTargets(Facsimile.pointer(node)).size() > 1) {
            report.lose(node.place(), "a score cannot hold a second zone for one part");
        }
        return zone;
    }

    /** Takes a whole number, or reports that the attribute is not one. */
    @Nullable
    Integer takeInteger(Node node, String attribute) {
        String text = node.take(attribute);
        Double value = Tokens.number(text);
        if (value != null && value == Math.rint(value)) {
            return value.intValue();
        }
        if (!text.isEmpty()) {
            report.error(
                    node.place(),
                    "mei.bad-number",
                    "@" + attribute + " is '" + text + "', not a whole number",
                    "write it in digits");
        }
        return null;
    }
}
