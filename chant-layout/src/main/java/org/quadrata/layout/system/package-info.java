/** Draws each staff of a justified line, and finds the room that it needs above and below. */
@NullMarked
package org.quadrata.layout.system;

import org.jspecify.annotations.NullMarked;
