/** What Quadrata's own readers, writers and engraver share. Not public API. */
@NullMarked
package org.quadrata.model.internal;

import org.jspecify.annotations.NullMarked;
