package org.quadrata.mei;

import org.quadrata.model.internal.Report;

/** Makes a header of MEI 3 or earlier valid in MEI 5, which describes works and sources with other elements. */
final class OldHeader {
    private OldHeader() {}

    static void upgrade(Node head, Report report) {
        for (Node source : head.find(node -> node.is("source"))) {
            Node bibl = new Node("bibl");
            flatten(source, bibl, bibl, report);
            source.children().clear();
            source.add(bibl);
        }
        head.children().replaceAll(child -> child.is("workDesc") ? workList(child, report) : child);
        head.children()
                .removeIf(child -> child.is("workList") && child.children().isEmpty());
    }

    private static Node workList(Node workDesc, Report report) {
        Node list = new Node("workList");
        for (Node old : workDesc.children("work")) {
            Node work = list.add("work").set(Node.ID, old.get(Node.ID));
            Node notes = new Node("notesStmt");
            flatten(old, work, notes, report);
            if (work.children().isEmpty()) {
                work.add("title");
            }
            if (!notes.children().isEmpty()) {
                work.add(notes);
            }
        }
        return list;
    }

    /** Keeps titles as titles, and every other field as a note labelled with its name. */
    private static void flatten(Node parent, Node titles, Node notes, Report report) {
        for (Node child : parent.elements()) {
            if (child.is("title")) {
                titles.add(child);
            } else if (child.children().stream()
                    .anyMatch(each -> each.isText() && !each.text().isBlank())) {
                report.lose(
                        child.place(), "MEI 5 cannot hold the structure of an MEI 3 header's fields, only their words");
                notes.add("annot").set("label", child.name()).say(Texts.tidy(child.text()));
            } else {
                Leftovers.attributes(child, report);
                flatten(child, titles, notes, report);
            }
        }
    }
}
