package org.quadrata.mei;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quadrata.model.Origin;
import org.quadrata.model.Score;
import org.quadrata.model.Surface;
import org.quadrata.model.Zone;
import org.quadrata.model.internal.Report;

/** Writes the pages of all the scores in a file, each once, and points parts at their zones. */
final class FacsimileWriter {
    private final Map<Surface, Node> surfaces = new LinkedHashMap<>();
    private final Map<Zone, Node> zones = new HashMap<>();
    private final Report report;

    FacsimileWriter(List<Score> scores, Report report) {
        this.report = report;
        for (Score score : scores) {
            for (Surface surface : score.surfaces()) {
                surfaces.computeIfAbsent(surface, this::surface);
            }
        }
    }

    void addTo(Node music) {
        if (!surfaces.isEmpty()) {
            music.add("facsimile").children().addAll(surfaces.values());
        }
    }

    /** Says which pages are a score's own, where they are not all of the file's. */
    void declare(Node mdiv, Score score) {
        if (!score.surfaces().equals(List.copyOf(surfaces.keySet()))) {
            Tokens.add(mdiv, score.surfaces().isEmpty() ? "facsimile:none" : "facsimile:named");
            score.surfaces().forEach(surface -> mdiv.link("facs", Objects.requireNonNull(surfaces.get(surface))));
        }
    }

    void point(Node node, Origin origin) {
        if (origin.zone() != null) {
            Node zone = zones.get(origin.zone());
            if (zone == null) {
                report.lose(origin, "MEI cannot hold zones apart from their page");
            } else {
                node.link(Facsimile.pointer(node), zone);
            }
        }
    }

    private Node surface(Surface surface) {
        Node node = bounds("surface", surface.extent());
        if (!surface.image().isEmpty()) {
            node.add("graphic").set("target", surface.image());
        }
        for (Zone zone : surface.zones()) {
            node.add(bounds("zone", zone));
        }
        return node;
    }

    private Node bounds(String element, Zone zone) {
        Node node = new Node(element).set(Node.ID, zone.id());
        if (zone.left() != 0 || zone.top() != 0 || zone.right() != 0 || zone.bottom() != 0) {
            node.set("ulx", onPage(zone.left())).set("uly", onPage(zone.top()));
            node.set("lrx", onPage(zone.right())).set("lry", onPage(zone.bottom()));
        }
        if (zone.rotation() != 0) {
            node.set("rotate", BigDecimal.valueOf(zone.rotation() % 360).toPlainString());
        }
        zones.putIfAbsent(zone, node);
        return node;
    }

    private int onPage(int coordinate) {
        if (coordinate < 0) {
            report.lose(Origin.NONE, "MEI cannot hold coordinates beyond the edge of the page");
        }
        return Math.max(0, coordinate);
    }
}
