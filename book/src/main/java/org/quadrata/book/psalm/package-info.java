/** Psalm tones, and the fitting of verses to them. */
@NullMarked
package org.quadrata.book.psalm;

import org.jspecify.annotations.NullMarked;
