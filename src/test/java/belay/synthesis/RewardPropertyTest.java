package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.PriceOfSafety;
import belay.analysis.Synthesiser;
import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.io.TextFile;
import belay.io.json.SupervisorFile;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.Solver;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import belay.testing.RandomRequirement;
import belay.testing.RewardJudge;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class RewardPropertyTest {
    @Property(tries = 200, seed = "31")
    void aRewardWithAStepBoundIsCheckedExactly(@ForAll Random random) {
        RewardJudge.Question asked = RewardJudge.randomQuestion(random);
        RandomCase problem = asked.problem();
        RewardJudge judge = asked.judge();
        String question = List.of("=?", "<=1", ">-1").get(random.nextInt(3));
        Formula formula = Formula.parse("R{\"r\"}" + question + asked.path(), new Dynamics(problem.model()));
        Solver.Range range = new FormulaChecker(formula).check().ranges().get(0);
        assertThat(range.min()).isEqualTo(RewardJudge.extreme(judge.values(BruteForce.ANY, false), false));
        assertThat(range.max()).isEqualTo(RewardJudge.extreme(judge.values(BruteForce.ANY, true), true));
    }

    @Property(tries = 150, seed = "32")
    void everyMethodKeepsARewardBoundExactlyIfSomeControllerDoes(@ForAll Random random) {
        RewardJudge.Question asked = RewardJudge.randomQuestion(random);
        RandomCase problem = asked.problem();
        RewardJudge judge = asked.judge();
        String comparison = List.of("<=", "<", ">=", ">").get(random.nextInt(4));
        boolean upper = comparison.startsWith("<");
        BigFraction best = RewardJudge.extreme(judge.values(BruteForce.ANY, !upper), upper);
        BigFraction worst = RewardJudge.extreme(judge.values(BruteForce.ANY, upper), upper);
        BigFraction threshold = best.add(worst.subtract(best)
                .multiply(BigFraction.of(new int[] {-99, -1, 0, 0, 1, 2, 3, 4, 99}[random.nextInt(9)], 4)));
        Predicate<BigFraction> keeps =
                value -> value.subtract(threshold).signum() * (upper ? 1 : -1) < (comparison.endsWith("=") ? 1 : 0);
        Dynamics dynamics = new Dynamics(problem.model());
        Formula formula = Formula.parse("R" + comparison + Rationals.fraction(threshold) + asked.path(), dynamics);
        RandomRequirement strings = new RandomRequirement(problem, judge.paths(), formula, upper);
        Run run = new Run(formula, BanStrategy.RISKIER);
        run.finish();
        Solution learned = run.solution().orElseThrow();
        for (Solution solution : List.of(
                learned,
                new Synthesiser(formula).direct(),
                new Synthesiser(formula).shield(1, Duration.ofMinutes(10)))) {
            assertThat(solution.hasSupervisor())
                    .as("%s: %s", formula.text(), solution)
                    .isEqualTo(keeps.test(best));
            if (solution.hasSupervisor()) {
                String saved = SupervisorFile.write(
                        solution.supervision().orElseThrow(), dynamics.alphabet(), Optional.empty());
                Supervision read = new SupervisorFile(TextFile.of("saved", saved)).fit(formula.dynamics());
                Set<Word> allowed = strings.allowedBy(read.start(dynamics.alphabet()));
                assertThat(judge.paths().blocks(allowed::contains)).isFalse();
                assertThat(judge.values(allowed::contains, upper)).allMatch(keeps);
                if (asked.path().equals(" [ C<=" + problem.horizon() + " ]")) {
                    assertThat(PriceOfSafety.of(dynamics, read).get(0).with().max())
                            .isEqualTo(RewardJudge.extreme(judge.values(allowed::contains, true), true));
                }
            }
        }
        Statistics.collect(learned.outcome());
        Statistics.coverage(seen -> Stream.of(
                        Result.Outcome.FOUND, Result.Outcome.IMPOSSIBLE, Result.Outcome.ALL_ALLOWED)
                .forEach(outcome -> seen.check(outcome).count(count -> count >= 15)));
    }
}
