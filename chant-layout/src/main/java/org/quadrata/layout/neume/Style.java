package org.quadrata.layout.neume;

import org.quadrata.fonts.neume.NeumeFont;

/** Everything that decides the look of one score's music. */
record Style(Ruling ruling, Measures measures, NeumeFont font, Inks inks, PreciseStyle precise, SignLetters letters) {}
