package org.quadrata.toolkit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A chant that answers a {@link Query}, and the place where it answers best. Notes and sung syllables are counted from
 * 1; the place is all 0 when only a mode or genre was asked for.
 *
 * @param file the name of its input
 * @param score which of that input's scores it is, from 1
 * @param line where it begins in that input, or 0
 * @param name the chant's name, or empty
 * @param siglum its manuscript and folio, or empty
 * @param edits the notes that differ from the query's; for a contour, the intervals of another size
 * @param transposition the steps by which it lies above the query
 * @param times at how many places the chant answers
 */
public record Hit(
        String file,
        int score,
        int line,
        String name,
        String siglum,
        Extent extent,
        int edits,
        int transposition,
        int times) {
    /**
     * A stretch of a chant.
     *
     * @param text its syllables, with hyphens between those of a word
     */
    public record Extent(int firstNote, int lastNote, int firstSyllable, int lastSyllable, String text) {}

    /** As one line, which begins with the file. */
    @Override
    public String toString() {
        return Stream.of(position(), title(), where())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
    }

    String position() {
        return file + (line > 1 ? ":" + line : "");
    }

    String title() {
        return (siglum.isEmpty() || name.isEmpty() ? siglum : siglum + ", ") + name;
    }

    /** The place and the manner of the hit, in words. */
    String where() {
        List<String> parts = new ArrayList<>();
        if (extent.lastSyllable() > 0) {
            String quoted = extent.text().isEmpty() ? "" : " \"" + extent.text() + "\"";
            parts.add(range("syllable", extent.firstSyllable(), extent.lastSyllable()) + quoted);
        }
        if (extent.lastNote() >= extent.firstNote() && extent.lastNote() > 0) {
            parts.add(range("note", extent.firstNote(), extent.lastNote()));
        }
        if (transposition != 0) {
            parts.add(count(Math.abs(transposition), "step") + (transposition > 0 ? " higher" : " lower"));
        }
        if (edits > 0) {
            parts.add(count(edits, "edit"));
        }
        if (times > 1) {
            parts.add(count(times - 1, "more place"));
        }
        return String.join(", ", parts);
    }

    private static String range(String noun, int first, int last) {
        return first == last ? noun + " " + first : noun + "s " + first + "-" + last;
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
