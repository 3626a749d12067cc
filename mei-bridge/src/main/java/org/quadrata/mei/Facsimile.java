package org.quadrata.mei;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Surface;
import org.quadrata.model.Zone;

/** The manuscript pages and their zones, as {@code <facsimile>} gives them. */
final class Facsimile {
    private static final String OLD_TARGET = "{http://www.w3.org/1999/xlink}href";

    private final Map<String, Zone> zones = new HashMap<>();
    private final Map<String, Surface> surfacesById = new HashMap<>();
    private final List<Surface> surfaces = new ArrayList<>();

    Facsimile(Node root, boolean own) {
        for (Node facsimile : root.find(node -> node.is("facsimile"))) {
            for (Node surface : facsimile.keep().children("surface")) {
                read(surface, own);
            }
        }
    }

    private void read(Node node, boolean own) {
        String id = node.get(Node.ID);
        Zone extent = zone(node, own);
        List<Zone> inside = new ArrayList<>();
        for (Node each : node.find(child -> child.is("zone"))) {
            inside.add(zone(each, own));
        }
        Node graphic = node.child("graphic");
        Surface surface = new Surface(
                extent,
                graphic == null ? "" : graphic.keep().take(graphic.has("target") ? "target" : OLD_TARGET),
                inside);
        surfaces.add(surface);
        surfacesById.put(id, surface);
    }

    private Zone zone(Node node, boolean own) {
        String id = node.keep().take(Node.ID);
        Zone zone = new Zone(
                own ? XmlIds.original(id) : id,
                (int) Math.round(number(node, "ulx")),
                (int) Math.round(number(node, "uly")),
                (int) Math.round(number(node, "lrx")),
                (int) Math.round(number(node, "lry")),
                number(node, "rotate") % 360 + 0.0);
        zones.putIfAbsent(id, zone);
        return zone;
    }

    private static double number(Node node, String attribute) {
        Double value = Tokens.number(node.get(attribute));
        if (value == null) {
            return 0;
        }
        node.take(attribute);
        return value;
    }

    /** The attribute that points at a node's zone; MEI gives a {@code gap} no {@code facs}. */
    static String pointer(Node node) {
        return node.is("gap") && !node.has("facs") ? "corresp" : "facs";
    }

    /** The zone that a node points to first. */
    @Nullable
    Zone zoneOf(Node node) {
        List<String> targets = Tokens.split(node.get(pointer(node)));
        return targets.isEmpty()
                ? null
                : zones.get(targets.get(0).substring(targets.get(0).indexOf('#') + 1));
    }

    /** The pages of one score: those that its {@code mdiv} names, or else all. */
    List<Surface> surfacesOf(Node mdiv) {
        if (Tokens.take(mdiv, "facsimile:none")) {
            return List.of();
        }
        List<Surface> named = new ArrayList<>();
        if (Tokens.take(mdiv, "facsimile:named")) {
            for (String id : mdiv.takeTargets("facs")) {
                Optional.ofNullable(surfacesById.get(id)).ifPresent(named::add);
            }
        }
        return named.isEmpty() ? surfaces : named;
    }
}
