package org.quadrata.mei;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Bar;

/** Bars, to and from {@code <divLine>}, whose {@code maior} is our half bar and whose {@code maxima} is our full one. */
final class Bars {
    private Bars() {}

    static void write(Bar bar, Node node) {
        String form =
                switch (bar.kind()) {
                    case VIRGULA -> "virgula";
                    case MINIMIS, MINIMA -> "minima";
                    case MAIOR, MAIOR_DOTTED -> "maxima";
                    case FINALIS -> "finalis";
                    default -> "maior";
                };
        node.set("form", form);
        Tokens.add(node, "bar", bar.kind(), Objects.requireNonNull(kind(form)));
        bar.marks().forEach(mark -> Tokens.add(node, "mark:" + Tokens.word(mark)));
    }

    /** Takes a {@code divLine}, or the {@code barLine} or {@code division} of an older file. */
    static Bar take(Node node, Source source) {
        String attribute = node.has("rend") ? "rend" : "form";
        Bar.Kind kind = kind(node.get(attribute));
        if (kind != null) {
            node.take(attribute);
        } else if (node.get(attribute).equals("caesura")) {
            kind = Bar.Kind.VIRGULA;
        } else {
            kind = node.is("barLine") ? Bar.Kind.MAIOR : Bar.Kind.MINIMA;
        }
        List<Bar.Mark> marks = Tokens.takeAll(node, "mark", word -> Tokens.parse(Bar.Mark.class, word));
        return new Bar(source.origin(node), Tokens.take(node, "bar", kind), Set.copyOf(marks));
    }

    private static Bar.@Nullable Kind kind(String form) {
        return switch (form) {
            case "virgula", "comma" -> Bar.Kind.VIRGULA;
            case "minima", "small" -> Bar.Kind.MINIMA;
            case "maior", "minor" -> Bar.Kind.MINOR;
            case "maxima", "major", "single" -> Bar.Kind.MAIOR;
            case "dashed", "dotted" -> Bar.Kind.MAIOR_DOTTED;
            case "finalis", "final", "dbl", "end" -> Bar.Kind.FINALIS;
            default -> null;
        };
    }
}
