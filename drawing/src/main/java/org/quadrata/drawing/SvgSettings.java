package org.quadrata.drawing;

/**
 * How an SVG is written.
 *
 * @param liveText whether text is written as text instead of outlines
 * @param viewBox whether to leave out the size, so that the picture fills its container
 * @param idPrefix goes before every id; a character that no XML name may hold becomes {@code _}
 * @param css a style sheet to add, or empty
 * @param boundingBoxes whether each group gets an unpainted rectangle around its ink
 */
public record SvgSettings(boolean liveText, boolean viewBox, String idPrefix, String css, boolean boundingBoxes) {
    public static final SvgSettings DEFAULT = new SvgSettings(false, false, "", "", false);

    public SvgSettings {
        char[] prefix = idPrefix.toCharArray();
        for (int i = 0; i < prefix.length; i++) {
            if (!Character.isLetterOrDigit(prefix[i]) && prefix[i] != '-' && prefix[i] != '.') {
                prefix[i] = '_';
            }
        }
        idPrefix = new String(prefix);
    }
}
