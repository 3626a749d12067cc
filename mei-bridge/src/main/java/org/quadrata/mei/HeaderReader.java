package org.quadrata.mei;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Markup;
import org.quadrata.model.Metadata;
import org.quadrata.model.internal.Report;

/** Parts a {@code meiHead} into what Quadrata put there and what others did. */
final class HeaderReader {
    private final Node head;
    private final Map<String, Metadata> ownWorks = new LinkedHashMap<>();
    private final Map<String, Node> otherWorks = new HashMap<>();
    private final List<Node> works;
    private boolean own;

    HeaderReader(Node root, Report report) {
        List<Node> heads = root.find(node -> node.is("meiHead"));
        head = heads.isEmpty() ? new Node("meiHead") : heads.get(0);
        head.take("meiversion");
        for (Node application : head.find(node -> node.is("application") && Tokens.has(node, Works.MARK))) {
            own = true;
            Double version = Tokens.number(application.get("version"));
            if (version == null || version > HeaderWriter.FORMAT) {
                report.warn(
                        application.place(),
                        "mei.newer-format",
                        "a newer Quadrata wrote this file, in format " + application.get("version"),
                        "upgrade, or check what is reported as lost");
            }
        }
        for (Node work : head.find(node -> node.is("work") && Tokens.has(node, Works.MARK))) {
            ownWorks.put(work.get(Node.ID), Works.read(work, report));
        }
        removeOwn(head);
        works = head.find(node -> node.is("work"));
        works.forEach(work -> otherWorks.put(work.get(Node.ID), work));
    }

    private static void removeOwn(Node node) {
        node.children().forEach(HeaderReader::removeOwn);
        node.children().removeIf(child -> switch (child.name()) {
            case "work", "application" -> Tokens.has(child, Works.MARK);
            case "workList", "appInfo", "encodingDesc" ->
                child.elements().isEmpty() && child.attributes().isEmpty();
            default -> false;
        });
    }

    boolean isOwn() {
        return own;
    }

    /** The metadata that we wrote for the work that a node declares, if we did. */
    @Nullable
    Metadata declared(Node node) {
        String target = node.get("decls");
        Metadata metadata = target.startsWith("#") ? ownWorks.get(target.substring(1)) : null;
        if (metadata != null) {
            node.take("decls");
        }
        return metadata;
    }

    /** The metadata of a score, without the header itself. A page of a manuscript has no initial. */
    Metadata of(Node mdiv, boolean facsimile) {
        Metadata metadata = declared(mdiv);
        if (metadata != null) {
            return metadata;
        }
        Node work = works.size() == 1 ? works.get(0) : null;
        for (String id : mdiv.takeTargets("decls")) {
            work = otherWorks.getOrDefault(id, work);
        }
        return Metadata.EMPTY
                .withHeaders(Works.headers(head, work, Texts.tidy(mdiv.take("label"))))
                .withInitial(
                        facsimile ? new Metadata.Initial(Metadata.Initial.Size.NONE, "") : Metadata.Initial.NORMAL);
    }

    /** The header if it says more than the scores' own metadata does. This ends the reading of it. */
    @Nullable
    Markup remainder(List<Metadata> scores, String version, Report report) {
        if (version.matches("([23]|201[0-9])(\\..*)?")) {
            OldHeader.upgrade(head, report);
        }
        Markup markup = head.markup();
        String title = HeaderWriter.title(scores);
        boolean bare = head.child("fileDesc") == null
                ? head.elements().isEmpty()
                : markup.equals(HeaderWriter.skeleton(title).markup());
        head.keepWhole();
        return bare ? null : markup;
    }
}
