package org.quadrata.drawing;

/** A PNG that would have too many pixels. The message is fit to show to the user. */
public final class PictureTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    PictureTooLargeException(long width, long height, long limit) {
        super("the picture would be " + width + " by " + height + " pixels, more than the limit of " + limit / 1_000_000
                + " million; lower the resolution, or ask for pages, SVG or PDF");
    }
}
