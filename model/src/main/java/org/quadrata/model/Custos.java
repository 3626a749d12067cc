package org.quadrata.model;

import org.jspecify.annotations.Nullable;

/**
 * A custos that the source asks for. The engraver adds those at the ends of lines itself.
 *
 * @param position where it is drawn, or null to show the next note
 */
public record Custos(Origin origin, @Nullable Integer position) implements Item {}
