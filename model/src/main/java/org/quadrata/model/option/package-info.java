/**
 * Every option, defined once with its default and range. Flags, style files, book files, the editor's routes and the
 * manual all take their names from here.
 */
@NullMarked
package org.quadrata.model.option;

import org.jspecify.annotations.NullMarked;
