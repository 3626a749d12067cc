/** Finds chants by melody, text, mode and genre in an index that keeps a few bytes for each note. */
@NullMarked
package org.quadrata.compare.search;

import org.jspecify.annotations.NullMarked;
