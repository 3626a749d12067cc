package org.quadrata.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class BookCorpusTest {
    private static final Path CORPUS = Path.of("../../shared/corpus/gregobase");
    private static final Pattern TITLE = Pattern.compile("Cantus (\\d+)");
    private static final Pattern ENTRY = Pattern.compile("Incipit (\\d+)\\D+(\\d+)\\s*$", Pattern.MULTILINE);

    @Test
    void theIndexesOfAWholeGradualeGiveThePagesWhereTheChantsStand() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "the GregoBase corpus is not beside the project");
        List<Path> chants;
        try (Stream<Path> files = Files.list(CORPUS)) {
            chants = files.filter(file -> file.toString().endsWith(".gabc"))
                    .sorted()
                    .toList();
        }
        StringBuilder book = new StringBuilder("---\nrunning-heads: false\n---\n{index incipits}\n\n{page-break}\n\n");
        for (int i = 0; i < chants.size(); i++) {
            book.append("![Cantus " + i + "](" + chants.get(i).getFileName() + "){incipit=\"Incipit " + i + "\"}\n\n");
        }
        Output pdf = new Quadrata().compose(Book.of("graduale.md", book + "{page-break}\n\n{index genres}", CORPUS));

        Map<String, String> stands = new HashMap<>();
        List<Map.Entry<String, String>> listed = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            stripper.setSuppressDuplicateOverlappingText(false);
            String[] pages = stripper.getText(document).split("\f", -1);
            for (int page = 0; page < pages.length; page++) {
                String number = Integer.toString(page + 1);
                TITLE.matcher(pages[page]).results().forEach(title -> stands.put(title.group(1), number));
                ENTRY.matcher(pages[page])
                        .results()
                        .forEach(entry -> listed.add(Map.entry(entry.group(1), entry.group(2))));
            }
        }
        assertThat(stands).hasSameSizeAs(chants);
        assertThat(listed).hasSize(2 * chants.size()).allMatch(stands.entrySet()::contains);
    }
}
