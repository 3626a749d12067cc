/** Drawings as PDF, and booklet imposition. Not public API. */
module org.quadrata.pdf {
    requires transitive org.quadrata.drawing;
    requires org.apache.pdfbox;
    requires com.github.librepdf.openpdf;
    requires java.desktop;

    exports org.quadrata.pdf to
            org.quadrata.book,
            org.quadrata.toolkit;
}
