package org.quadrata.layout.spacing;

/**
 * The least distance between the centres of two slices at which they are clear of each other.
 *
 * @param from a slice, or {@link #START} for the left end of the staff
 * @param to a later slice; the one after the line's last stands for the right end of the staff
 * @param closed whether two syllables of a word touch, so that any more room would need a hyphen
 */
public record Link(int from, int to, double distance, boolean closed) {
    public static final int START = -1;
}
