package org.quadrata.schema;

import org.quadrata.model.Origin;
import org.quadrata.model.internal.Report;

/** Ends the reading of a file that cannot usefully be read further. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Origin origin;
    private final String code;
    private final String cause;
    private final String hint;

    Refusal(Origin origin, String code, String cause, String hint) {
        super(cause, null, false, false);
        this.origin = origin;
        this.code = code;
        this.cause = cause;
        this.hint = hint;
    }

    void tell(Report report) {
        report.error(origin, code, cause, hint);
    }
}
