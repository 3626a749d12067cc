package org.quadrata.app;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** {@code completion}: a script that completes commands and flags. */
final class CompletionCommand implements Command {
    @Override
    public void describe(Syntax syntax) {
        // It takes no arguments.
    }

    @Override
    public int run(Invocation call) {
        CommandSpec root = CommandSpec.create().name("quadrata");
        for (Verb verb : Verb.values()) {
            root.addSubcommand(verb.word(), new Syntax(verb, verb.command()).complete());
        }
        call.console().print(AutoComplete.bash("quadrata", new CommandLine(root)));
        return DONE;
    }
}
