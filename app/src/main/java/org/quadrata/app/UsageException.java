package org.quadrata.app;

import org.jspecify.annotations.Nullable;

/** The command line is wrong, as opposed to the files that it names. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(@Nullable String message) {
        super(message);
    }
}
