/** The display list. Lengths are in points, and y grows downward. */
@NullMarked
package org.quadrata.drawing;

import org.jspecify.annotations.NullMarked;
