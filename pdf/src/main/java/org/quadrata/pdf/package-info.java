/** Drawings as PDF, and pages imposed on folded sheets. */
@NullMarked
package org.quadrata.pdf;

import org.jspecify.annotations.NullMarked;
