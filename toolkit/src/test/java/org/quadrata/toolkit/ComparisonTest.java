package org.quadrata.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadrata.model.Score;
import org.quadrata.model.option.NeumeOptions;
import org.quadrata.model.option.Options;
import org.quadrata.model.option.ReadOptions;

class ComparisonTest {
    private static final String ECCE = "1---d--dfe---fg--d---ce--gh--gf--fefd---4\nEcce virgo concipiet";
    private static final List<String> WORDS = List.of("Ec-ce", "vir-go", "con-cí-pi-et", "et", "pá-ri-et", "fí-li-um");
    private static final List<String> NEUMES =
            List.of("f", "g", "fg", "hg~", "ghg", "hvGF", "fwg.", "ixi", "gh/ih", "e_'f", "jjj");

    private final Quadrata quadrata = new Quadrata();

    private Comparison compare(String... volpiano) {
        return quadrata.compare(IntStream.range(0, volpiano.length)
                .mapToObj(i -> quadrata.read("dir/s" + i + ".volpiano", volpiano[i]))
                .toList());
    }

    /** A version of one chant: the family's neumes, with some changed, some words left out, and its own clef and bars. */
    private static String version(long family, Random own) {
        Random shared = new Random(family);
        StringBuilder gabc = new StringBuilder("name: Ecce;\n%%\n")
                .append(List.of("(c4) ", "(c3) ", "(cb4) ").get(own.nextInt(3)));
        for (String word : WORDS) {
            boolean kept = word.equals(WORDS.get(1)) || own.nextInt(6) > 0;
            for (String syllable : word.split("-", -1)) {
                int usual = shared.nextInt(NEUMES.size());
                String neume = NEUMES.get(own.nextInt(4) == 0 ? own.nextInt(NEUMES.size()) : usual);
                gabc.append(kept ? syllable + "(" + neume + ")" : "");
            }
            gabc.append(own.nextInt(5) == 0 ? " (;) " : " ");
        }
        return gabc + "(::)";
    }

    @Property(seed = "6", tries = 40)
    void eachSourceComesBackFromTheApparatus(
            @ForAll long family, @ForAll @IntRange(min = 2, max = 12) int count, @ForAll Comparison.By by) {
        Random own = new Random(~family);
        List<Document> sources = IntStream.range(0, count)
                .mapToObj(i -> quadrata.read("s" + i + ".gabc", version(family, own)))
                .toList();
        assertComeBack(sources, by);
    }

    private void assertComeBack(List<Document> sources, Comparison.By by) {
        Comparison comparison = quadrata.compare(sources, new Comparison.Plan(by, List.of(), ""));
        String mei = comparison.write(Comparison.Form.MEI).text();
        List<Score> scores =
                sources.stream().flatMap(source -> source.scores().stream()).toList();
        for (int i = 0; i < scores.size(); i++) {
            Options picking = Options.DEFAULTS.with(
                    ReadOptions.APP, comparison.reading(comparison.sigla().get(i)));
            Score back = new Quadrata(picking).read("apparatus.mei", mei).score();
            assertThat(back.metadata().headers())
                    .isEqualTo(scores.get(i).metadata().headers());
            // The apparatus has an MEI header of its own, which comes with every reading.
            assertThat(back.withMetadata(scores.get(i).metadata())).isEqualTo(scores.get(i));
        }
    }

    @Test
    void theRowsOfARealTableComeBackToo() {
        Path table = Path.of("../../shared/corpus/cantus/christmas.csv");
        assumeTrue(Files.exists(table), "the shared corpus is not there");
        assertComeBack(
                List.of(new Quadrata(Options.DEFAULTS.with(ReadOptions.CANTUS_ID, "201896")).read(table)),
                Comparison.By.AUTO);
    }

    @Test
    void sourcesAreNamedByTheirSiglaAndFoliosOrTheirFiles() {
        Document table = quadrata.read(
                "t.csv", "siglum,folio,volpiano\nA-Gu 29,1r,1---fg\nA-Gu 29,2v,1---fg\nD-Ka 60,3r,1---fg\n");
        assertThat(quadrata.compare(List.of(table, quadrata.read("mine.volpiano", "1---fg")))
                        .sigla())
                .containsExactly("A-Gu 29 1r", "A-Gu 29 2v", "D-Ka 60", "mine");
    }

    @Test
    void aSourceWithoutTextIsAlignedByItsSyllables() {
        String bare = ECCE.substring(0, ECCE.indexOf('\n')).replace("--gf--", "--ge--");
        assertThat(compare(ECCE, ECCE, bare).write(Comparison.Form.CSV).text()).endsWith("\n7,s2,pitch,pi,,gf,ge\n");
    }

    @ParameterizedTest
    @EnumSource(NeumeOptions.Notation.class)
    void aSynopsisHasAStaffForEachSourceAndItsDeparturesInColour(NeumeOptions.Notation notation) {
        List<Document> sources =
                List.of(quadrata.read("a", ECCE), quadrata.read("b", ECCE.replace("--gf--", "--ge--")));
        String svg = new Quadrata(Options.DEFAULTS.with(NeumeOptions.NOTATION, notation))
                .compare(sources)
                .write(Comparison.Form.SVG)
                .text();
        assertThat(svg.split("class=\"staff\"", -1)).hasSize(3);
        assertThat(svg.substring(0, svg.indexOf("class=\"legend\"")))
                .contains("#d1330f")
                .doesNotContain("#1565d8");
    }

    @Test
    void aSiglumStaysTextInThePage() {
        List<Document> sources =
                List.of(quadrata.read("a", "<b>Title\n" + ECCE), quadrata.read("b", ECCE.replace("dfe", "df")));
        Comparison.Plan plan = new Comparison.Plan(Comparison.By.AUTO, List.of("<script>", "B&B"), "");
        assertThat(quadrata.compare(sources, plan).write(Comparison.Form.HTML).text())
                .contains("&lt;script&gt;", "B&amp;B", "&lt;b&gt;Title")
                .doesNotContain("<script>");
    }

    @Test
    void oneSourceIsTooFewAndFiftyOneTooMany() {
        assertThatThrownBy(() -> compare(ECCE)).hasMessageContaining("needs two sources");
        assertThatThrownBy(() -> compare(Collections.nCopies(51, ECCE).toArray(new String[0])))
                .hasMessageContaining("limit of 50");
    }
}
