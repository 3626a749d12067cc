package org.quadrata.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrata.model.Diagnostic;
import org.quadrata.model.option.Length;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.PageOptions;
import org.quadrata.model.option.ReadOptions;

/** Files as people really save them. */
class SavedFilesTest {
    private static final String GABC =
            "name: Glória;\nmode: 8;\n%%\n(c4) Gló(f)ri(gh)a(h) Fí(h)li(g)o(f.) (;)\nin(f) cæ(gh)lés(g)ti(f)bus.(f.) (::)\n";
    private static final Quadrata QUADRATA = new Quadrata();

    static Stream<Arguments> variants() {
        Map<String, Function<String, byte[]>> ways = new LinkedHashMap<>();
        ways.put("a byte-order mark", text -> ("\ufeff" + text).getBytes(StandardCharsets.UTF_8));
        for (String charset : List.of("UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252", "x-MacRoman")) {
            ways.put(charset, text -> text.getBytes(Charset.forName(charset)));
        }
        ways.put("CRLF", text -> text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8));
        ways.put("CR", text -> text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
        ways.put("decomposed accents", text -> Normalizer.normalize(text, Normalizer.Form.NFD)
                .getBytes(StandardCharsets.UTF_8));
        ways.put("a wrong declaration", text -> text.replace("UTF-8", "ISO-8859-1")
                .getBytes(StandardCharsets.UTF_8));
        ways.put("non-breaking spaces", text -> utf8(text.replace(' ', '\u00a0')));
        ways.put("narrow non-breaking spaces", text -> utf8(text.replace(' ', '\u202f')));
        ways.put("curly quotes", text -> utf8(text.replaceAll("\"([^\"]*)\"", "“$1”")));
        ways.put("German quotes", text -> utf8(text.replaceAll("\"([^\"]*)\"", "„$1“")));
        ways.put("dashes for hyphens", text -> utf8(text.replace("---", "—").replace("--", "–")));
        ways.put("line separators", text -> utf8(text.replace('\n', '\u2028')));
        ways.put("spaces of no width", text -> utf8(text.replace("\n", "\u200b\n")));
        ways.put("blank lines first", text -> ("\n\n" + text).getBytes(StandardCharsets.UTF_8));
        return Stream.of(Format.GABC, Format.GREGORIOXML, Format.MEI, Format.VOLPIANO)
                .flatMap(format ->
                        ways.entrySet().stream().map(way -> Arguments.of(format, way.getKey(), way.getValue())));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest(name = "{0} with {1}")
    @MethodSource("variants")
    void aVariantReadsAsTheCleanFileWhateverItsExtension(Format format, String way, Function<String, byte[]> save) {
        String clean =
                QUADRATA.write(QUADRATA.read("gloria.gabc", GABC), format).text();
        assertThat(QUADRATA.read("gloria.xml", save.apply(clean)).score())
                .as(way)
                .isEqualTo(QUADRATA.read("gloria", clean).score());
    }

    @Test
    void aGuessedCodePageIsSaidAndCanBeOverruled() {
        byte[] bytes = GABC.getBytes(Charset.forName("windows-1252"));
        assertThat(QUADRATA.read("a", bytes).warnings())
                .singleElement()
                .asString()
                .startsWith("a:1:9: warning: ")
                .contains("Windows-1252");
        Quadrata told = new Quadrata(Options.DEFAULTS.with(ReadOptions.ENCODING, "ISO-8859-2"));
        assertThat(told.read("a", "(c4) Świę(f)".getBytes(Charset.forName("ISO-8859-2")))
                        .score()
                        .syllables()
                        .get(0)
                        .lyric()
                        .text()
                        .plain())
                .isEqualTo("Świę");
    }

    @Test
    void aCurlyApostropheIsNotTakenForAnAccent() {
        byte[] bytes = "(c4) l’a(f)mour(g)".getBytes(Charset.forName("windows-1252"));
        assertThat(QUADRATA.read("a", bytes)
                        .score()
                        .syllables()
                        .get(0)
                        .lyric()
                        .text()
                        .plain())
                .isEqualTo("l’a");
    }

    @Test
    void damagedUtf8IsRefusedAtItsPlace() {
        byte[] bytes = GABC.getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 3] = (byte) 0xff;
        assertThatThrownBy(() -> QUADRATA.read("a", bytes))
                .hasMessageStartingWith("a:5:")
                .hasMessageContaining("not UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' '|holds no score",
                "Dear Father Abbot,|is not gabc",
                "<?xml version='1.0'?><score-partwise/>|is not gabc",
                "%PDF-1.7|not a text file",
                "{\\rtf1 (c4) A(f)men(g)}|a word processor"
            })
    void whatIsNoScoreIsRefusedWithTheReason(String content, String reason) {
        assertThatThrownBy(() -> QUADRATA.read("a", content.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(QuadrataException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mode;Volpiano\n8.0;1---f--g",
                "Chants, in Volpiano\n\nmode\tvolpiano\n8\t1---f--g",
                "mode|melody\n8|1---f--g"
            })
    void aTableIsKnownByItsHeaderAlone(String table) {
        assertThat(QUADRATA.read("a.gabc", table).score())
                .isEqualTo(QUADRATA.read("a.csv", "mode,volpiano\n8,1---f--g").score());
    }

    @Test
    void gregorioXmlInCapitalsIsRecognised() {
        String clean =
                QUADRATA.write(QUADRATA.read("a", GABC), Format.GREGORIOXML).text();
        assertThat(QUADRATA.read("a", clean.replace("score", "SCORE")).score())
                .isEqualTo(QUADRATA.read("a", clean).score());
    }

    @Test
    void aBookFromAWordProcessorIsTheCleanBook(@TempDir Path folder) {
        String clean = "---\ntitle: Amen\n---\n\n# Amen {.unlisted}\n\n```gabc initial=none\n(c4) A(f')men(g)\n```\n";
        String typed =
                "Draft\n\n" + clean.replace("---", "—").replace(' ', '\u202f').replace('\'', '’');
        Output book = QUADRATA.compose(Book.of("a", typed, folder));
        assertThat(book.warnings()).extracting(Diagnostic::code).containsExactly("book.stray-title");
        assertThat(book.bytes())
                .isEqualTo(QUADRATA.compose(Book.of("a", clean, folder)).bytes());
    }

    @Test
    void aStyleFileFromAWordProcessorIsRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("house"),
                "\r\nOur abbey\r\n# House\r\nFormat: 1\r\nWIDTH\u00a0: 90,5\u00a0mm\r\ntext-font = “EB Garamond”\r\n",
                StandardCharsets.UTF_16);
        assertThat(Quadrata.readStyle(file))
                .isEqualTo(Options.DEFAULTS
                        .with(PageOptions.WIDTH, Length.mm(90.5))
                        .with("text-font", "EB Garamond"));
    }

    @Test
    void everyFaultOfAStyleFileIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("house"), "widht: 90mm\nwidth: 90\nformat: 2\nHouse style\n");
        assertThatThrownBy(() -> Quadrata.readStyle(file))
                .isInstanceOfSatisfying(QuadrataException.class, e -> assertThat(e.diagnostics())
                        .extracting(Diagnostic::line)
                        .containsExactly(1, 2, 3, 4));
    }
}
