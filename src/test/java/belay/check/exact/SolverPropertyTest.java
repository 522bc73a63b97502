package belay.check.exact;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Verdict;
import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.OptimisationDirection;
import belay.testing.BruteForce;
import belay.testing.Models;
import belay.testing.RandomCase;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

/** The search itself, with its floating-point guide and its pruning of settled states, is held to brute force by the checker's own test. */
class SolverPropertyTest {
    @Property(tries = 300, seed = "21")
    void alphaVectorsAndTheFloatingPointSearchAgreeWithBruteForceOnEveryFirstAction(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        Assume.that(problem.operator() != 'X' && problem.horizon() > 0);
        boolean upper = random.nextBoolean();
        Formula formula = problem.formula(upper ? "<=1/2" : ">=1/2");
        BeliefMdp graph = new FormulaChecker(formula)
                .checker(formula.requirement())
                .beliefs()
                .mdp();
        BeliefMdp.Initial root = graph.roots().get(0);
        Assume.that(!root.belief().isEmpty());
        BruteForce judge = new BruteForce(problem);
        for (OptimisationDirection direction : OptimisationDirection.values()) {
            AlphaVectors vectors = new AlphaVectors(graph.product(), direction);
            vectors.runUpTo(Long.MAX_VALUE);
            FloatingPointSearch floating = new FloatingPointSearch(
                    graph.product(), new InformedBound(graph.product(), direction), direction, nodes -> {});
            for (Word first : judge.choices(Word.EMPTY).get(0)) {
                int action = formula.dynamics().alphabet().action(first.last());
                BigFraction bad = graph.product()
                        .objective()
                        .probability(judge.value(
                                first, BruteForce.ANY, upper == (direction == OptimisationDirection.MAXIMISE)));
                BigFraction share = bad.subtract(root.bad()).divide(root.undecided());
                assertThat(vectors.value(root.belief(), action, problem.horizon()))
                        .isEqualTo(share);
                assertThat(floating.mayReach(root.belief(), action, problem.horizon(), share.doubleValue()))
                        .isTrue();
                assertThat(floating.mayReach(
                                root.belief(),
                                action,
                                problem.horizon(),
                                share.doubleValue() + direction.lead(1e-7, 0)))
                        .isFalse();
            }
        }
    }

    /** The plain search has no bound, floating-point search or alpha vectors to lean on. */
    @Property(tries = 80, seed = "22")
    void atLongerHorizonsTheSearchAndTheVectorsGiveThePlainValues(@ForAll Random random) {
        RandomCase small = RandomCase.of(random);
        Assume.that(small.operator() != 'X'
                && small.model().observations().size() * small.model().actions().size() <= 4);
        Formula formula = new RandomCase(small.model(), small.operator(), 8).formula("<=1/2");
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        BeliefMdp graph = checker.beliefs().mdp();
        BeliefMdp.Initial root = graph.roots().get(0);
        Assume.that(!root.belief().isEmpty());
        AlphaVectors vectors = new AlphaVectors(graph.product(), OptimisationDirection.MAXIMISE);
        vectors.runUpTo(Long.MAX_VALUE);
        BigFraction greatest = BigFraction.ZERO;
        for (int first : formula.dynamics().origin().observations()) {
            BigFraction plain = worst(graph, root.belief(), first, 8);
            int reach =
                    IntStream.rangeClosed(1, 8).filter(vectors::covers).max().orElseThrow();
            assertThat(Arrays.stream(graph.product().offeredActions()[first])
                            .mapToObj(action -> vectors.value(root.belief(), action, reach))
                            .max(Comparator.naturalOrder()))
                    .contains(worst(graph, root.belief(), first, reach));
            greatest = OptimisationDirection.MAXIMISE.better(greatest, plain);
        }
        assertThat(checker.solve().worst().badMass())
                .isEqualTo(root.bad().add(root.undecided().multiply(greatest)));
    }

    private static BigFraction worst(BeliefMdp graph, ExactBelief belief, int observation, int stepsLeft) {
        return stepsLeft == 0
                ? BigFraction.ZERO
                : Arrays.stream(graph.product().offeredActions()[observation])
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
}
