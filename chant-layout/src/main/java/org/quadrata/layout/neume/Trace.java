package org.quadrata.layout.neume;

import org.quadrata.drawing.Ink;
import org.quadrata.fonts.Box;

/** What a shape leaves for the finished line to draw or omit. */
public sealed interface Trace {
    /** A stretch of the line at {@code position} that is left out. */
    record Mask(int position, double left, double right) implements Trace {}

    /** A stretch of ledger line. */
    record Ledger(int position, double left, double right) implements Trace {}

    /** An episema on the shape's last note, which may run on, or on its first, which may be reached. */
    record EpisemaEnd(Box stroke, boolean above, boolean runsOn, Ink ink) implements Trace {}
}
