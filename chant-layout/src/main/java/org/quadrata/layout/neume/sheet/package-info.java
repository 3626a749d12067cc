/** The surface that a shape is drawn on, with the measures and inks of its style, and the shape that results. */
@NullMarked
package org.quadrata.layout.neume.sheet;

import org.jspecify.annotations.NullMarked;
