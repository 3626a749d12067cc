package org.quadrata.layout.breaking;

/** A line with everything in its place along the staff. */
public final class Setting {
    private final Span span;
    private final double left;
    private final double length;
    private final double[] centres;

    /** Takes the centre of each slice from the start of the staff. */
    public Setting(Span span, double left, double length, double[] centres) {
        this.span = span;
        this.left = left;
        this.length = length;
        this.centres = centres.clone();
    }

    public Span span() {
        return span;
    }

    public double left() {
        return left;
    }

    public double right() {
        return left + length;
    }

    /** The centre of a slice, from the margin. */
    public double x(int slice) {
        return left + centres[slice - span.from()];
    }
}
