package org.quadrata.fonts.text;

/** A font that cannot be found or read. The message is fit to show to the user. */
public final class FontException extends Exception {
    private static final long serialVersionUID = 1L;

    FontException(String message) {
        super(message);
    }

    FontException(String message, Throwable cause) {
        super(message, cause);
    }
}
