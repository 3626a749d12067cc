package org.quadrata.mei;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Directive;
import org.quadrata.model.Element;
import org.quadrata.model.Item;
import org.quadrata.model.Space;

/** Spaces and directives, which MEI has no element for, as tokens on the element next to them. */
final class Asides {
    /** Between the items of a syllable, ahead of this one. */
    static final String BEFORE = "before";

    /** At the end of this syllable. */
    static final String AFTER = "after";

    /** Inside an element, ahead of this part. */
    static final String INNER = "inner";

    /** At the end of an element. */
    static final String THEN = "then";

    private Asides() {}

    static String token(Directive directive) {
        String kind = Tokens.word(directive.kind());
        return directive.value().isEmpty() ? kind : kind + ":" + Tokens.escape(directive.value());
    }

    static String token(Space space) {
        return "space:" + Tokens.word(space.kind())
                + (space.unbreakable() ? ":unbreakable" : "")
                + (space.factor() == 1
                        ? ""
                        : ":" + BigDecimal.valueOf(space.factor()).toPlainString());
    }

    /** Puts the waiting tokens on a node, and empties their list. */
    static void move(List<String> waiting, String key, Node node) {
        if (!waiting.isEmpty()) {
            Tokens.add(node, key + ":" + String.join(" " + key + ":", waiting));
            waiting.clear();
        }
    }

    static List<Item> takeItems(Node node, String key) {
        return Tokens.<Item>takeAll(node, key, value -> value.startsWith("space:") ? space(value) : directive(value));
    }

    static List<Element.Part> takeParts(Node node, String key) {
        return Tokens.<Element.Part>takeAll(
                node, key, value -> value.startsWith("space:") ? space(value) : directive(value));
    }

    static @Nullable Directive directive(String token) {
        List<String> fields = Tokens.fields(token);
        Directive.Kind kind = Tokens.parse(Directive.Kind.class, fields.get(0));
        String value = fields.size() == 1 ? "" : Tokens.unescape(fields.get(1));
        return kind == null || value == null || fields.size() > 2 ? null : new Directive(kind, value);
    }

    private static @Nullable Space space(String token) {
        List<String> fields = Tokens.fields(token);
        Space.Kind kind = Tokens.parse(Space.Kind.class, fields.get(1));
        Double factor = Tokens.number(fields.get(fields.size() - 1));
        return kind == null ? null : new Space(kind, fields.contains("unbreakable"), factor == null ? 1 : factor);
    }
}
