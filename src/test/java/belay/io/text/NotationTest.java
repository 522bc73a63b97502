package belay.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Word;
import belay.model.Alphabet;
import belay.testing.Models;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static final Alphabet SIX = Models.load("worked-example.json").alphabet();

    @ParameterizedTest
    @CsvSource({
        "0.2916, 0.28, 0.2916",
        "1/3, 0.28, ≈0.333333",
        "0.2800000001, 0.28, 0.2800000001",
        "0.28, 0.28, 0.28",
        "0.99999999996, 0.5, 0.99999999996",
        "1e-30, 0, 1e-30",
        "0, 0, 0",
        "1, 0, 1",
        "100, 0, 100"
    })
    void aDecimalIsMarkedIfRoundedAndNeverLooksLikeItsBound(String number, String bound, String shown) {
        assertThat(Numbers.DECIMALS.format(Models.number(number), Models.number(bound)))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0.125, 0.125", "2/3, ≈0.67", "0.9996, >0.999", "0.0004, <0.001", "0.9964, ≈0.996", "1, 1"})
    void aBriefNumberNeverLooksCertainUnlessItIs(String number, String shown) {
        assertThat(Numbers.DECIMALS.brief(Models.number(number))).isEqualTo(shown);
    }

    @Test
    void foldsSymbolsByNumberOrByName() {
        Notation numbers = new Notation(SIX, false, Numbers.DECIMALS);
        Notation names = new Notation(SIX, true, Numbers.DECIMALS);
        assertThat(numbers.fold(Models.word("2"), List.of(0, 1, 2, 3, 4, 5))).isEqualTo("2{1..6}");
        assertThat(numbers.symbols(List.of(0, 1, 2, 4))).containsExactly("1,2,3,5");
        assertThat(names.symbols(List.of(0, 1, 2, 3, 5))).containsExactly("z1/any", "z2/a1,a3");
    }

    @Test
    void separatesSymbolsWhenSomeHaveTwoDigits() {
        assertThat(new Notation(Models.load("tiger.json").alphabet(), false, Numbers.DECIMALS).word(Word.of(0, 1)))
                .isEqualTo("1·2");
    }

    @Test
    void aUsersTextIsNeverATemplate() {
        assertThat(Prose.of("{} and {}", "{}", Prose.of("{}", "%s"))).hasToString("{} and %s");
    }
}
