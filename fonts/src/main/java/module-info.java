/** Neume outlines and text fonts. Not public API. */
module org.quadrata.fonts {
    requires transitive org.jspecify;
    requires java.desktop;
    requires org.apache.fontbox;
    requires org.apache.pdfbox.io;

    exports org.quadrata.fonts to
            org.quadrata.drawing,
            org.quadrata.layout,
            org.quadrata.pdf,
            org.quadrata.book,
            org.quadrata.compare,
            org.quadrata.toolkit;
    exports org.quadrata.fonts.text to
            org.quadrata.drawing,
            org.quadrata.layout,
            org.quadrata.pdf,
            org.quadrata.book,
            org.quadrata.compare,
            org.quadrata.toolkit;
    exports org.quadrata.fonts.neume to
            org.quadrata.layout;
}
