/** Apache FOP, fitted to our fonts and drawings, and shut off from the disk, the network and the clock. */
@NullMarked
package org.quadrata.book.fop;

import org.jspecify.annotations.NullMarked;
