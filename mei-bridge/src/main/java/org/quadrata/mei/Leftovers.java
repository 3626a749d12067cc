package org.quadrata.mei;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Markup;
import org.quadrata.model.internal.Report;

/** Reports what the reader left in the tree, which is what the score does not hold. */
final class Leftovers {
    private static final Set<String> SIGNS =
            Set.of("episema", "signifLet", "liquescent", "oriscus", "quilisma", "strophicus", "dot");

    private final Set<String> cited = new HashSet<>();
    private final Report report;

    /** @param head what is kept of the file's header, which may point at ids */
    Leftovers(@Nullable Markup head, Report report) {
        this.report = report;
        if (head != null) {
            cite(head);
        }
    }

    private void cite(Markup markup) {
        if (markup instanceof Markup.Tag tag) {
            for (String value : tag.attributes().values()) {
                Tokens.split(value).stream()
                        .filter(word -> word.startsWith("#"))
                        .forEach(word -> cited.add(word.substring(1)));
            }
            tag.children().forEach(this::cite);
        }
    }

    void report(Node node) {
        if (node.isText()) {
            if (!node.text().isBlank()) {
                report.lose(node.place(), "a score cannot hold text outside <syl>");
            }
        } else if (!node.isKept()) {
            report.lose(node.place(), "a score cannot hold MEI's <" + node.name() + ">");
        } else {
            if (cited.contains(node.get(Node.ID))) {
                report.lose(
                        node.place(),
                        "a score cannot hold the id of a <" + node.name() + "> that the header points at");
            }
            attributes(node, report);
            for (Node child : node.children()) {
                if (SIGNS.contains(child.name()) && child.evidence() != node.evidence()) {
                    report.lose(child.place(), "a score cannot hold editorial marks on a note's signs");
                }
                report(child);
            }
        }
    }

    /** The id of a mere container says nothing of the chant, so it is not counted. */
    static void attributes(Node node, Report report) {
        for (String attribute : node.attributes().keySet()) {
            if (!attribute.equals(Node.ID)) {
                report.lose(node.place(), "a score cannot hold MEI's @" + attribute + " on <" + node.name() + ">");
            }
        }
    }
}
