package org.quadrata.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A piece of XML that is kept for writing back but not interpreted. */
public sealed interface Markup {
    /** An element. A name outside MEI's namespace is written {@code {uri}local}, for attributes too. */
    record Tag(String name, Map<String, String> attributes, List<Markup> children) implements Markup {
        public Tag {
            attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
            children = List.copyOf(children);
        }
    }

    /** The text between elements. */
    record Characters(String text) implements Markup {}
}
