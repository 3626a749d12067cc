/** Draws what can be drawn only on a finished line: the staff, ledger lines, braces and slurs. */
@NullMarked
package org.quadrata.layout.neume.line;

import org.jspecify.annotations.NullMarked;
