package org.quadrata.layout.neume.sheet;

/**
 * A shape on a line.
 *
 * @param syllable a number that the shapes of one syllable share; an episema runs on only inside a syllable
 */
public record Placed(Shaped shape, double x, int syllable) {}
