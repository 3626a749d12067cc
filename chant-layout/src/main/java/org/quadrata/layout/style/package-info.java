/** The measures of a house style, in points. */
@NullMarked
package org.quadrata.layout.style;

import org.jspecify.annotations.NullMarked;
