package belay.check;

import static org.assertj.core.api.Assertions.assertThat;

import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.synthesis.BanStrategy;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PomcpTest {
    /** The exact values are those of expected.tsv. */
    @ParameterizedTest
    @CsvSource({
        "worked-example.json, true U<=3 fail, 0.1, 0.999",
        "tiger.json, !eaten U<=4 free, 0, 0.93925",
        "machine.json, F<=4 broken, 0, 0.4935"
    })
    void comesCloseToTheExactValues(String model, String path, double min, double max) {
        Verdict verdict = new FormulaChecker(Formula.parse("P=? [ " + path + " ]", Models.load(model)))
                .estimate(Optional.empty(), new Sampling(200_000, 1));
        assertThat(verdict.ranges().get(0).min().doubleValue()).isBetween(min, min + 0.02);
        assertThat(verdict.ranges().get(0).max().doubleValue()).isBetween(max - 0.02, max);
        assertThat(verdict.proved()).isFalse();
    }

    @Test
    void synthesisesASoundSupervisorButDoesNotClaimAProof() {
        Formula formula = Models.formula("worked-example.json");
        Result result = new Run(formula, BanStrategy.TWINS, Optional.of(new Sampling(200_000, 1))).finish();
        Verdict exact = new FormulaChecker(formula).check(result.supervisor());
        assertThat(exact.holds()).contains(true);
        assertThat(exact.block()).isEmpty();
        assertThat(result.proved()).isFalse();
    }

    @Property(tries = 200, seed = "12")
    void howeverFewTheSimulationsWhatItReportsIsReal(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        Formula formula = problem.formula(random.nextBoolean() ? "<=1/3" : ">1/2");
        Sampling few = new Sampling(1 + random.nextInt(40), random.nextInt());
        Solver.Range found = new FormulaChecker(formula)
                .estimate(Optional.empty(), few)
                .ranges()
                .get(0);
        BruteForce judge = new BruteForce(problem);
        assertThat(found.min()).isGreaterThanOrEqualTo(Collections.min(judge.values(BruteForce.ANY, false)));
        assertThat(found.max()).isLessThanOrEqualTo(Collections.max(judge.values(BruteForce.ANY, true)));
        Result result = new Run(formula, BanStrategy.TWINS, Optional.of(few)).finish();
        assertThat(result.outcome()).isNotEqualTo(Result.Outcome.IMPOSSIBLE);
        assertThat(result.proved()).isFalse();
    }
}
