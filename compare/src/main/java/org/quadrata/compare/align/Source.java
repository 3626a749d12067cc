package org.quadrata.compare.align;

import org.quadrata.model.Score;

/** A score under the siglum by which a comparison names it. */
public record Source(String siglum, Score score) {}
