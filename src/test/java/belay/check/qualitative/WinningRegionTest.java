package belay.check.qualitative;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.Synthesiser;
import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Verdict;
import belay.model.Dynamics;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.synthesis.Result;
import belay.synthesis.Solution;
import belay.synthesis.Widening;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import belay.testing.RandomRequirement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class WinningRegionTest {
    @Property(tries = 500, seed = "34")
    void theGreatestSupervisorAllowsJustWhatCanBeMadeHarmless(@ForAll Random random) {
        RandomCase problem = RandomCase.mixed(random);
        BruteForce judge = new BruteForce(problem);
        boolean upper = random.nextBoolean();
        Formula formula = problem.formula(upper ? "<=0" : ">=1");
        Bound bound = formula.requirement().bound().orElseThrow();
        Result result = new Widening(formula).direct();
        boolean exists = judge.values(BruteForce.ANY, !upper).stream().allMatch(bound::isMetBy);
        assertThat(result.worstCase().isPresent()).isEqualTo(exists);
        Map<Word, Boolean> harmless = new HashMap<>(Map.of(Word.EMPTY, true));
        for (Word word : exists ? judge.possibleStrings() : List.<Word>of()) {
            if (!word.isEmpty()) {
                BigFraction satisfied = judge.value(word, BruteForce.ANY, !upper);
                harmless.put(
                        word,
                        harmless.get(word.prefix(word.length() - 1))
                                && satisfied.equals(upper ? BigFraction.ZERO : judge.mass(word)));
            }
            assertThat(result.supervisor().dfa().accepts(word)).isEqualTo(harmless.get(word));
        }
        Statistics.collect(result.outcome());
        Statistics.coverage(seen -> seen.check(Result.Outcome.FOUND).count(count -> count >= 30));
    }

    @Property(tries = 300, seed = "35")
    void addingItToASoundSupervisorKeepsTheWorstCaseAndLosesNothing(@ForAll Random random) {
        RandomRequirement wanted = RandomRequirement.of(random);
        Dynamics dynamics = wanted.formula().dynamics();
        Objective objective = FormulaChecker.objectiveOf(wanted.formula());
        Dfa safest = new ExactChecker(dynamics, objective).check().safest().strings();
        WinningRegion near = WinningRegion.of(dynamics, objective, objective.horizon());
        for (WinningRegion region : List.of(near, WinningRegion.whole(dynamics, objective))) {
            Dfa wider =
                    region.addedTo(new Supervisor(safest, objective.horizon())).dfa();
            Dfa sure = near.greatestSupervisor().map(Supervisor::dfa).orElse(safest);
            assertThat(wanted.worstCase(wider::accepts)).isEqualTo(wanted.worstCase(safest::accepts));
            assertThat(wanted.judge().blocks(wider::accepts)).isFalse();
            assertThat(wanted.judge().possibleStrings())
                    .allMatch(word -> wider.accepts(word) || !(safest.accepts(word) || sure.accepts(word)));
        }
    }

    /** A support is a set of at most five states, and a simple path among supports is shorter than 100 steps. */
    @Property(tries = 200, seed = "36")
    void withNoStepBoundItAgreesWithALongHorizonAndHoldsForEver(@ForAll Random random) {
        Dynamics dynamics = new Dynamics(RandomCase.of(random).model());
        Formula formula =
                Formula.parse(random.nextBoolean() ? "P>=1 [ G !\"b\" ]" : "P<=0 [ \"a\" U \"b\" ]", dynamics);
        Solution forEver = new Synthesiser(formula).direct();
        Result bounded = new Widening(formula.boundedBy(110)).direct();
        assertThat(forEver.outcome()).isEqualTo(bounded.outcome());
        if (forEver.hasSupervisor()) {
            Supervisor supervisor = forEver.automaton().orElseThrow();
            RandomCase firstSteps = new RandomCase(dynamics.model(), 'U', 3);
            assertThat(new BruteForce(firstSteps).possibleStrings())
                    .allMatch(word -> supervisor.dfa().accepts(word)
                            == bounded.supervisor().dfa().accepts(word));
            Verdict verdict = new FormulaChecker(formula.boundedBy(40)).check(supervisor);
            assertThat(verdict.holds()).contains(true);
            assertThat(verdict.block()).isEmpty();
        }
        Statistics.collect(forEver.outcome());
        Statistics.coverage(seen -> seen.check(Result.Outcome.FOUND).count(count -> count >= 15));
    }

    /** The count is that of an independent implementation. */
    @Example
    void onTheLedgeALooserBoundAllowsAllThatTheSureOneDoes() {
        Dynamics ledge = Models.imported("ledge.prism");
        Result sure = new Widening(Formula.parse("P>=1 [ G<=20 \"notbad\" ]", ledge)).direct();
        assertThat(sure.allowed()).isEqualTo(3_465_366_141L);
        Formula looser = Formula.parse("P>=0.999 [ G<=20 \"notbad\" ]", ledge);
        Dfa strings = new FormulaChecker(looser)
                .checker(looser.requirement())
                .product(sure.supervisor())
                .strings();
        assertThat(strings.firstWordRejectedBy(
                        new Widening(looser).direct().supervisor().dfa()))
                .isEmpty();
    }

    /** From x=5 three steps left can fall, and a supervisor for two steps does not stop them. */
    @Example
    void aSupervisorThatEndsDoesNotHoldForEver() {
        Dynamics ledge = Models.imported("ledge.prism");
        Formula formula = Formula.parse("P>=1 [ G \"notbad\" ]", ledge);
        Supervisor brief = new Widening(formula.boundedBy(2)).direct().supervisor();
        assertThat(Invariance.of(formula, Optional.of(brief)).counterexample()).contains(Models.word("111"));
        Supervisor none =
                new Supervisor(Dfa.acceptingOnlyEmptyWord(ledge.alphabet().size()), Supervisor.FOREVER);
        assertThat(Invariance.of(formula, Optional.of(none))
                        .block()
                        .orElseThrow()
                        .history())
                .isEqualTo(Word.EMPTY);
    }
}
