/** The command line. */
@NullMarked
package org.quadrata.app;

import org.jspecify.annotations.NullMarked;
