package org.quadrata.compare.align;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * One departure of one witness from the base.
 *
 * @param passages where it lies
 * @param witness its index in the collation
 */
public record Variant(Span passages, int witness, Set<Difference> kinds) {
    public Variant {
        kinds = Collections.unmodifiableSet(EnumSet.copyOf(kinds));
    }

    public boolean is(Difference kind) {
        return kinds.contains(kind);
    }
}
