package belay.check;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class FastPathsPropertyTest {
    @Property(tries = 300, seed = "23")
    @SuppressWarnings("deprecation")
    void bracketsHoldTheTrueValues(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        Formula formula = problem.formula(random.nextBoolean() ? "<=1/2" : ">=1/2");
        Brackets brackets = Brackets.of(
                formula.dynamics(),
                new FormulaChecker(formula)
                        .checker(formula.requirement())
                        .beliefs()
                        .objective());
        BruteForce judge = new BruteForce(problem);
        assertThat(Collections.min(judge.values(BruteForce.ANY, false)).doubleValue())
                .isBetween(brackets.min().get(0), brackets.min().get(1));
        assertThat(Collections.max(judge.values(BruteForce.ANY, true)).doubleValue())
                .isBetween(brackets.max().get(0), brackets.max().get(1));
    }

    @Property(tries = 400, seed = "24")
    void wideningOnTheGraphIsSoundAndGainsWhereverItCan(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        BruteForce judge = new BruteForce(problem);
        BigFraction best = Collections.max(judge.values(BruteForce.ANY, false));
        BigFraction worst = Collections.max(judge.values(BruteForce.ANY, true));
        if (best.equals(worst)) {
            return;
        }
        BigFraction budget = best.add(worst.subtract(best).multiply(BigFraction.of(random.nextInt(4), 4)));
        Formula formula = problem.formula("<=" + Rationals.fraction(budget));
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        Bound bound = formula.requirement().bound().orElseThrow();
        Supervisor safest = new Supervisor(checker.check().safest().strings(), problem.horizon());
        Dfa widened = new Widener(checker, bound)
                .onTheGraph(Optional.empty())
                .supervisor()
                .dfa();
        assertThat(Collections.max(judge.values(widened::accepts, true))).isLessThanOrEqualTo(budget);
        assertThat(judge.blocks(widened::accepts)).isFalse();
        assertThat(judge.possibleStrings())
                .allMatch(word -> widened.accepts(word) || !safest.dfa().accepts(word));
        boolean gained = judge.possibleStrings().stream()
                .anyMatch(word -> widened.accepts(word) && !safest.dfa().accepts(word));
        assertThat(gained).isEqualTo(!checker.isMaximal(safest, bound));
        Statistics.collect(gained);
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 80));
    }
}
