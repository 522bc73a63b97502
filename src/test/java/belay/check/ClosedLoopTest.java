package belay.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.model.Rationals;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClosedLoopTest {
    private static ExactChecker checker(Formula formula) {
        return new FormulaChecker(formula).checker(formula.operators().get(0));
    }

    @Test
    void manyRunsUnderTheWorstPolicyAgreeWithThePaper() {
        Formula formula = Models.formula("worked-example.json");
        ClosedLoop loop = ClosedLoop.of(
                checker(formula), new Run(formula, BanStrategy.TWINS).finish().supervisor(), ClosedLoop.Driver.WORST);
        ClosedLoop.Tally tally = loop.simulate(100_000, 1);
        assertThat(loop.probability()).isEqualTo(Models.number("0.271"));
        assertThat(0.271).isBetween(tally.interval().get(0), tally.interval().get(1));
        assertThat(loop.simulate(100_000, 1)).isEqualTo(tally);
        assertThat(loop.simulate(100_000, 2)).isNotEqualTo(tally);
    }

    /** The ends are the roots of (p − 0.27)² = 1.96² p (1 − p) / 100. */
    @Test
    void theIntervalIsWilsons() {
        for (double end : new ClosedLoop.Tally(100, 27, 0).interval()) {
            assertThat(Math.pow(end - 0.27, 2)).isCloseTo(1.959964 * 1.959964 * end * (1 - end) / 100, within(1e-8));
        }
    }

    @Property(tries = 200, seed = "11")
    void theChainAgreesWithBruteForceAndTheRunsWithTheChain(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        boolean upper = random.nextBoolean();
        ExactChecker checker = checker(problem.formula(upper ? "<=1/2" : ">=1/2"));
        ClosedLoop worst = ClosedLoop.of(checker, checker.allowingAll(), ClosedLoop.Driver.WORST);
        assertThat(checker.beliefs().dynamics().origin().observations().stream()
                        .map(first ->
                                checker.beliefs().objective().probability(Rationals.sum(worst.badMassByStep(first)))))
                .containsExactlyElementsOf(new BruteForce(problem).values(BruteForce.ANY, upper));
        for (ClosedLoop.Driver driver : ClosedLoop.Driver.values()) {
            ClosedLoop loop = ClosedLoop.of(checker, checker.allowingAll(), driver);
            // Five standard deviations.
            assertThat(loop.simulate(2500, 3).estimate())
                    .isCloseTo(loop.probability().doubleValue(), within(0.05));
        }
    }
}
