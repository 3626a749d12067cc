package org.quadrata.layout.neume.sheet;

import org.quadrata.fonts.neume.NeumeFont;

/** Everything that decides the look of one score's music. */
public record Style(
        Ruling ruling, Measures measures, NeumeFont font, Inks inks, PreciseStyle precise, SignLetters letters) {}
