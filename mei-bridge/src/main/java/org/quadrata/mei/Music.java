package org.quadrata.mei;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.Bar;
import org.quadrata.model.Element;
import org.quadrata.model.Item;
import org.quadrata.model.Origin;

/** The items of a syllable as they are read, with the element that is still taking parts. */
final class Music {
    static final String JOINED = "element:joined";
    static final String NEW = "element:new";

    private final List<Item> items = new ArrayList<>();
    private final List<Element.Part> parts = new ArrayList<>();
    private @Nullable Origin origin;
    private String name = "";
    private boolean hasNeume;
    private boolean hasBar;

    /** The id of a later element of one long neume, by which the writer knows to join them again. */
    static String partId(String neume, int index) {
        return neume.isEmpty() ? "" : neume + ".part" + (index + 1);
    }

    void add(Item item) {
        close();
        items.add(item);
        hasBar |= item instanceof Bar;
    }

    boolean hasBar() {
        return hasBar;
    }

    /** Starts on an {@code accid} or {@code neume}. An accidental belongs to the element of the neume after it. */
    void begin(Node node) {
        Asides.takeItems(node, Asides.BEFORE).forEach(this::add);
        if (Tokens.take(node, NEW) || (!Tokens.take(node, JOINED) && hasNeume)) {
            close();
        }
        if (origin == null) {
            origin = new Origin("", node.place().line(), node.place().column(), null, node.evidence());
        }
        parts.addAll(Asides.takeParts(node, Asides.INNER));
    }

    /** Gives the open element its origin and name, unless an earlier neume has. */
    void identify(Origin neume, String neumeName) {
        if (!hasNeume) {
            origin = neume;
            name = neumeName;
            hasNeume = true;
        }
    }

    void addParts(List<? extends Element.Part> more) {
        parts.addAll(more);
    }

    void close() {
        if (origin != null) {
            items.add(new Element(origin, parts, name));
        }
        parts.clear();
        origin = null;
        name = "";
        hasNeume = false;
    }

    List<Item> items() {
        close();
        return items;
    }
}
