package belay.analysis.belief;

import belay.automaton.Word;
import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.exact.BranchAndBound;
import belay.check.exact.Decision;
import belay.check.exact.Residual;
import belay.check.product.BeliefMdp;
import belay.check.product.ExactBelief;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Exact risks under an automaton, which has neither a belief nor a budget. Its budget is taken to be the worst that it allows from
 * a history on. Whatever it enables there fits that, unless it blocks later; and if it is maximal for one bound, it enables all that fits.
 */
final class AutomatonRisks {
    /** Of more situations at one step, none is listed. */
    private static final int MOST_SITUATIONS = 2_000;

    private final BeliefMdp graph;
    private final Alphabet alphabet;
    private final BranchAndBound safest;
    private final BranchAndBound worst;
    private final Residual start;

    /** By step, the decisions that histories lead to. From where they grow too many there are none. */
    private final List<Set<Decision>> reached = new ArrayList<>();

    AutomatonRisks(BeliefMdp graph, Supervisor supervisor) {
        this.graph = graph;
        ProductPomdp product = graph.product();
        alphabet = product.alphabet();
        boolean blocks = new ExactChecker(product.dynamics(), product.objective())
                .product(supervisor)
                .firstBlock()
                .isPresent();
        safest = new BranchAndBound(graph, OptimisationDirection.MINIMISE, true);
        worst = new BranchAndBound(graph, OptimisationDirection.MAXIMISE, !blocks);
        start = new Residual.Pool()
                .of(supervisor.dfa(), Math.min(supervisor.horizon(), product.horizon()), Work::checkpoint);
        reached.add(graph.roots().stream()
                .map(root -> Decision.first(root, product.horizon(), start))
                .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    private Set<Decision> reachedAt(int step) {
        while (reached.size() <= step) {
            Set<Decision> next = new LinkedHashSet<>();
            for (Decision decision : reached.get(reached.size() - 1)) {
                for (int symbol : alphabet.choices(decision.observation())) {
                    if (decision.residual().enables(symbol) && next.size() <= MOST_SITUATIONS) {
                        safest.branches(decision, symbol).forEach(branch -> next.add(decision.after(symbol, branch)));
                    }
                }
            }
            reached.add(next.size() > MOST_SITUATIONS ? Set.of() : next);
        }
        return reached.get(step);
    }

    Appraisal at(Word history, int observation, ExactBelief belief, Slice slice) {
        Residual allowed = start;
        for (int symbol : history.symbols().toArray()) {
            allowed = allowed.after(symbol);
        }
        int stepsLeft = graph.product().horizon() - history.length();
        Optional<BigFraction> budget = allowed == Residual.FREE
                ? Optional.empty()
                : Optional.of(worst.value(new Decision(stepsLeft, observation, belief, allowed)));
        BiFunction<Integer, ExactBelief, BigFraction> least = (action, at) -> safest.value(
                new Decision(stepsLeft, observation, at, Residual.FREE),
                alphabet.symbol(observation, action).orElseThrow());
        return new Appraisal() {
            @Override
            public OptionalDouble budget() {
                return budget.stream().mapToDouble(BigFraction::doubleValue).findFirst();
            }

            @Override
            public double risk(int action) {
                return least.apply(action, belief).doubleValue();
            }

            @Override
            public double risk(int action, List<Double> point) {
                return least.apply(action, slice.exact(point)).doubleValue();
            }

            @Override
            public boolean fits(int action, List<Double> point) {
                return budget.isEmpty()
                        || least.apply(action, slice.exact(point)).compareTo(budget.get()) <= 0;
            }

            @Override
            public Set<Simplex.Decided> elsewhere(int action) {
                Set<Simplex.Decided> decided = new LinkedHashSet<>();
                for (Decision other : reachedAt(history.length())) {
                    alphabet.symbol(other.observation(), action)
                            .ifPresent(symbol -> slice.pointOf(graph.product(), other.belief())
                                    .ifPresent(point -> decided.add(new Simplex.Decided(
                                            point, other.residual().enables(symbol)))));
                }
                return decided;
            }
        };
    }
}
