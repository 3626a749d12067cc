package org.quadrata.model;

/** A drawn flat, natural or sharp. */
public record Accidental(Origin origin, Alteration alteration, int position, Form form) implements Element.Part {
    /** A soft accidental is printed only where the line has not yet shown it. */
    public enum Form {
        PLAIN,
        PARENTHESISED,
        SOFT
    }
}
