package org.quadrata.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A divisio. */
public record Bar(Origin origin, Kind kind, Set<Mark> marks) implements Item {
    public Bar {
        marks = marks.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(marks));
    }

    /** The bars from the least pause to the greatest, then the Dominican ones from the lowest up. */
    public enum Kind {
        VIRGULA,
        MINIMIS,
        MINIMA,
        MINOR,
        MAIOR_DOTTED,
        MAIOR,
        FINALIS,
        DOMINICAN_1,
        DOMINICAN_2,
        DOMINICAN_3,
        DOMINICAN_4,
        DOMINICAN_5,
        DOMINICAN_6,
        DOMINICAN_7,
        DOMINICAN_8
    }

    /** {@code HIGH} sets a small bar on the ledger line over the staff. */
    public enum Mark {
        HIGH,
        PARENTHESISED,
        ICTUS,
        BRACE
    }
}
