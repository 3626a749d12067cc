package org.quadrata.compare.melody;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.model.Bar;
import org.quadrata.model.Element;
import org.quadrata.model.Gap;
import org.quadrata.model.Item;
import org.quadrata.model.Note;
import org.quadrata.model.Space;
import org.quadrata.model.internal.Grouping;

/** Where one written neume ends. A long neume is several elements, so not every boundary of elements is a cut. */
public final class Neumes {
    private Neumes() {}

    /** Whether these two elements are what their notes would give if written with nothing between them. */
    public static boolean runOn(Element first, Element second) {
        List<Note> notes = new ArrayList<>(first.notes());
        int boundary = notes.size();
        notes.addAll(second.notes());
        if (boundary == 0 || boundary == notes.size()) {
            return boundary == 0;
        }
        int passed = 0;
        for (Element element : Grouping.elements(notes)) {
            passed += element.notes().size();
            if (passed >= boundary) {
                break;
            }
        }
        return passed == boundary;
    }

    /** Whether the item at this index of a syllable's music is an element that begins a neume. */
    public static boolean begins(List<Item> music, int index) {
        if (!(music.get(index) instanceof Element element)) {
            return false;
        }
        for (int i = index - 1; i >= 0; i--) {
            Item before = music.get(i);
            if (before instanceof Element previous) {
                return !runOn(previous, element);
            } else if (before instanceof Bar || before instanceof Gap || isCut(before)) {
                return true;
            }
        }
        return true;
    }

    private static boolean isCut(Item item) {
        return item instanceof Space space && space.kind() != Space.Kind.ZERO;
    }
}
