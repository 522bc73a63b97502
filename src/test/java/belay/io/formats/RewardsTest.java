package belay.io.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.check.FormulaChecker;
import belay.io.ModelFile;
import belay.io.TextFile;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Start;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.Solver;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import belay.testing.RewardJudge;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are worked out from the files. */
class RewardsTest {
    private static ModelFile read(String text) {
        return ModelFormat.read(TextFile.of("m", text.replace('~', '\n')), Map.of(), Optional.empty());
    }

    private static String range(Pomdp model, String question) {
        Solver.Range range = new FormulaChecker(Formula.parse(question, new Dynamics(model)))
                .check()
                .ranges()
                .get(0);
        return Rationals.fraction(range.min()) + " " + Rationals.fraction(range.max());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            mdp module m x:[0..1]; [a] x=0 -> (x'=1); [b] x=0 -> true; endmodule rewards x=0 : 1; true : 2; [a] true : 10; [a] x=0 : 1/2; endrewards # R=? [ C<=2 ] # 6 33/2
            dtmc module m x:[0..1]; [a] x=0 -> (x'=1); [] x=0 -> true; endmodule rewards "u" true : 0; endrewards rewards "v" [a] true : 4; [] true : 2; endrewards # R{"v"}=? [ C<=2 ] # 9/2 9/2
            dtmc module m x:bool; endmodule rewards "u" true : 1; endrewards rewards true : -3; endrewards # R{2}=? [ C<=5 ] # -15 -15
            dtmc module m x:bool; endmodule rewards "u" false : 1; endrewards # R{"u"}=? [ C<5 ] # 0 0
            dtmc module m x:[0..9]; [] x<9 -> (x'=x+1); endmodule rewards true : x; endrewards # R=? [ F<=9 x=3 ] # 3 3
            values: cost states: a b actions: m n observations: y z start: a T: * uniform O: * : a 1 0 O: * : b 0.5 0.5 R: * : * : * : * 1 R: n : a : b : z 9 # R{"cost"}=? [ C<=1 ] # 1 3
            states: a b actions: m observations: y z start: a T: * identity O: * uniform R: m : a : a : y 7 R: * : * 1 2 3 4 R: m : b : * 5 5 # R{"reward"}=? [ C<=2 ] # 3 3
            states: a b actions: m n T: * identity R: m : a : * 2 R: n : a : * 2 R: n : b : b : -4.0 # R=? [ C<=1 ] # -1 1
            @type: MDP~@reward_models~u v~@nr_states~1~@model~state 0 [1, 2] init~action a [0, 1/2]~0 : 1~action b [0, 0]~0 : 1 # R{"v"}=? [ C<=2 ] # 4 5
            @type: DTMC~@reward_models~~@nr_states~1~@model~state 0 [3] init~action 0 [1]~0 : 1 # R=? [ C<=2 ] # 8 8
            """)
    void aRewardHasItsValueAndKeepsItWhenSaved(String text, String question, String expected) {
        Pomdp model = read(text).model();
        assertThat(range(model, question)).isEqualTo(expected);
        assertThat(read(ModelFormat.JSON.write(model, Optional.empty()).text()).model())
                .isEqualTo(model);
    }

    /** The second reward earns 5 a step. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            dtmc module m x:[0..1]; endmodule rewards "u"~true : 1/x; endrewards rewards "v" true : 5; endrewards # line 2 of m: this divides by zero
            dtmc module m x:[0..1]; endmodule rewards "u"~true : y; endrewards rewards "v" true : 5; endrewards # line 2 of m: there is no variable
            dtmc module m x:[0..1]; endmodule rewards "u"~[] true -> x=1 : 1; endrewards rewards "v" true : 5; endrewards # depend on the next state
            dtmc module m x:bool; endmodule rewards "u" true : 1; endrewards rewards "v" true : 5; endrewards rewards "u" true : 2; endrewards # two rewards are called "u"
            @type: DTMC~@reward_models~u v~@nr_states~1~@model~state 0 [inf, 2] init~action 0 [1, 3]~0 : 1 # line 7 of m
            @type: DTMC~@reward_models~u v u~@nr_states~1~@model~state 0 [1, 5, 2] init~action 0~0 : 1 # two rewards are called "u"
            """)
    void aFaultyRewardKeepsItsPositionInEveryFormatAndIsRefused(String text, String cause) {
        assertThat(read(text).notes()).anyMatch(note -> note.startsWith("warning: ") && note.contains(cause));
        for (ModelFormat format : ModelFormat.values()) {
            Pomdp back = read(format.write(read(text).model(), Optional.empty()).text())
                    .model();
            for (String first : List.of("R", "R{1}", "R{\"u\"}")) {
                assertThatThrownBy(() -> range(back, first + "=? [ C<=2 ]"))
                        .isInstanceOf(FormulaException.class)
                        .hasMessageContaining(
                                switch (format) {
                                    case JSON -> cause;
                                    case CASSANDRA -> "no rewards";
                                    case PRISM, DRN -> "\"u\" cannot be used";
                                });
            }
            if (format != ModelFormat.CASSANDRA) {
                assertThat(List.of("R{2}", "R{\"v\"}"))
                        .allMatch(second -> range(back, second + "=? [ C<=2 ]").equals("10 10"));
            }
        }
    }

    /** The rewards earn 1, 2 and 3 a step. In a header, _ stands for a blank. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            _ # rew0 rew1 rew2
            u # u rew1 rew2
            _u_v_ # rew0 u v
            u__v_ # u rew1 v
            u_v__ # u v rew2
            __u___v_w # u v w
            u_v # u v reward
            dtmc module m x:bool; endmodule rewards true:1; endrewards rewards "u" true:2; endrewards rewards true:3; endrewards # rew0 u reward_2
            """)
    void aRewardWithNoNameIsCountedAsStormCountsIt(String header, String names) {
        Pomdp model = read(header.startsWith("dtmc")
                        ? header
                        : "@type: DTMC~@reward_models~" + header.replace('_', ' ')
                                + "~@nr_states~1~@model~state 0 [1, 2, 3] init~action 0~0 : 1")
                .model();
        for (ModelFormat format : List.of(ModelFormat.JSON, ModelFormat.PRISM, ModelFormat.DRN)) {
            Pomdp back = read(format.write(model, Optional.empty()).text()).model();
            int position = 0;
            for (String name : names.split(" ", -1)) {
                position++;
                assertThat(range(back, "R{\"" + name + "\"}=? [ C<=1 ]"))
                        .isEqualTo(range(back, "R{" + position + "}=? [ C<=1 ]"))
                        .isEqualTo(position + " " + position);
            }
            assertThatThrownBy(() -> range(back, "R{\"rew3\"}=? [ C<=1 ]")).hasMessageContaining("there is no reward");
        }
    }

    @Test
    void updatesWithNoPlusAreAddedUpWithAWarning() {
        String text =
                "dtmc const double p=1/4; module m s:[0..3];~[] s=0 -> p:(s'=1) p:true (p/2):(s'=2) + 1/8:(s'=2) -p+1/2:(s'=3); endmodule";
        assertThat(range(read(text).model(), "P=? [ X s>1 ]")).isEqualTo("1/2 1/2");
        assertThat(read(text).notes())
                .anyMatch(note -> note.matches("warning: updates with no \\+.*line 2.*3 times.*"));
        assertThatThrownBy(() -> read("dtmc module m s:bool; t:bool; [] true -> (s'=true) (t'=true); endmodule"))
                .hasMessageContaining("expected '&', '+' or ';'");
        assertThatThrownBy(() -> read("dtmc module m s:bool; [] true -> (s'=true) t:bool; endmodule"))
                .hasMessageContaining("expected ';', but found 't'");
    }

    @Property(tries = 40, seed = "51")
    void everyFormatKeepsTheExpectedReward(@ForAll Random random) {
        RandomCase drawn = RewardJudge.randomCase(random);
        Pomdp model = drawn.model()
                .withAvailable(Map.of())
                .withStart(new Start.Drawn(drawn.model().start().distribution()));
        RewardJudge judge = new RewardJudge(new RandomCase(model, 'F', 2));
        for (ModelFormat format : ModelFormat.values()) {
            Pomdp back = read(format.write(model, Optional.empty()).text()).model();
            BigFraction greatest = new FormulaChecker(Formula.parse("Rmax=? [ C<=2 ]", new Dynamics(back)))
                    .check()
                    .number()
                    .orElseThrow();
            assertThat(greatest.subtract(judge.values(BruteForce.ANY, true).get(0))
                            .abs()
                            .doubleValue())
                    .isLessThanOrEqualTo(format == ModelFormat.CASSANDRA ? 1e-14 : 0);
        }
    }
}
