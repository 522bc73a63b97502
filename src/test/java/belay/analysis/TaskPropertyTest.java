package belay.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.unbounded.Approximation;
import belay.check.unbounded.Enclosure;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import belay.pctl.monitor.TaskProgress;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.testing.BruteForce;
import belay.testing.TaskJudge;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;
import org.assertj.core.data.Offset;

/** Random tasks in every engine, against their definition on every path. */
class TaskPropertyTest {
    private static final Offset<Double> ROUNDING = within(1e-9);

    private static Solver.Range range(Formula formula) {
        return new FormulaChecker(formula).check().ranges().get(0);
    }

    @Property(tries = 500, seed = "81")
    void valuesSlipsAndProgressAreThoseOfTheDefinition(@ForAll Random random) {
        TaskJudge judge = new TaskJudge(random);
        Formula formula = judge.formula(random.nextBoolean() ? "=?" : ">=1/2");
        double least = judge.extreme(BruteForce.ANY, false);
        double greatest = judge.extreme(BruteForce.ANY, true);
        assertThat(range(formula).min().doubleValue()).as(formula.text()).isCloseTo(least, ROUNDING);
        assertThat(range(formula).max().doubleValue()).as(formula.text()).isCloseTo(greatest, ROUNDING);
        boolean vacuous = greatest == 0 || least > 1 - 1e-12;
        assertThat(formula.slips()).as(formula.text()).hasSize(vacuous ? 1 : 0);
        Statistics.collect(vacuous);
        Statistics.coverage(seen -> seen.check(false).percentage(share -> share > 25));

        ExactChecker checker = FormulaChecker.checkerOf(formula);
        Word word = ClosedLoop.of(checker, checker.allowingAll(), ClosedLoop.Driver.RANDOM)
                .run(random)
                .word();
        ProbabilityOperator operator = formula.operators().get(0);
        if (operator.isTask() && !word.isEmpty()) {
            double met = operator.progress(word, OptionalInt.empty(), List.of()).orElseThrow().stages().stream()
                    .filter(stage -> stage.status() == TaskProgress.Status.MET)
                    .mapToDouble(stage -> stage.probability().doubleValue())
                    .sum();
            assertThat(met).as(formula.text()).isCloseTo(judge.given(word), ROUNDING);
            checker.check()
                    .worst()
                    .evidence(Optional.empty())
                    .limit(3)
                    .forEach(piece -> assertThat(operator.cause(piece.word()))
                            .as(formula.text())
                            .isPresent());
        }
    }

    @Property(tries = 250, seed = "82")
    void everyMethodGivesASupervisorThatKeepsTheBound(@ForAll Random random) {
        TaskJudge judge = new TaskJudge(random);
        boolean upper = random.nextBoolean();
        DoubleSummaryStatistics safest = judge.values(BruteForce.ANY, !upper).summaryStatistics();
        double best = upper ? safest.getMax() : safest.getMin();
        double worst = judge.extreme(BruteForce.ANY, upper);
        if (Math.abs(best - worst) < 0.01) {
            return;
        }
        BigFraction threshold = BigFraction.of(Math.round((best + worst) * 5000), 10_000);
        Formula formula = judge.formula((upper ? "<=" : ">=") + Rationals.fraction(threshold));
        String method = List.of("lstar", "direct", "shield", "several").get(random.nextInt(4));
        Supervisor found = switch (method) {
            case "lstar" -> new Run(formula, BanStrategy.TWINS).finish().supervisor();
            case "direct" -> new Synthesiser(formula).direct().automaton().orElseThrow();
            case "several" ->
                new Synthesiser(Formula.parse(formula.text() + " & P>=0 [ F (a & (X b)) within 2 ]", judge.dynamics))
                        .direct()
                        .automaton()
                        .orElseThrow();
            default ->
                new Synthesiser(formula)
                        .shield(1, Task.NO_TIMEOUT)
                        .supervision()
                        .orElseThrow()
                        .asAutomaton()
                        .orElseThrow();
        };
        double worstCase = judge.extreme(found.dfa()::accepts, upper);
        assertThat(upper ? threshold.doubleValue() - worstCase : worstCase - threshold.doubleValue())
                .as(method + " " + formula.text())
                .isGreaterThan(-1e-12);
        Statistics.collect(method);
        Statistics.coverage(seen -> Stream.of("lstar", "direct", "shield", "several")
                .forEach(each -> seen.check(each).count(count -> count >= 10)));
    }

    /** Where every operator has a bound, the first steps decide the task, so an operator with none around it changes nothing. */
    @Property(tries = 150, seed = "83")
    void withNoHorizonTheIntervalHoldsTheValue(@ForAll Random random) {
        TaskJudge judge = new TaskJudge(random);
        Formula bounded;
        try {
            bounded = Formula.parse("Pmax=? [ " + judge.task.text() + " ]", judge.dynamics);
        } catch (FormulaException e) {
            assertThat(e).hasMessageContaining("safe or co-safe");
            return;
        }
        if (bounded.isUnbounded()) {
            // A safe task can only get less likely with more steps, and a co-safe one more.
            Enclosure found = interval(bounded);
            double first = range(bounded.boundedBy(3)).max().doubleValue();
            boolean safe = new FormulaChecker(bounded)
                    .reachability(bounded.operators().get(0))
                    .badMeansFalse();
            assertThat(safe ? first - found.low() : found.high() - first)
                    .as(bounded.text())
                    .isGreaterThan(-1e-9);
        } else if (bounded.horizon() <= 4) {
            Enclosure found = interval(Formula.parse(
                    "Pmax=? [ (" + judge.task.text() + ") " + (random.nextBoolean() ? "& (G true)" : "| (F false)")
                            + " ]",
                    judge.dynamics));
            assertThat(range(bounded).max().doubleValue())
                    .as(bounded.text())
                    .isBetween(found.low() - 1e-9, found.high() + 1e-9);
            assertThat(found.high() - found.low()).isLessThan(1e-3);
        }
    }

    private static Enclosure interval(Formula formula) {
        int[] stages = {0};
        return Approximation.narrow(
                        formula, Optional.empty(), 1e-6, known -> formula.text().endsWith("e) ]") || stages[0]++ < 3)
                .interval();
    }
}
