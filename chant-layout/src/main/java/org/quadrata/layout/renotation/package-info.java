/** Sets a manuscript's music again with its scribe's spacing, or at the very places of its zones. */
@NullMarked
package org.quadrata.layout.renotation;

import org.jspecify.annotations.NullMarked;
