package org.quadrata.book.file;

import java.util.List;
import java.util.Set;
import org.quadrata.model.Text;

/** A piece of a paragraph or heading. */
public sealed interface Inline {
    /**
     * Text in one style.
     *
     * @param link the name that it links to, or empty
     */
    record Words(String text, Set<Text.Style> styles, String link) implements Inline {
        public static Words plain(String text) {
            return new Words(text, Set.of(), "");
        }

        public Words saying(String other) {
            return new Words(other, styles, link);
        }
    }

    /** The number of the page where a heading or chant stands, between words such as "(p. " and ")". */
    record PageNumber(Words before, Words after) implements Inline {}

    /** The end of a line that the writer chose. */
    record LineBreak() implements Inline {}

    /** The words without their styles. */
    static String plain(List<Inline> text) {
        StringBuilder plain = new StringBuilder();
        for (Inline inline : text) {
            plain.append(inline instanceof Words words ? words.text() : inline instanceof LineBreak ? " " : "");
        }
        return plain.toString().strip();
    }
}
