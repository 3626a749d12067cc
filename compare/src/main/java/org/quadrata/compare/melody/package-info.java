/** What reading, aligning and searching all need: a score as a row of notes, Latin without its spelling, and pairing. */
@NullMarked
package org.quadrata.compare.melody;

import org.jspecify.annotations.NullMarked;
