package org.quadrata.schema;

/** A stage of the stream between XML text and the generated classes. */
interface TagSink {
    void open(Tag tag);

    /** Characters that follow a child of the open element. */
    void text(String text);

    void close();

    default void leaf(Tag tag) {
        open(tag);
        close();
    }
}
