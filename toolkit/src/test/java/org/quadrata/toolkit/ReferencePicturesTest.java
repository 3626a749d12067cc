package org.quadrata.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.quadrata.model.option.NeumeOptions;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.PageOptions;
import org.quadrata.model.option.TextOptions;

/** Keeps docs/notation.md true: its pictures are what is drawn now, and its GregorioXML is what is written. */
class ReferencePicturesTest {
    private static final Path MANUAL = Path.of("../docs/notation.md");
    private static final Path PICTURES = Path.of("../docs/notation");
    private static final Path SOURCES = Path.of("src/test/resources/pictures");
    private static final Path REVIEW = Path.of("target/pictures");
    private static final Pattern PICTURE = Pattern.compile("!\\[.*]\\(notation/(.+)\\.svg\\)");
    private static final Pattern ROW = Pattern.compile("\\| (\\d+) \\| [^|]+ \\| (?:`` (`) ``|`([^`]+)`) \\| (.+) \\|");
    private static final Options ONE_LINE = Options.DEFAULTS
            .with(PageOptions.BREAKS, PageOptions.Breaks.NONE)
            .with(TextOptions.INITIAL, TextOptions.Initial.NONE)
            .with("staff-space", "3.6mm");

    private static final Options NUMBERED =
            ONE_LINE.with("word-gap", "1.6").with("bar-gap", "1.4").with("clef-gap", "1.4");

    private record Row(String number, String gabc, String xml) {}

    @Test
    void thePicturesInTheManualAreWhatIsDrawnNow() throws IOException {
        Files.createDirectories(REVIEW);
        Files.createDirectories(PICTURES);
        boolean renew = Boolean.getBoolean("pictures.renew");
        StringBuilder page =
                new StringBuilder("<!doctype html><title>Changed pictures</title><h1>Before, then now</h1>\n");
        List<String> stale = new ArrayList<>();
        for (Map.Entry<String, String> picture : drawnNow().entrySet()) {
            String name = picture.getKey();
            Path kept = PICTURES.resolve(name + ".svg");
            String before = Files.exists(kept) ? Files.readString(kept).replace("\r\n", "\n") : "";
            if (!before.equals(picture.getValue())) {
                Files.writeString(REVIEW.resolve(name + "-before.svg"), before);
                Files.writeString(REVIEW.resolve(name + "-now.svg"), picture.getValue());
                page.append("<h2>%1$s</h2><p><img src='%1$s-before.svg'><p><img src='%1$s-now.svg'>\n".formatted(name));
                if (renew) {
                    Files.writeString(kept, picture.getValue());
                } else {
                    stale.add(name);
                }
            }
        }
        Files.writeString(REVIEW.resolve("index.html"), page);
        assertThat(stale)
                .as("changed pictures: see toolkit/%s/index.html, and renew with -Dpictures.renew=true", REVIEW)
                .isEmpty();
    }

    @Test
    void eachSignIsWrittenInGregorioXmlAsTheManualSays() throws IOException {
        Quadrata quadrata = new Quadrata();
        List<Row> rows = tables().values().stream().flatMap(List::stream).toList();
        assertThat(rows).hasSizeGreaterThan(80);
        for (Row row : rows) {
            Document sign = quadrata.read("sign.gabc", "name: sign;\n%%\n(c4) a(g) b(" + row.gabc() + ")");
            String written = quadrata.write(sign, Format.GREGORIOXML).text();
            String[] pieces = row.xml().split("`", -1);
            for (int code = 1; code < pieces.length; code += 2) {
                assertThat(written).as(row.gabc()).contains(pieces[code]);
            }
        }
    }

    private static Map<String, String> drawnNow() throws IOException {
        Map<String, String> pictures = new LinkedHashMap<>();
        for (Map.Entry<String, List<Row>> table : tables().entrySet()) {
            String body = table.getValue().stream()
                    .map(row -> row.number() + "(" + row.gabc() + ")")
                    .collect(Collectors.joining(" "));
            pictures.put(table.getKey(), draw("name: " + table.getKey() + ";\n%%\n(c4) " + body, NUMBERED));
        }
        String chant = Files.readString(SOURCES.resolve("alleluia.gabc"));
        pictures.put("editorial", draw(Files.readString(SOURCES.resolve("editorial.mei")), NUMBERED));
        pictures.put("square", draw(chant, ONE_LINE));
        pictures.put("modern", draw(chant, ONE_LINE.with(NeumeOptions.NOTATION, NeumeOptions.Notation.MODERN)));
        return pictures;
    }

    private static String draw(String source, Options options) {
        Quadrata quadrata = new Quadrata(options);
        return quadrata.write(quadrata.read("picture", source), Format.SVG).text();
    }

    /** The rows that have a gabc column, under the name of the picture before them. */
    private static Map<String, List<Row>> tables() throws IOException {
        Map<String, List<Row>> tables = new LinkedHashMap<>();
        String name = "";
        for (String line : Files.readAllLines(MANUAL)) {
            Matcher picture = PICTURE.matcher(line);
            Matcher row = ROW.matcher(line);
            if (picture.matches()) {
                name = picture.group(1);
            } else if (row.matches()) {
                String gabc = row.group(2) == null ? row.group(3) : row.group(2);
                tables.computeIfAbsent(name, key -> new ArrayList<>()).add(new Row(row.group(1), gabc, row.group(4)));
            }
        }
        return tables;
    }
}
