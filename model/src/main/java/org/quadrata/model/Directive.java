package org.quadrata.model;

/**
 * An instruction to the engraver, on a note, between glyphs or between elements. All are written back, drawn or not.
 *
 * @param value the instruction's argument as gabc spells it, or empty
 */
public record Directive(Kind kind, String value) implements Item, Element.Part, Sign {
    /** The instructions, with their gabc. */
    public enum Kind {
        /** Text over the staff in mid-syllable, {@code [alt:…]}. */
        ABOVE,
        /** Ancient neumes for the element before it. */
        NABC,
        /** {@code [nv:…]}, {@code [gv:…]} or {@code [ev:…]}. */
        TEX,
        /** {@code [nm1]}, {@code [gm1]} or {@code [em1]}; the value is the digit. */
        MACRO,
        /** {@code [altm1]}. */
        ABOVE_MACRO,
        /** {@code [nocustos]}. */
        NO_CUSTOS,
        NO_BREAK_START,
        NO_BREAK_END,
        /** Notes between braces take no width. */
        ZERO_WIDTH_START,
        ZERO_WIDTH_END,
        /** {@code [[} and {@code ]]}. */
        BRACKET_START,
        BRACKET_END,
        /** {@code [oll:…]}. */
        LEDGER_ABOVE,
        /** {@code [ull:…]}. */
        LEDGER_BELOW,
        /** {@code [ll:…]}. */
        STEM_LENGTH,
        /** {@code [hl:…]}. */
        HIGH_LEDGER,
        /** {@code [oh:…]}. */
        EPISEMA_ABOVE,
        /** {@code [uh:…]}. */
        EPISEMA_BELOW,
        /** {@code [shape:…]}. */
        SHAPE
    }
}
