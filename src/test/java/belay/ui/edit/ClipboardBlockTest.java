package belay.ui.edit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.testing.Models;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClipboardBlockTest {
    private static final Pomdp MODEL = Models.load("worked-example.json").model();

    private static String pasted(String text, int row, int column) {
        return ClipboardBlock.read(text).pasteInto(MODEL, ModelMatrix.OBSERVE, row, column).states().stream()
                .limit(2)
                .flatMap(state -> Stream.of("z1", "z2")
                        .map(name -> Rationals.fraction(state.observe().getOrDefault(name, BigFraction.ZERO))))
                .collect(joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25\t0.75\n\t1",
                "0,25;0,75\r\n;1\r\n",
                "25%\t75 %\r\n0\t100%\r\n",
                "\uFEFF\"0,25\"; =3/4 \n;1",
                "\tz1\tz2\ns0\t.25\t7.5E-1\ns1\t\t1\n",
                "from;z2;z1\ns1;1;\ns0;3/4;1/4",
                "z1\tz2\n0.25\t0.75\n\t1",
                "s1\t\t1\ns0\t0.25\t0.75",
                "\n;z1;z2;\ns0;0,25;0,75;\n;;;\ns1;;1;\n\n"
            })
    void everySpellingGivesTheSameRows(String text) {
        assertThat(pasted(text, 0, 0)).isEqualTo("1/4 3/4 0 1");
    }

    @Test
    void withoutHeadersItStartsAtTheSelection() {
        assertThat(pasted("0,2", 1, 1)).isEqualTo("3/10 7/10 1/2 1/5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5;0.5~0.5;25|row 2, column 2 of the block: \"25\" is not between 0 and 1",
                "0.5;0.5~0.5;2|row 2, column 2 of the block: \"2\" is not between 0 and 1",
                "z1;z1~0.5;0.5|comes twice",
                "0;0;1|does not fit"
            })
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> pasted(text.replace('~', '\n'), 0, 0)).hasMessageContaining(message);
    }

    @Test
    void whatIsCopiedPastesBackWhateverTheNames() {
        Pomdp odd = MODEL;
        List<String> names = List.of("1", "0", "=cmd()", "a\"b;c", "'x");
        for (int index = 0; index < names.size(); index++) {
            odd = StateEdits.rename(odd, index, names.get(index));
        }
        ModelMatrix sheet = ModelMatrix.next("a1");
        Pomdp model = sheet.change(
                odd, 0, row -> Map.of("0", Amount.of(BigFraction.of(1, 3)), "1", Amount.of(BigFraction.of(2, 3))));
        List<Integer> all = List.of(0, 1, 2, 3, 4);
        Pomdp emptied = StateEdits.changeAll(model, state -> sheet.change(state, row -> Map.of()));
        for (boolean headers : List.of(true, false)) {
            String text = ClipboardBlock.write(model, sheet, all, all, headers, Locale.GERMANY);
            assertThat(text).contains("0,9", "=1/3").doesNotContain("\t=cmd", "\n=cmd");
            assertThat(ClipboardBlock.read(text).pasteInto(emptied, sheet, 0, 0))
                    .isEqualTo(model);
        }
    }
}
