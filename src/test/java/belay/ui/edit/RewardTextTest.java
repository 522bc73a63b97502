package belay.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Reward;
import belay.model.State;
import belay.model.Value;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewardTextTest {
    private static final List<String> ACTIONS = List.of("open, left", "wait");

    @Test
    void whatIsTypedIsReadAndWrittenAgain() {
        State state = read("time=1,5; fuel used[open, left] = -1/3,fuel used[wait]=2");
        Map<String, Reward> read = state.rewards();
        assertThat(read)
                .isEqualTo(Map.of(
                        "time", Reward.of(BigFraction.of(3, 2)),
                        "fuel used",
                                Reward.of(Map.of("open, left", BigFraction.of(-1, 3), "wait", BigFraction.of(2)))));
        assertThat(RewardText.write(state)).isEqualTo("time = 1.5, fuel used[open, left] = -1/3, fuel used[wait] = 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "time # like time = 1",
                "c[wiat]=1 # did you mean \"wait\"",
                "c=1, c[wait]=2 # given twice",
                "c=much # much"
            })
    void aSlipIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aRewardFollowsItsAction() {
        Pomdp model = Pomdp.BLANK.withActions(ACTIONS).withStates(List.of(read("c[wait]=2")));
        assertThat(NameEdits.ACTIONS.rename(model, 1, "rest").states().get(0).earns("c", "rest"))
                .isEqualTo(BigFraction.of(2));
        assertThat(NameEdits.ACTIONS.remove(model, 1).states().get(0).rewards())
                .containsExactly(Map.entry("c", Reward.NONE));
    }

    private static State read(String text) {
        return RewardText.read(
                text,
                State.named("s"),
                Pomdp.BLANK.withActions(ACTIONS).withConstants(Map.of("price", Value.parse("3"))));
    }

    @Test
    void anExpressionIsKeptAsTyped() {
        State state = read("c[wait] = min(price, 2)*price, t = -price");
        assertThat(List.of(state.earns("c", "wait"), state.earns("t", "wait")))
                .map(Rationals::exact)
                .containsExactly("6", "-3");
        assertThat(RewardText.write(state)).isEqualTo("c[wait] = min(price, 2)*price, t = -price");
    }
}
