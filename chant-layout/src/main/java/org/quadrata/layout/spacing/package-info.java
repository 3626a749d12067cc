/** Puts the pieces of all staves in one order, and finds how near to each other they may stand. */
@NullMarked
package org.quadrata.layout.spacing;

import org.jspecify.annotations.NullMarked;
