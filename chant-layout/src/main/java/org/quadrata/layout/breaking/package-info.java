/** Chooses where lines end, and justifies them. */
@NullMarked
package org.quadrata.layout.breaking;

import org.jspecify.annotations.NullMarked;
