package belay.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Word;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.pointbased.BestPlans;
import belay.check.pointbased.Interval;
import belay.check.unbounded.Enclosure;
import belay.io.text.Numbers;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import belay.testing.RewardJudge;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class ControllerSearchTest {
    /** The exact policy and the point-based plans are each judged by brute force, on the strings that they allow. */
    @Property(tries = 150, seed = "41")
    void aControllerLeavesOneActionAndAchievesWhatIsSaid(@ForAll Random random) {
        boolean greatest = random.nextBoolean();
        boolean ofReward = random.nextBoolean();
        RewardJudge.Question asked = RewardJudge.randomQuestion(random);
        RandomCase problem = ofReward ? asked.problem() : RandomCase.mixed(random);
        BruteForce paths = ofReward ? asked.judge().paths() : new BruteForce(problem);
        String query = greatest ? "max=?" : "min=?";
        Formula formula = ofReward
                ? Formula.parse("R" + query + asked.path(), new Dynamics(problem.model()))
                : problem.formula(query);
        Function<Predicate<Word>, BigFraction> value = allowed -> RewardJudge.extreme(
                ofReward ? asked.judge().values(allowed, greatest) : paths.values(allowed, greatest), greatest);
        BigFraction best = value.apply(BruteForce.ANY);

        Solved exact = ControllerSearch.exactly(formula);
        assertThat(exact.exact()).contains(best);
        assertThat(value.apply(exact.controller().dfa()::accepts)).isEqualTo(best);
        assertLeavesOneAction(paths, exact.controller());
        assertThat(new FormulaChecker(formula).check(exact.controller()).number())
                .contains(best);

        Objective objective = FormulaChecker.objectiveOf(formula);
        BestPlans.search(formula.dynamics(), objective, formula.requireDirection(), plans -> {
            Interval ends = plans.badMass().probability(objective);
            Supervisor controller = plans.controller();
            assertLeavesOneAction(paths, controller);
            assertThat(List.of(ends.low(), value.apply(controller.dfa()::accepts), ends.high()))
                    .isSortedAccordingTo(Rationals::compare);
            assertThat(List.of(ends.low(), best, ends.high())).isSortedAccordingTo(Rationals::compare);
            return true;
        });
    }

    private static void assertLeavesOneAction(BruteForce paths, Supervisor controller) {
        for (Word history : paths.possibleStrings()) {
            if (history.length() < paths.horizon() && controller.dfa().accepts(history)) {
                paths.choices(history)
                        .forEach(answers -> assertThat(answers)
                                .filteredOn(controller.dfa()::accepts)
                                .hasSize(1));
            }
        }
    }

    @Test
    void anEndThatIsInfiniteKeepsItsSign() {
        for (Enclosure ends : List.of(
                new Enclosure(Double.NEGATIVE_INFINITY, -2),
                new Enclosure(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
                new Enclosure(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY),
                new Enclosure(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))) {
            assertThat(ProvedValue.of(ends).outward().enclosure()).isEqualTo(ends);
            assertThat(ProvedValue.of(ends).isExact()).isEqualTo(ends.low() == ends.high());
        }
        assertThat(Numbers.briefly(new Enclosure(Double.NEGATIVE_INFINITY, -1.23456)))
                .isEqualTo("-∞ to -1.234");
    }
}
