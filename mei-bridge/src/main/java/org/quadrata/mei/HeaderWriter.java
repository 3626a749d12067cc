package org.quadrata.mei;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Markup;
import org.quadrata.model.Metadata;

/** Builds a {@code meiHead}: the one that a score came with, or a plain one, with our format and metadata added. */
final class HeaderWriter {
    /** The version of the tokens and defaults that docs/mei.md describes. A file of any earlier version must open. */
    static final int FORMAT = 1;

    private static final List<String> ORDER =
            List.of("altId", "fileDesc", "encodingDesc", "workList", "manifestationList", "extMeta", "revisionDesc");

    private final Node head;

    HeaderWriter(String title, @Nullable Markup kept) {
        head = kept == null ? skeleton(title) : Node.of(kept);
        Node file = section("fileDesc");
        if (file.child("titleStmt") == null) {
            file.children().add(0, new Node("titleStmt"));
            file.children().get(0).add("title").say(title);
        }
        if (file.child("pubStmt") == null) {
            int before = file.children("titleStmt").size()
                    + file.children("editionStmt").size()
                    + file.children("extent").size();
            file.children().add(before, new Node("pubStmt"));
        }
        Node encoding = section("encodingDesc");
        Node info = encoding.child("appInfo");
        if (info == null) {
            info = new Node("appInfo");
            encoding.children().add(encoding.children("head").size(), info);
        }
        info.add("application")
                .set("type", Works.MARK)
                .set("version", FORMAT)
                .add("name")
                .say("Quadrata");
    }

    static Node skeleton(String title) {
        Node head = new Node("meiHead");
        Node file = head.add("fileDesc");
        file.add("titleStmt").add("title").say(title);
        file.add("pubStmt");
        return head;
    }

    /** The title of a file that holds these scores. */
    static String title(List<Metadata> scores) {
        return scores.stream()
                .flatMap(metadata -> metadata.header("name").stream())
                .map(Texts::tidy)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    Node head() {
        return head;
    }

    /** Describes a score or a voice as a work, and points its {@code mdiv} or {@code staffDef} there. */
    void declare(Node node, Metadata metadata) {
        node.link("decls", section("workList").add(Works.write(metadata)));
    }

    /** A child of the header, made in its proper place if need be. */
    Node section(String name) {
        Node section = head.child(name);
        if (section == null) {
            section = new Node(name);
            int at = 0;
            while (at < head.children().size()
                    && ORDER.indexOf(head.children().get(at).name()) < ORDER.indexOf(name)) {
                at++;
            }
            head.children().add(at, section);
        }
        return section;
    }
}
