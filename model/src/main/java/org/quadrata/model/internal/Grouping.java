package org.quadrata.model.internal;

import java.util.ArrayList;
import java.util.List;
import org.quadrata.model.Element;
import org.quadrata.model.Glyph;
import org.quadrata.model.Note;
import org.quadrata.model.Origin;

/** The one grouping of notes into glyphs and elements, shared by every reader. */
public final class Grouping {
    private Grouping() {}

    /** Groups notes that the source writes with nothing between them. */
    public static List<Element> elements(List<Note> notes) {
        List<Element> elements = new ArrayList<>();
        for (Note note : notes) {
            Origin at = Origin.at(note.origin().line(), note.origin().column());
            elements.add(new Element(at, List.of(new Glyph(at, Glyph.Type.PUNCTUM, List.of(note), false, "")), ""));
        }
        return elements;
    }
}
