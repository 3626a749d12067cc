/** The score model. Its {@code internal} package is not public API. */
module org.quadrata.model {
    requires transitive org.jspecify;

    exports org.quadrata.model;
    exports org.quadrata.model.option;
    exports org.quadrata.model.internal to
            org.quadrata.schema,
            org.quadrata.gabc,
            org.quadrata.mei,
            org.quadrata.layout,
            org.quadrata.book,
            org.quadrata.compare,
            org.quadrata.playback,
            org.quadrata.toolkit,
            org.quadrata.app;
}
