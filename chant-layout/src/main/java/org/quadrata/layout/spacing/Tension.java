package org.quadrata.layout.spacing;

/**
 * How hard a line is pulled.
 *
 * @param ratio of every spring: -1 is the tightest setting and 0 the natural one
 * @param spread whether words are opened with hyphens although they could close up
 */
public record Tension(double ratio, boolean spread) {
    public static final Tension TIGHTEST = new Tension(-1, false);
    public static final Tension NATURAL = new Tension(0, false);
    public static final Tension STRETCHED = new Tension(1, false);
}
