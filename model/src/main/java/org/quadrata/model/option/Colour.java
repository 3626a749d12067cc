package org.quadrata.model.option;

import java.util.Locale;

/** An ink. Black prints as pure black in either space. */
public sealed interface Colour {
    /** Reads {@code #rrggbb}, {@code cmyk(0,100,100,10)}, {@code black} or {@code red}, or throws {@link IllegalArgumentException}. */
    static Colour parse(String text) {
        String typed = text.toLowerCase(Locale.ROOT).replace(" ", "").replace("%", "");
        if (typed.equals("black")) {
            return new Rgb(0, 0, 0);
        } else if (typed.equals("red")) {
            return new Rgb(0xc0, 0x1c, 0x24);
        } else if (typed.matches("#[0-9a-f]{6}")) {
            int packed = Integer.parseInt(typed.substring(1), 16);
            return new Rgb(packed >> 16, (packed >> 8) & 255, packed & 255);
        } else if (typed.matches("cmyk\\(([0-9.]+,){3}[0-9.]+\\)")) {
            String[] inks = typed.substring(5, typed.length() - 1).split(",", -1);
            return new Cmyk(
                    Domain.decimal(inks[0]), Domain.decimal(inks[1]), Domain.decimal(inks[2]), Domain.decimal(inks[3]));
        }
        throw new IllegalArgumentException("'" + text + "' is not a colour such as #c01c24 or cmyk(0,100,100,10)");
    }

    /** Each channel from 0 to 255. */
    record Rgb(int red, int green, int blue) implements Colour {
        public Rgb {
            if (((red | green | blue) & ~255) != 0) {
                throw new IllegalArgumentException("a channel is 0 to 255");
            }
        }

        @Override
        public String toString() {
            return "#"
                    + Integer.toHexString((1 << 24) | (red << 16) | (green << 8) | blue)
                            .substring(1);
        }
    }

    /** Each ink in percent. */
    record Cmyk(double cyan, double magenta, double yellow, double black) implements Colour {
        public Cmyk {
            for (double ink : new double[] {cyan, magenta, yellow, black}) {
                if (Double.isNaN(ink) || ink < 0 || ink > 100) {
                    throw new IllegalArgumentException("an ink is 0 to 100 percent");
                }
            }
        }

        @Override
        public String toString() {
            return "cmyk(" + Domain.digits(cyan) + "," + Domain.digits(magenta) + "," + Domain.digits(yellow) + ","
                    + Domain.digits(black) + ")";
        }
    }
}
