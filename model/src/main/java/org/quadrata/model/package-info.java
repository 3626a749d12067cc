/**
 * The immutable score that every reader makes and every writer and engraver takes.
 *
 * <p>A <em>position</em> is a height on the staff in steps: 0 is the bottom line, 1 the space above it.
 */
@NullMarked
package org.quadrata.model;

import org.jspecify.annotations.NullMarked;
