/** The Java API. Begin at {@link org.quadrata.toolkit.Quadrata}. */
@NullMarked
package org.quadrata.toolkit;

import org.jspecify.annotations.NullMarked;
