package belay.pctl;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.Synthesiser;
import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.pointbased.FormulaBounds;
import belay.check.qualitative.Invariance;
import belay.check.simulation.Monitor;
import belay.model.Dynamics;
import belay.synthesis.Solution;
import belay.testing.Models;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the chain, y leaves 0 with probability 1/2 a step, is 1 for one step, and stays 2. So y=1 at step k with probability 2^-k. */
class PathOperatorsTest {
    private static final Dynamics CHAIN = Models.imported("meaning/chain.prism");

    /** A hidden coin, which "peek" shows. Then "heads" or "tails" wins for one step, if it is right. */
    private static final Dynamics COIN = Models.of("""
            'actions': ['peek', 'heads', 'tails'], 'observations': ['none', 'h', 't'], 'initial': {'h': 0.5, 't': 0.5},
            'states': [
              {'name': 'h', 'observe': {'h': 1}, 'next': {'heads': {'won': 1}, 'tails': {'over': 1}}},
              {'name': 't', 'observe': {'t': 1}, 'next': {'tails': {'won': 1}, 'heads': {'over': 1}}},
              {'name': 'won', 'observe': {'none': 1}, 'next': {'peek': {'over': 1}, 'heads': {'over': 1}, 'tails': {'over': 1}}},
              {'name': 'over', 'observe': {'none': 1}}]""");

    private static FormulaChecker checker(String text, Dynamics dynamics) {
        return new FormulaChecker(Formula.parse(text, dynamics));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            F=0 y=0;                        1
            F=3 y=1;                        1/8
            F[0,2] y=1;                     3/4
            F[1,3] y=0;                     1/2
            G[2,3] y!=1;                    5/8
            G=2 y=0;                        1/4
            y=0 U[2,3] y>0;                 3/8
            y<2 U=2 y=2;                    1/2
            y=0 W<=2 y=1;                   1
            y=0 W<3 false;                  1/4
            y=1 R<=3 y<2;                   1
            y=1 R<=2 y=0;                   1/4
            ((y=0) U<=2 (y=1));             3/4
            F=1 Pmax=? [ F=2 y=1 ] = 1/4;   1/2
            """)
    void aPathHasItsProbability(String path, String expected) {
        assertThat(checker("P=? [ " + path + " ]", CHAIN).check().number()).contains(Models.number(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Pmax<=1/2 [ F=1 won ];   true
            Pmax<1/2 [ F=1 won ];    false
            Pmax>=1 [ F=2 won ];     true
            P>=1 [ F=2 won ];        false
            Pmin>0 [ F=2 won ];      false
            Pmin<=0 [ F=2 won ];     true
            """)
    void theClockIsHiddenAndTellsNothing(String text, boolean holds) {
        assertThat(checker(text, COIN).check().holds()).contains(holds);
    }

    @Test
    void boundsAndSimulationCountTheStepsToo() {
        for (String threshold : List.of("0.26", "0.24")) {
            Formula formula = Formula.parse("P<=" + threshold + " [ F=2 y=1 ]", CHAIN);
            List<FormulaBounds.Snapshot> stages = new ArrayList<>();
            new FormulaBounds(formula).narrow(stages::add);
            assertThat(stages.get(stages.size() - 1).holds()).contains(threshold.equals("0.26"));
            ExactChecker checker =
                    new FormulaChecker(formula).checker(formula.operators().get(0));
            assertThat(ClosedLoop.of(checker, checker.allowingAll(), ClosedLoop.Driver.WORST)
                            .probability())
                    .isEqualTo(Models.number("1/4"));
            assertThat(new FormulaChecker(formula).check(checker.allowingAll()).holds())
                    .contains(threshold.equals("0.26"));
        }
    }

    /** One must peek at step 1 to be sure of winning at step 2, and a guess at step 1 ends the game too early. */
    @Test
    void anIntervalCanBeSynthesised() {
        Formula formula = Formula.parse("P>=1 [ F=2 won ]", COIN);
        Solution found = new Synthesiser(formula).direct();
        Monitor monitor = new Monitor(COIN, found.supervision().orElseThrow().start(COIN.alphabet()), 2);
        assertThat(monitor.observe("init")).containsExactly("peek");
        monitor.take("peek");
        assertThat(monitor.observe("t")).containsExactly("tails");
        assertThat(formula.dynamics()).isSameAs(COIN);
        assertThat(Formula.parse("P>=1 [ F[2,3] won ]", COIN).withHorizon(1)).isEmpty();
    }

    @Test
    void weakUntilNeedsNoStepBoundWhereItMustBeSure() {
        assertThat(Invariance.of(Formula.parse("P>=1 [ y=0 W y=1 ]", CHAIN), Optional.empty())
                        .holds())
                .isTrue();
        assertThat(Invariance.of(Formula.parse("P>=1 [ y=0 W y=2 ]", CHAIN), Optional.empty())
                        .holds())
                .isFalse();
    }
}
