/** Volpiano and Cantus tables to and from scores, and a score's features in figures. */
@NullMarked
package org.quadrata.compare;

import org.jspecify.annotations.NullMarked;
