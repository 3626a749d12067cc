/** Seats the notes of a glyph, in square or in modern notation. */
@NullMarked
package org.quadrata.layout.neume.glyph;

import org.jspecify.annotations.NullMarked;
