/** Turns a score into the row of shaped pieces that one staff carries, with the gaps and possible breaks between them. */
@NullMarked
package org.quadrata.layout.resolve;

import org.jspecify.annotations.NullMarked;
