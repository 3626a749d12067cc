package org.quadrata.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps outputs off the inputs and off each other. */
final class Destinations {
    private final Set<String> inputs = new HashSet<>();
    private final Map<String, String> writers = new HashMap<>();

    Destinations(List<Input> inputs) {
        for (Input input : inputs) {
            if (input.file() != null) {
                this.inputs.add(identity(input.file()));
            }
        }
    }

    /** Reserves files for the output of {@code source}, or throws {@link UsageException}. */
    synchronized void claim(List<Path> files, String source) {
        for (Path file : files) {
            String identity = identity(file);
            String other = writers.putIfAbsent(identity, source);
            if (inputs.contains(identity)) {
                throw new UsageException("the output " + file + " is also an input; name another with -o or -d");
            } else if (other != null) {
                throw new UsageException(other + " and " + source + " would both be written to " + file);
            }
        }
    }

    /** The same for two names of one file, through links too. */
    private static String identity(Path file) {
        try {
            return file.toFile().getCanonicalPath();
        } catch (IOException unresolvable) {
            return file.toAbsolutePath().normalize().toString();
        }
    }
}
