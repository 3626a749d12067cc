package org.quadrata.app;

/** One subcommand. It throws {@link UsageException} for wrong usage, and may let a {@code QuadrataException} pass. */
interface Command {
    int DONE = 0;
    int FAILED = 1;
    int WRONG_USAGE = 2;

    /** Declares its arguments. */
    void describe(Syntax syntax);

    /** Does the work and gives the exit status. */
    int run(Invocation call);
}
