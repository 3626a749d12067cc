/**
 * Draws what stands on the staff. Lengths are points; y grows downward from the bottom staff line, and x from the left
 * of each shape. Each package builds on the one before: sheet, glyph, sign, line.
 */
@NullMarked
package org.quadrata.layout.neume;

import org.jspecify.annotations.NullMarked;
