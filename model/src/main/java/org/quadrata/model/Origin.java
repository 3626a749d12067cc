package org.quadrata.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a part of a score comes from. The line and column take no part in equality, so one chant read from two files
 * gives equal scores.
 *
 * @param id the source's {@code xml:id}, or one made from the part's place in the score
 * @param line counted from 1, or 0 when unknown
 * @param column counted from 1, or 0 when unknown
 * @param zone its place on the manuscript page
 */
public record Origin(
        String id, int line, int column, @Nullable Zone zone, Evidence evidence) {
    public static final Origin NONE = at(0, 0);

    /** What an editor says of a reading. */
    public enum Evidence {
        CERTAIN,
        SUPPLIED,
        UNCLEAR,
        ADDED,
        DELETED
    }

    /** A place in a file, with no id yet. */
    public static Origin at(int line, int column) {
        return new Origin("", line, column, null, Evidence.CERTAIN);
    }

    public Origin withId(String id) {
        return new Origin(id, line, column, zone, evidence);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin that
                && id.equals(that.id)
                && Objects.equals(zone, that.zone)
                && evidence == that.evidence;
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, zone, evidence);
    }
}
