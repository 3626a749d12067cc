package org.quadrata.toolkit.io;

import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two legacy encodings of western text, told apart by which gives likelier words. */
enum CodePage {
    WINDOWS("Windows-1252", "windows-1252"),
    MAC("Mac Roman", "x-MacRoman");

    private static final String SMALL_LETTERS = "áéíóúýæœàèìòùâêîôûäëïöüçñãõßøå";
    private static final String CAPITALS = "ÁÉÍÓÚÝÆŒÀÈÇÄÖÜ";
    private static final String BETWEEN_WORDS = "†‘“”«»–—…©°§\u00a0";
    private static final Pattern APOSTROPHE =
            Pattern.compile("(?i)(?:(?<!\\p{L})[cdjlmnst]|qu|ll)’[aeiouhyéèêâîô]|\\p{L}’(?:s|t|d|ll|re|ve)(?!\\p{L})");

    private final String title;
    private final String charset;

    CodePage(String title, String charset) {
        this.title = title;
        this.charset = charset;
    }

    /** Null where neither is likelier. */
    static @Nullable CodePage likeliest(byte[] bytes) {
        int windows = likelihood(WINDOWS.decode(bytes));
        int mac = likelihood(MAC.decode(bytes));
        if (windows == mac || Math.max(windows, mac) <= 0) {
            return null;
        }
        return windows > mac ? WINDOWS : MAC;
    }

    String title() {
        return title;
    }

    String decode(byte[] bytes) {
        return new String(bytes, Charset.forName(charset));
    }

    private static int likelihood(String text) {
        int score = 3 * (int) APOSTROPHE.matcher(text).results().count();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                score += likelihood(
                        i == 0 ? ' ' : text.charAt(i - 1),
                        text.charAt(i),
                        i + 1 < text.length() ? text.charAt(i + 1) : ' ');
            }
        }
        return score;
    }

    private static int likelihood(char before, char c, char after) {
        boolean inWord = Character.isLetter(before) && (Character.isLetter(after) || after == '(');
        boolean alone = Character.isWhitespace(before) && !Character.isLetter(after);
        if (SMALL_LETTERS.indexOf(c) >= 0) {
            return alone && "àèé".indexOf(c) < 0 ? 0 : c == 'œ' ? 1 : 2;
        } else if (CAPITALS.indexOf(c) >= 0) {
            return Character.isLowerCase(before) ? -2 : alone ? 0 : 1;
        } else if (BETWEEN_WORDS.indexOf(c) >= 0) {
            return c == '\u00a0' ? 2 : inWord ? -2 : 1;
        }
        return c == '’' ? 0 : -2;
    }
}
