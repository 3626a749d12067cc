package org.quadrata.model;

/**
 * A fault or doubt found in an input.
 *
 * @param code a stable name for the kind of fault, such as {@code gabc.unclosed-notes}
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1, or 0 for the line as a whole
 * @param hint what to do about it, or empty
 */
public record Diagnostic(
        Severity severity, String code, String file, int line, int column, String message, String hint) {
    /** An error stops the output; a warning does not. */
    public enum Severity {
        WARNING,
        ERROR
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** As {@code file:line:column: error: message}. */
    @Override
    public String toString() {
        String place = line == 0 ? "" : ":" + line + (column == 0 ? "" : ":" + column);
        return file + place + (isError() ? ": error: " : ": warning: ") + message;
    }
}
