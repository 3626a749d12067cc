/** Files in and out, shared by the toolkit and the command line. Not public API. */
@NullMarked
package org.quadrata.toolkit.io;

import org.jspecify.annotations.NullMarked;
