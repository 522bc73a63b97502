package belay.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.RowKey;
import belay.model.Start;
import belay.testing.Models;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowTextTest {
    private static final Pomdp TIGER = Models.load("tiger.json").model();

    private static String read(String text, String... known) {
        return RowText.added(Map.of(), text, List.of(known), TIGER).entrySet().stream()
                .map(entry ->
                        entry.getKey() + "→" + Rationals.exact(entry.getValue().value()))
                .collect(Collectors.joining(" & "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "near = 0.9, far | near→0.9 & far→0.1",
                "near=0,9,far=0,1 | near→0.9 & far→0.1",
                "near: 90%; far: 1/10; | near→0.9 & far→0.1",
                "near 0.9, far 10 % | near→0.9 & far→0.1",
                "near\u00A0=\u00A0.9,\u00A0far, | near→0.9 & far→0.1",
                "a, b, c = 1/2 | a→0.25 & b→0.25 & c→0.5",
                "room 1 | room 1→1",
                "(1,0), (0,1) | (1,0)→0.5 & (0,1)→0.5",
                "far, near = min(accuracy, 0.7) | far→0.3 & near→0.7",
                "a = 1, b | a→1 & b→0",
                "a = 0.7, b = 0.7, c | a→0.7 & b→0.7 & c→0"
            })
    void aLineIsARow(String text, String row) {
        assertThat(read(text)).isEqualTo(row);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a, a = 1 | \"a\" is given twice",
                "= 0.5 | a name must come before \"= 0.5\"",
                ", a | a name must come before",
                "a = , b | the probability of \"a\" is missing",
                "a = 1.5 | between 0 and 1",
                "a = acuracy | acuracy"
            })
    void aFaultIsNamed(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aKnownNameIsReadWholeWhateverSignsItHolds() {
        assertThat(read("x=1, y=0 = 1/4, x=1", "x", "x=1", "x=1, y=0")).isEqualTo("x=1, y=0→0.25 & x=1→0.75");
    }

    @Test
    void theRestFollowsItsConstantAndIsWrittenBack() {
        Pomdp model = StateEdits.observe(TIGER, 0, "growl = accuracy, purr");
        assertThat(model.observations()).endsWith("growl", "purr");
        assertThat(RowText.write(model.states().get(0).row(RowKey.OBSERVE), amount -> amount.written(Rationals::exact)))
                .isEqualTo("growl = accuracy, purr = 1-accuracy");
    }

    @Test
    void aSecondStartLeavesTheRestToTheFirstAndAThirdChangesNeither() {
        Pomdp model = StateEdits.startWith(TIGER.withStart(new Start.At("tiger_left")), 1, Rows.typed("0.3", TIGER));
        assertThat(model.start().distribution().values()).map(Rationals::exact).containsExactly("0.7", "0.3");
        assertThat(StateEdits.startWith(model, 2, Rows.typed("0.1", TIGER))
                        .start()
                        .distribution()
                        .values())
                .map(Rationals::exact)
                .containsExactly("0.7", "0.3", "0.1");
    }
}
