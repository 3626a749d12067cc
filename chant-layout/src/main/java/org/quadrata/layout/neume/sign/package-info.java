/** Places the signs around seated notes, the marks of an editor, and bars. */
@NullMarked
package org.quadrata.layout.neume.sign;

import org.jspecify.annotations.NullMarked;
