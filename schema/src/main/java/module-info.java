/** GregorioXML to and from the score model. Not public API. */
module org.quadrata.schema {
    requires transitive org.quadrata.model;
    requires jakarta.xml.bind;
    requires java.xml;

    exports org.quadrata.schema to
            org.quadrata.toolkit;

    opens org.quadrata.schema.generated to
            jakarta.xml.bind;
}
