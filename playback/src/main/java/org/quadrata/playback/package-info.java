/** Gives each note of a score its time and pitch, and writes them as MIDI or a timemap. */
@NullMarked
package org.quadrata.playback;

import org.jspecify.annotations.NullMarked;
