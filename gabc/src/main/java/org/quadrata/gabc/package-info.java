/** Reads and writes gabc, the notation of the Gregorio project. */
@NullMarked
package org.quadrata.gabc;

import org.jspecify.annotations.NullMarked;
