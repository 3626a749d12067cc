package org.quadrata.compare.search;

import java.util.Optional;

/** Something that a chant may have. */
public interface Sought {
    Optional<Match> in(Entry entry);
}
