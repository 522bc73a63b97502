package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Verdict;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.synthesis.direct.DirectSynthesis;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideningTest {
    /** The counts are those of an independent implementation. */
    @ParameterizedTest
    @CsvSource({
        "tiger.json, P<=0.1 [ F<=4 eaten ], 37",
        "machine.json, P<=0.15 [ F<=4 broken ], 1002",
        "machine.json, P<=0.15 [ F<=5 broken ], 5390",
        "grid-3.json, P<=0.1 [ F<=4 pit ], 3188"
    })
    void directSynthesisAllowsAtLeast(String model, String formula, int strings) {
        Result result = new Widening(Formula.parse(formula, Models.load(model))).direct();
        assertThat(result.allowed()).isGreaterThanOrEqualTo(BigInteger.valueOf(strings));
        assertThat(result.maximal()).contains(true);
    }

    /** At horizon 8 the histories no longer fit the tree. The count is that of an independent prototype. */
    @Test
    void thereIsNoCliffPastTheTree() {
        Result result = new Widening(Formula.parse("P<=0.15 [ F<=8 broken ]", Models.load("machine.json"))).direct();
        assertThat(result.allowed()).isGreaterThanOrEqualTo(BigInteger.valueOf(352_408));
    }

    /** The risk is all but linear in so small a factor, so the same strings are within the bound. */
    @ParameterizedTest
    @CsvSource({"5, direct", "8, direct", "8, widen"})
    void rareRisksLeaveTheCountAsItIs(int horizon, String method) {
        List<Double> shares = Stream.of("1e-6", "1e-15")
                .map(scale -> {
                    Formula formula = Formula.parse(
                            "P<=0.15*" + scale + " [ F<=" + horizon + " broken ]",
                            Models.machineWithRisksTimes(Models.number(scale)));
                    Dfa safest = new FormulaChecker(formula)
                            .checker(formula.requirement())
                            .check()
                            .safest()
                            .strings();
                    Result result = method.equals("direct")
                            ? new Widening(formula).direct()
                            : new Widening(formula).widen(new Supervisor(safest, horizon));
                    return result.allowed().doubleValue() / result.possible().doubleValue();
                })
                .toList();
        assertThat(shares.get(1)).isCloseTo(shares.get(0), within(0.02 * shares.get(0)));
        // Servicing at every step but the first, which has no risk, leaves 3 × 2^k strings.
        assertThat(shares.get(1)).isGreaterThan(2 * 3 / Math.pow(3, horizon));
    }

    @Test
    void pastTheTreeItIsSoundAndClaimsNoMaximality() {
        Formula formula = Formula.parse("P>=0.99 [ !eaten U<=30 free ]", Models.load("tiger.json"));
        Result result = new Widening(formula).direct();
        Verdict verdict = new FormulaChecker(formula).check(result.supervisor());
        assertThat(verdict.holds()).contains(true);
        assertThat(verdict.block()).isEmpty();
        assertThat(result.maximal()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"machine.json, 35", "grid-3.json, 50"})
    void banningTheRiskierTakesUnderHalfTheIterations(String model, int withTwins) {
        Run run = new Run(Models.formula(model), BanStrategy.RISKIER);
        run.finish();
        assertThat(run.step(run.size() - 1).iteration()).isLessThan(withTwins / 2);
    }

    @Property(tries = 500, seed = "25")
    void bothAreSoundNonBlockingAndMaximalAndWideningOnlyAdds(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        BruteForce judge = new BruteForce(problem);
        String comparison = List.of("<=", "<", ">=", ">").get(random.nextInt(4));
        boolean upper = comparison.startsWith("<");
        Formula formula =
                problem.formula(comparison + Rationals.fraction(SynthesisPropertyTest.threshold(random, judge, upper)));
        Bound bound = formula.requirement().bound().orElseThrow();
        Predicate<Predicate<Word>> keeps =
                allowed -> judge.values(allowed, upper).stream().allMatch(bound::isMetBy);
        Result learned = new Run(formula, BanStrategy.RISKIER).finish();
        Solution direct = new DirectSynthesis(formula).direct();
        assertThat(direct.outcome()).isEqualTo(learned.outcome());
        if (learned.outcome() == Result.Outcome.FOUND) {
            Solution widened = new DirectSynthesis(formula).widen(learned.supervisor());
            assertThat(judge.possibleStrings())
                    .allMatch(word -> widened.automaton().orElseThrow().dfa().accepts(word)
                            || !learned.supervisor().dfa().accepts(word));
            for (Solution result : List.of(direct, widened)) {
                Dfa dfa = result.automaton().orElseThrow().dfa();
                assertThat(keeps.test(dfa::accepts)).isTrue();
                assertThat(judge.blocks(dfa::accepts)).isFalse();
                assertThat(dfa.minimal()).isEqualTo(dfa);
                assertThat(result.freedom().orElseThrow().value()).isCloseTo(judge.freedom(dfa::accepts), within(1e-9));
                for (Word word : judge.possibleStrings().stream()
                        .filter(found -> !dfa.accepts(found) && dfa.accepts(found.prefix(found.length() - 1)))
                        .toList()) {
                    Set<Word> added = judge.safestFrom(word, upper);
                    assertThat(keeps.test(other -> dfa.accepts(other) || added.contains(other)))
                            .isFalse();
                }
            }
            Statistics.collect(widened.strings().orElseThrow().allowed().equals(learned.allowed()));
            Statistics.coverage(seen -> seen.check(false).count(count -> count >= 15));
        }
    }
}
