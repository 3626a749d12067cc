/**
 * The outlines of notes and signs. Lengths are staff spaces; a figure's origin is on its left edge, at the pitch it
 * stands for.
 */
@NullMarked
package org.quadrata.fonts.neume;

import org.jspecify.annotations.NullMarked;
