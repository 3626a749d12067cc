package org.quadrata.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrata.model.option.ReadOptions;
import org.quadrata.toolkit.Document;
import org.quadrata.toolkit.Quadrata;
import org.quadrata.toolkit.io.Recognition;
import org.quadrata.toolkit.io.SourceFile;

/** A file to read, or standard input where {@code file} is null. */
record Input(@Nullable Path file) {
    static final String STANDARD = "<stdin>";
    static final String DESCRIPTION = "Files, folders, or - for standard input.";

    /** The inputs that operands name. A folder gives the scores at any depth under it, in order of name. */
    static List<Input> of(List<String> operands) {
        if (operands.isEmpty()) {
            throw new UsageException("name at least one input");
        } else if (operands.indexOf("-") != operands.lastIndexOf("-")) {
            throw new UsageException("standard input can be read only once");
        }
        List<Input> inputs = new ArrayList<>();
        for (String operand : operands) {
            Path path = operand.equals("-") ? null : Invocation.path(operand);
            int before = inputs.size();
            if (path != null && Files.isDirectory(path)) {
                collect(path, inputs);
            }
            if (inputs.size() == before) { // a folder without scores stays, to be reported as any unreadable input is
                inputs.add(new Input(path));
            }
        }
        return inputs;
    }

    /** The one input of a command that takes no folder; {@code kind} says what it should be. */
    static Input one(List<String> operands, String kind) {
        if (operands.size() != 1) {
            throw new UsageException("name one " + kind);
        }
        return new Input(operands.get(0).equals("-") ? null : Invocation.path(operands.get(0)));
    }

    String name() {
        return file == null ? STANDARD : file.toString();
    }

    /** The file's name without its folder and extension. */
    String stem() {
        String name = file == null ? "stdin" : String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    Document read(Quadrata quadrata, Console console) {
        return file == null ? quadrata.read(STANDARD, console.input()) : quadrata.read(file);
    }

    private static void collect(Path folder, List<Input> inputs) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list " + folder + ": " + SourceFile.cause(e), e);
        }
        Collections.sort(entries);
        for (Path entry : entries) {
            String name = String.valueOf(entry.getFileName());
            if (name.startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                collect(entry, inputs);
            } else if (name.contains(".") && Recognition.byExtension(name) != ReadOptions.From.AUTO) {
                inputs.add(new Input(entry));
            }
        }
    }
}
