package org.quadrata.schema;

import java.util.LinkedHashMap;
import java.util.Map;
import org.quadrata.model.Origin;

/**
 * A start tag on its way through the filters.
 *
 * @param text the characters up to the next tag, which for an element without children is its value
 */
record Tag(String name, Map<String, String> attributes, String text, Origin origin) {
    Tag named(String name) {
        return new Tag(name, attributes, text, origin);
    }

    Tag saying(String text) {
        return new Tag(name, attributes, text, origin);
    }

    Tag with(String attribute, String value) {
        Map<String, String> more = new LinkedHashMap<>(attributes);
        more.put(attribute, value);
        return withAttributes(more);
    }

    Tag withAttributes(Map<String, String> attributes) {
        return new Tag(name, attributes, text, origin);
    }

    /** Another element that stands for part of this one. */
    Tag derive(String name, String text) {
        return new Tag(name, Map.of(), text, origin);
    }

    String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }
}
