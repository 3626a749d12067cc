/** Sets text: lyrics with their vowels found, the opening of a score, and paragraphs. */
@NullMarked
package org.quadrata.layout.text;

import org.jspecify.annotations.NullMarked;
