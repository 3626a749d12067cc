/**
 * Sets the sources of one chant side by side. {@code Collator} brings them to one pitch and aligns them, {@code
 * Variants} reads the differences off the alignment, and the rest shows them.
 */
@NullMarked
package org.quadrata.compare.align;

import org.jspecify.annotations.NullMarked;
