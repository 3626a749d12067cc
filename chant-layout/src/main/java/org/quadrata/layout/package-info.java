/** Engraving: from scores to lines, and from lines to pictures and pages. {@link org.quadrata.layout.Engraver} is the way in. */
@NullMarked
package org.quadrata.layout;

import org.jspecify.annotations.NullMarked;
