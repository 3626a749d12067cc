package org.quadrata.toolkit;

/** What a score can be written as. */
public enum Format {
    SVG("svg", "image/svg+xml"),
    PDF("pdf", "application/pdf"),
    PNG("png", "image/png"),
    GREGORIOXML("xml", "application/xml"),
    GABC("gabc", "text/plain; charset=utf-8"),
    MEI("mei", "application/mei+xml"),
    VOLPIANO("volpiano", "text/plain; charset=utf-8"),
    MIDI("mid", "audio/midi"),
    /** When each note sounds, as JSON in Verovio's form. */
    TIMEMAP("json", "application/json"),
    /** Pitches, intervals, range, final and neume counts, as JSON. */
    FEATURES("json", "application/json");

    private final String extension;
    private final String mediaType;

    Format(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** The usual file extension, without its dot. */
    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether the score is engraved, as opposed to converted. */
    public boolean isPicture() {
        return this == SVG || this == PDF || this == PNG;
    }
}
