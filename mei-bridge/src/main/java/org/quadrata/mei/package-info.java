/**
 * The MEI reader and writer. Both work on a tree of nodes: the reader takes from it what the score can hold and reports
 * whatever is left, and the writer adds a token only where the reader's default would be wrong.
 */
@NullMarked
package org.quadrata.mei;

import org.jspecify.annotations.NullMarked;
