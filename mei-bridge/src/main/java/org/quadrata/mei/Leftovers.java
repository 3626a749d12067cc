package org.quadrata.mei;

import java.util.Set;
import org.quadrata.model.internal.Report;

/** Reports what the reader left in the tree, which is what the score does not hold. */
final class Leftovers {
    private static final Set<String> SIGNS =
            Set.of("episema", "signifLet", "liquescent", "oriscus", "quilisma", "strophicus", "dot");

    private Leftovers() {}

    static void report(Node node, Report report) {
        if (node.isText()) {
            if (!node.text().isBlank()) {
                report.lose(node.place(), "a score cannot hold text outside <syl>");
            }
        } else if (!node.isKept()) {
            report.lose(node.place(), "a score cannot hold MEI's <" + node.name() + ">");
        } else {
            attributes(node, report);
            for (Node child : node.children()) {
                if (SIGNS.contains(child.name()) && child.evidence() != node.evidence()) {
                    report.lose(child.place(), "a score cannot hold editorial marks on a note's signs");
                }
                report(child, report);
            }
        }
    }

    static void attributes(Node node, Report report) {
        for (String attribute : node.attributes().keySet()) {
            report.lose(
                    node.place(),
                    attribute.equals(Node.ID)
                            ? "a score cannot hold the ids of MEI's <syl>, <layer> and other wrappers"
                            : "a score cannot hold MEI's @" + attribute + " on <" + node.name() + ">");
        }
    }
}
