package org.quadrata.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class LibraryTest {
    private static final String TABLE = """
            siglum,incipit,mode,genre,full_text,volpiano
            X,Higher,1,A,Gaudete omnes,1---gh--hm--n---l--k
            X,Later,1,R,Ecce gaudete,1---f--e---cd--dh--j
            X,Near,2,A,Gaudete,1---cd--dg--j
            X,Opening,1,A,Gaudéte <semper>,1---cd--dh--j---h--g
            """;

    private final Library library = new Quadrata().library();

    LibraryTest() {
        library.add("t.csv", TABLE.getBytes(StandardCharsets.UTF_8));
    }

    private List<String> names(Query query) {
        return library.search(query).stream().map(Hit::name).toList();
    }

    @Test
    void hitsAreRankedByEditsThenPitchThenPlace() {
        assertThat(names(Query.ANY.melody("1---cddhj", Query.Likeness.TRANSPOSED, 1)))
                .containsExactly("Opening", "Later", "Higher", "Near");
    }

    @Test
    void aQueryInGabcFindsWhatOneInVolpianoDoes() {
        assertThat(names(Query.ANY.melody("(c3) (ab) (bf) (g)", Query.Likeness.EXACT, 0)))
                .containsExactly("Opening", "Later");
        assertThat(names(Query.ANY.melody("(cd) (dhi)", Query.Likeness.EXACT, 0)))
                .containsExactly("Opening", "Later");
    }

    @Test
    void everyPartOfAQueryMustHold() {
        assertThat(names(Query.ANY.text("gaudete").mode("I").genre("antiphon"))).containsExactly("Higher", "Opening");
    }

    @Test
    void aHitNamesItsFileAndSyllables() {
        assertThat(library.search(Query.ANY.text("gaudete").genre("R")))
                .map(Hit::toString)
                .containsExactly("t.csv:3: X, Later: syllables 3-5 \"gau-de-te\", notes 3-7");
    }

    @Test
    void theReportMarksEachHitOnAStaff() {
        Query query = Query.ANY.melody("cddhj", Query.Likeness.EXACT, 0);
        String html =
                library.write(query, library.search(query), Library.Form.HTML).text();
        assertThat(html.split("<svg", -1)).hasSize(3);
        assertThat(html).contains("#d1330f").doesNotContain("<semper>");
    }

    @Test
    void aFaultyQueryIsRefusedAtOnce() {
        assertThatThrownBy(() -> Query.ANY.melody("cdt", Query.Likeness.EXACT, 0))
                .hasMessageContaining("column 3");
        assertThatThrownBy(() -> Query.ANY.melody("cdf", Query.Likeness.EXACT, 2))
                .hasMessageContaining("0 to 1 edits");
        assertThatThrownBy(() -> Query.ANY.text("?")).hasMessageContaining("no letters");
    }
}
