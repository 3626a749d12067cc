package org.quadrata.compare.align;

import java.util.stream.IntStream;

/** The indices from one up to, but not including, another. */
public record Span(int from, int to) {
    public boolean isEmpty() {
        return from == to;
    }

    public int size() {
        return to - from;
    }

    IntStream indices() {
        return IntStream.range(from, to);
    }

    /** From the start of this span to the end of a later one. */
    Span through(Span last) {
        return new Span(from, last.to);
    }
}
