package belay.check;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

/** The search itself, with its scout and its pruning of settled states, is held to brute force by the checker's own test. */
class FastPathsPropertyTest {
    @Property(tries = 300, seed = "21")
    void vectorsAndTheScoutAgreeWithBruteForceOnEveryFirstAction(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        Assume.that(problem.operator() != 'X' && problem.horizon() > 0);
        boolean upper = random.nextBoolean();
        Formula formula = problem.formula(upper ? "<=1/2" : ">=1/2");
        BeliefGraph graph =
                new FormulaChecker(formula).checker(formula.requirement()).beliefs();
        BeliefGraph.Root root = graph.root(formula.dynamics().origin());
        Assume.that(!root.belief().isEmpty());
        BruteForce judge = new BruteForce(problem);
        for (Aim aim : Aim.values()) {
            Vectors vectors = new Vectors(graph, aim);
            vectors.grant(Long.MAX_VALUE);
            Scout scout = new Scout(graph, new InformedBound(graph, aim), aim, nodes -> {});
            for (Word first : judge.choices(Word.EMPTY).get(0)) {
                int action = formula.dynamics().alphabet().action(first.last());
                BigFraction bad =
                        graph.objective().probability(judge.value(first, BruteForce.ANY, upper == (aim == Aim.WORST)));
                BigFraction share = bad.subtract(root.bad()).divide(root.undecided());
                assertThat(vectors.value(root.belief(), action, problem.horizon()))
                        .isEqualTo(share);
                assertThat(scout.mayReach(root.belief(), action, problem.horizon(), share.doubleValue()))
                        .isTrue();
                assertThat(scout.mayReach(
                                root.belief(), action, problem.horizon(), share.doubleValue() + aim.lead(1e-7, 0)))
                        .isFalse();
            }
        }
    }

    /** The plain search has no bound, scout or vectors to lean on. */
    @Property(tries = 80, seed = "22")
    void atLongerHorizonsTheSearchAndTheVectorsGiveThePlainValues(@ForAll Random random) {
        RandomCase small = RandomCase.of(random);
        Assume.that(small.operator() != 'X'
                && small.model().observations().size() * small.model().actions().size() <= 4);
        Formula formula = new RandomCase(small.model(), small.operator(), 8).formula("<=1/2");
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        BeliefGraph graph = checker.beliefs();
        BeliefGraph.Root root = graph.root(formula.dynamics().origin());
        Assume.that(!root.belief().isEmpty());
        Vectors vectors = new Vectors(graph, Aim.WORST);
        vectors.grant(Long.MAX_VALUE);
        BigFraction greatest = BigFraction.ZERO;
        for (int first : formula.dynamics().origin().observations()) {
            BigFraction plain = worst(graph, root.belief(), first, 8);
            int reach =
                    IntStream.rangeClosed(1, 8).filter(vectors::covers).max().orElseThrow();
            assertThat(Arrays.stream(graph.offeredActions()[first])
                            .mapToObj(action -> vectors.value(root.belief(), action, reach))
                            .max(Comparator.naturalOrder()))
                    .contains(worst(graph, root.belief(), first, reach));
            greatest = Aim.WORST.better(greatest, plain);
        }
        assertThat(checker.solve().worst().badMass())
                .isEqualTo(root.bad().add(root.undecided().multiply(greatest)));
    }

    private static BigFraction worst(BeliefGraph graph, Belief belief, int observation, int stepsLeft) {
        return stepsLeft == 0
                ? BigFraction.ZERO
                : Arrays.stream(graph.offeredActions()[observation])
                        .mapToObj(action -> graph.branches(belief, action).stream()
                                .map(branch -> branch.probability()
                                        .multiply(worst(graph, branch.belief(), branch.observation(), stepsLeft - 1)))
                                .reduce(graph.risk(belief, action, stepsLeft), BigFraction::add))
                        .max(Comparator.naturalOrder())
                        .orElseThrow();
    }

    /** Doubles cannot tell these two actions apart. */
    @Example
    void aDifferenceBeyondDoublesIsFound() {
        Dynamics model = Models.of("'actions': ['a', 'b'], 'observations': ['z'], 'initial': 's', 'states': ["
                + "{'name': 's', 'observe': {'z': 1}, 'next': {'a': {'s': 0.5, 'f': 0.5}, 'b': {'s': '0.4999999999999999999999', 'f': '0.5000000000000000000001'}}},"
                + "{'name': 'f', 'observe': {'z': 1}}]");
        Verdict verdict = new FormulaChecker(Formula.parse("P<=0.875 [ F<=3 f ]", model)).check();
        assertThat(verdict.ranges().get(0).min()).isEqualTo(Models.number("0.875"));
        assertThat(verdict.holds()).contains(false);
    }

    @Property(tries = 300, seed = "23")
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
