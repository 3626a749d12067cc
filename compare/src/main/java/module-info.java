/** Volpiano, Cantus tables, alignment and search. Not public API. */
module org.quadrata.compare {
    requires org.apache.commons.csv;
    requires transitive org.quadrata.model;

    exports org.quadrata.compare to
            org.quadrata.toolkit;
    exports org.quadrata.compare.align to
            org.quadrata.toolkit;
    exports org.quadrata.compare.search to
            org.quadrata.toolkit;
    exports org.quadrata.compare.melody to
            org.quadrata.toolkit;
}
