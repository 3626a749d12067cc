package org.quadrata.app;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.quadrata.model.Diagnostic;
import org.quadrata.model.Origin;
import org.quadrata.model.internal.Report;
import org.quadrata.toolkit.QuadrataException;

/** Runs the command that the arguments name, and turns whatever goes wrong into a message and a status. */
final class Dispatch {
    private Dispatch() {}

    static int run(List<String> arguments, Console console) {
        String first = arguments.isEmpty() ? "" : arguments.get(0);
        String help = "quadrata --help";
        try {
            for (Verb verb : Verb.values()) {
                if (verb.word().equals(first)) {
                    help = "quadrata " + first + " --help";
                    return run(verb, arguments.subList(1, arguments.size()), console);
                }
            }
            return withoutVerb(first, console);
        } catch (UsageException e) {
            console.say("quadrata: " + e.getMessage());
            console.say("See '" + help + "'.");
            return Command.WRONG_USAGE;
        } catch (RuntimeException | VirtualMachineError e) {
            console.show(diagnostics("quadrata", e));
            return Command.FAILED;
        }
    }

    /** What to tell the user of a failure while working on a file. */
    static List<Diagnostic> diagnostics(String file, Throwable failure) {
        if (failure instanceof QuadrataException faults) {
            return faults.diagnostics();
        }
        Report report = new Report(file);
        if (failure instanceof UncheckedIOException || failure instanceof UsageException) {
            report.error(Origin.NONE, "io.write", String.valueOf(failure.getMessage()), "");
        } else if (failure instanceof OutOfMemoryError) {
            report.error(Origin.NONE, "limit.memory", "out of memory", "allow more with QUADRATA_OPTS=-Xmx2g");
        } else {
            StackTraceElement[] trace = failure.getStackTrace();
            String place = trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
            report.error(
                    Origin.NONE,
                    "internal",
                    "internal fault" + place + ": " + failure.getMessage(),
                    "this is a bug in Quadrata; please report it with the input");
        }
        return report.diagnostics();
    }

    private static int run(Verb verb, List<String> arguments, Console console) {
        Command command = verb.command();
        Syntax syntax = new Syntax(verb, command);
        Invocation call = syntax.parse(arguments, console);
        if (call.has("--help")) {
            console.print(syntax.help());
            return Command.DONE;
        }
        return command.run(call);
    }

    private static int withoutVerb(String first, Console console) {
        switch (first) {
            case "--version", "-V" ->
                console.print("Quadrata "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
                        + "\n");
            case "--help", "-h", "help" -> console.print(overview());
            case "" -> {
                overview().lines().forEach(console::say);
                return Command.WRONG_USAGE;
            }
            default -> throw new UsageException("there is no command '" + first + "'");
        }
        return Command.DONE;
    }

    private static String overview() {
        StringBuilder text =
                new StringBuilder("Quadrata typesets Gregorian chant.\n\nUsage: quadrata COMMAND [ARGUMENT...]\n\n");
        for (Verb verb : Verb.values()) {
            text.append("  ")
                    .append(verb.word())
                    .append(" ".repeat(12 - verb.word().length()))
                    .append(verb.summary())
                    .append('\n');
        }
        return text
                + "\n'quadrata COMMAND --help' lists a command's options.\nExample: quadrata render introit.gabc -o introit.pdf\n";
    }
}
