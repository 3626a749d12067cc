package org.quadrata.drawing;

import java.util.List;

/** One picture or page, with its origin at the top left. */
public record Drawing(double width, double height, String title, List<Graphic> content) {
    public Drawing {
        content = List.copyOf(content);
    }
}
