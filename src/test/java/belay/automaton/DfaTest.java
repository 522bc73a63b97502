package belay.automaton;

import static belay.testing.Models.word;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

class DfaTest {
    @Test
    void minimisingMergesStatesWithTheSameFuture() {
        Dfa modulo6 = Dfa.unfold(1, 0, (count, symbol) -> (count + 1) % 6, count -> count % 2 == 0);
        assertThat(modulo6.minimal()).isEqualTo(Dfa.unfold(1, 0, (count, symbol) -> 1 - count, count -> count == 0));
    }

    @Test
    void aWordSetIsCountedWithoutBeingListed() {
        WordSet set = new WordSet(Dfa.unfold(
                3, 0, (length, symbol) -> length < 100 ? length + 1 : null, length -> length == 1 || length == 100));
        assertThat(set.size()).isEqualTo(BigInteger.valueOf(3).pow(100).add(BigInteger.valueOf(3)));
        assertThat(set.first(4)).containsExactly(word("1"), word("2"), word("3"), word("1".repeat(100)));
    }

    @Test
    void aWordSetRefusesAnInfiniteLanguage() {
        assertThatThrownBy(() -> new WordSet(Dfa.acceptingAll(2))).isInstanceOf(IllegalArgumentException.class);
    }
}
