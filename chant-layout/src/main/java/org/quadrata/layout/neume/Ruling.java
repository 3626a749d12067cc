package org.quadrata.layout.neume;

/**
 * The lines of a staff. Heights are in staff spaces, downward from the bottom line.
 *
 * @param space the points in a staff space
 */
record Ruling(int lines, double space) {
    static double y(int position) {
        return -position / 2.0;
    }

    static boolean onLine(int position) {
        return position % 2 == 0;
    }

    /** The position of the top line. */
    int top() {
        return 2 * (lines - 1);
    }

    boolean holds(int position) {
        return position >= 0 && position <= top();
    }
}
