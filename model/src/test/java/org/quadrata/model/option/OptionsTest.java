package org.quadrata.model.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    private static final List<Option<?>> ALL =
            Options.groups().stream().flatMap(group -> group.options().stream()).toList();

    @Test
    void everyOptionHasItsOwnNameAndADefaultInItsRange() {
        assertThat(ALL).extracting(Option::name).doesNotHaveDuplicates();
        for (Option<?> option : ALL) {
            assertThat((Object) Options.DEFAULTS
                            .with(option.name(), option.defaultText())
                            .get(option))
                    .as(option.name())
                    .isEqualTo(option.defaultValue());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1in", "25.4mm", "2,54 cm", "72PT", "96px"})
    void aLengthMayHaveAnyUnit(String inch) {
        assertThat(Length.parse(inch).points()).isCloseTo(72, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A5", "148x210mm", "148mm × 210mm"})
    void aPageIsNamedOrMeasured(String page) {
        assertThat(Paper.parse(page)).isEqualTo(new Paper(Length.mm(148), Length.mm(210)));
    }

    @ParameterizedTest
    @CsvSource({
        "width,170",
        "width,1e9mm",
        "width,NaNmm",
        "page,9x9mm",
        "page,xmm",
        "breaks,often",
        "note-colour,#12",
        "note-colour,'cmyk(0,0,0,101)'"
    })
    void aBadValueIsRefusedWithTheRange(String name, String value) {
        assertThatThrownBy(() -> Options.DEFAULTS.with(name, value))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(name + " takes ");
    }
}
