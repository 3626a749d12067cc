/** Outlines and their bounds. In every outline y grows downward, as on the page. */
@NullMarked
package org.quadrata.fonts;

import org.jspecify.annotations.NullMarked;
