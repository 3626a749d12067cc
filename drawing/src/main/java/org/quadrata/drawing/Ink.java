package org.quadrata.drawing;

/** What a graphic is painted with. */
public sealed interface Ink {
    /** Channels from 0 to 255. A PDF prints 0, 0, 0 as pure black. */
    record Rgb(int red, int green, int blue) implements Ink {
        public static final Rgb BLACK = new Rgb(0, 0, 0);
    }

    /** Inks from 0 to 1. */
    record Cmyk(double cyan, double magenta, double yellow, double black) implements Ink {}
}
