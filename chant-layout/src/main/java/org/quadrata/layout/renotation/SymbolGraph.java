package org.quadrata.layout.renotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.layout.spacing.Link;

/**
 * The symbols of one line and the edges between them, as in the renotation paper: soft edges draw neighbours toward
 * the wanted distances, hard edges fix the line's length and the pins, and a conflict edge is added for each pair that
 * overlaps, until none does. Symbol 0 is the start of the staff and the last is its end.
 */
final class SymbolGraph {
    private static final double TOLERANCE = 2e-3;

    /** The solver's time is cubic, so a longer line is solved this many symbols at a time. */
    private static final int WINDOW = 100;

    private final List<Programme.Soft> soft;
    private final List<Programme.Bound> hard;
    private final List<List<Link>> incoming = new ArrayList<>();
    private final double[] latest;
    private final double[] places;

    /** Takes the links between symbols, in the order of their right ends, and the length that the line may not pass. */
    SymbolGraph(List<Programme.Soft> soft, List<Programme.Bound> hard, List<Link> links, double length) {
        this.soft = soft;
        this.hard = hard;
        this.places = new double[soft.size() + 1];
        this.latest = new double[places.length];
        Arrays.fill(latest, length);
        for (int i = 0; i < places.length; i++) {
            incoming.add(new ArrayList<>());
        }
        for (int i = links.size() - 1; i >= 0; i--) {
            Link link = links.get(i);
            incoming.get(link.to()).add(link);
            latest[link.from()] = Math.min(latest[link.from()], latest[link.to()] - link.distance());
        }
    }

    /** The place of each symbol, or null if the hard edges leave no room. */
    double @Nullable [] solve() {
        for (int first = 0; first < soft.size(); first += WINDOW) {
            if (!solve(first, Math.min(first + WINDOW, soft.size()))) {
                return null;
            }
        }
        return places;
    }

    private boolean solve(int first, int last) {
        Programme programme = new Programme(soft.subList(first, last));
        for (Programme.Bound edge : hard) {
            if (edge.to() > first && edge.to() <= last) {
                programme.add(within(first, edge));
            }
        }
        Set<Programme.Bound> added = new HashSet<>();
        while (true) {
            double[] solved = programme.solve();
            if (solved == null) {
                return false;
            }
            for (int i = 1; i < solved.length; i++) {
                places[first + i] = places[first] + solved[i];
            }
            List<Programme.Bound> conflicts = conflicts(first, last);
            if (conflicts.isEmpty()) {
                return true;
            }
            for (Programme.Bound conflict : conflicts) {
                if (!added.add(conflict)) {
                    return false;
                }
                programme.add(within(first, conflict));
            }
        }
    }

    /** For each symbol, the edge that parts it from what it overlaps most. */
    private List<Programme.Bound> conflicts(int first, int last) {
        List<Programme.Bound> conflicts = new ArrayList<>();
        List<Programme.Bound> crampedHyphens = new ArrayList<>();
        for (int to = first + 1; to <= last; to++) {
            Link worst = null;
            for (Link link : incoming.get(to)) {
                if (room(link) < -TOLERANCE && (worst == null || room(link) < room(worst))) {
                    worst = link;
                } else if (room(link) > TOLERANCE && room(link) < link.hyphen()) {
                    crampedHyphens.add(new Programme.Bound(link.from(), to, link.distance(), link.distance()));
                }
            }
            if (worst != null) {
                conflicts.add(new Programme.Bound(worst.from(), to, worst.distance(), Double.POSITIVE_INFINITY));
            }
        }
        for (int to = last; to > first && conflicts.isEmpty(); to--) {
            if (places[to] > latest[to] + TOLERANCE) {
                conflicts.add(new Programme.Bound(0, to, Double.NEGATIVE_INFINITY, latest[to]));
            }
        }
        // Two syllables with too little room between them for their hyphen close up, once all else is settled.
        return conflicts.isEmpty() ? crampedHyphens : conflicts;
    }

    private double room(Link link) {
        return places[link.to()] - places[link.from()] - link.distance();
    }

    /** The edge as a window sees it, for which the symbols before its first are fixed. */
    private Programme.Bound within(int first, Programme.Bound edge) {
        double fixed = edge.from() < first ? places[first] - places[edge.from()] : 0;
        return new Programme.Bound(
                Math.max(0, edge.from() - first), edge.to() - first, edge.least() - fixed, edge.most() - fixed);
    }
}
