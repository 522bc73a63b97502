package belay.check.product;

import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The product of a model and the monitor of one operator. A state is a pair of their states, numbered as the {@link Objective}
 * says, and the actions and observations are the model's. For each state and action, a row gives the cost, which is the mass
 * that turns bad at once, and the successors that stay undecided, grouped by observation. Rows are made on demand and kept.
 * Safe to use from several threads.
 */
public final class ProductPomdp {
    private final Dynamics dynamics;
    private final Objective objective;
    private final Runnable checkpoint;
    private final int actionCount;
    private final AtomicReferenceArray<ExactRow> exact;
    private final AtomicReferenceArray<RoundedRow> rounded;
    private volatile int @Nullable [] distances;

    /** Is shown each state that an action can lead to, with the observation there. */
    @FunctionalInterface
    public interface SuccessorVisitor {
        void visit(int observation, int target);
    }

    /** A successor that stays undecided, with the probabilities of moving to it and of its showing the observation. */
    record Outcome(int observation, int target, BigFraction moved, BigFraction shown) {}

    private interface View<R> extends BiFunction<List<BigFraction>, List<Outcome>, R> {}

    /** {@code checkpoint} throws when the work must stop. */
    public ProductPomdp(Dynamics dynamics, Objective objective, Runnable checkpoint) {
        this.dynamics = dynamics;
        this.objective = objective;
        this.checkpoint = checkpoint;
        actionCount = dynamics.alphabet().actions().size();
        exact = new AtomicReferenceArray<>(Math.multiplyExact(objective.stateCount(), actionCount));
        rounded = new AtomicReferenceArray<>(exact.length());
    }

    /** The model alone, in which no path is ever decided. A system goes on running after its formula is. */
    public static ProductPomdp ofModel(Dynamics dynamics, Runnable checkpoint) {
        return new ProductPomdp(dynamics, Objective.decidingNothing(dynamics.stateCount()), checkpoint);
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public Objective objective() {
        return objective;
    }

    public Alphabet alphabet() {
        return dynamics.alphabet();
    }

    public int horizon() {
        return objective.horizon();
    }

    public int stateCount() {
        return objective.stateCount();
    }

    public int actionCount() {
        return actionCount;
    }

    /** Called often by the engines, at points where their caches are valid. */
    public void checkpoint() {
        checkpoint.run();
    }

    /** For each observation, the actions that it offers. */
    public int[][] offeredActions() {
        return IntStream.range(0, alphabet().observations().size())
                .mapToObj(seen -> alphabet().choices(seen).stream()
                        .mapToInt(alphabet()::action)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The initial states that have this fate at once, given the first observation. */
    public List<Chance> initial(Objective.Fate fate, int observation) {
        return dynamics.origin().states().stream()
                .map(first -> new Chance(objective.start(first.index(), observation), first.probability()))
                .filter(first -> objective.fateAtStart(first.index()) == fate)
                .toList();
    }

    /** The mass that is bad before any decision. It is the same for every first observation. */
    public BigFraction badAtStart() {
        return Rationals.sum(initial(Objective.Fate.BAD, firstObservations().get(0)), Chance::probability);
    }

    public List<Integer> firstObservations() {
        return dynamics.origin().observations();
    }

    /** See {@link Objective#terminalCost}. */
    public int terminalCost(int state) {
        return objective.terminalCost(state);
    }

    /** Visits where an action can lead, decided or not, in the model's order. It needs no row, and so no arithmetic. */
    public void forEachSuccessor(int state, int action, SuccessorVisitor visitor) {
        for (Chance to : dynamics.next(objective.modelState(state), action)) {
            for (Chance seen : dynamics.observations(action, to.index())) {
                visitor.visit(seen.index(), objective.successor(state, action, to.index(), seen.index()));
            }
        }
    }

    /** Whether the cost of a row is above 0. */
    public boolean hasCost(int state, int action) {
        boolean[] found = {objective.cost(state, action).signum() > 0};
        forEachSuccessor(
                state, action, (observation, target) -> found[0] |= objective.fate(target) == Objective.Fate.BAD);
        return found[0];
    }

    public ExactRow exact(int state, int action) {
        return row(exact, state, action, (costs, outcomes) -> ExactRow.ofOutcomes(costs, outcomes, objective));
    }

    /** The least common one of the rows of these states. */
    public BigInteger denominator(IntStream states) {
        return states.boxed()
                .flatMap(state -> IntStream.range(0, actionCount)
                        .mapToObj(action -> exact(state, action).denominator()))
                .reduce(BigInteger.ONE, Rationals::leastCommonMultiple);
    }

    public RoundedRow rounded(int state, int action) {
        return row(rounded, state, action, RoundedRow::new);
    }

    private <R> R row(AtomicReferenceArray<R> known, int state, int action, View<R> view) {
        R row = known.get(state * actionCount + action);
        if (row == null) {
            row = makeRow(state, action, view);
            known.set(state * actionCount + action, row);
        }
        return row;
    }

    /** Both views are made from the same terms in the same order, so a flow has one index in both. */
    private <R> R makeRow(int state, int action, View<R> view) {
        List<BigFraction> costs = new ArrayList<>(List.of(objective.cost(state, action)));
        List<Outcome> outcomes = new ArrayList<>();
        BigFraction discount = objective.discount();
        for (Chance to : dynamics.next(objective.modelState(state), action)) {
            List<Chance> observations = dynamics.observations(action, to.index());
            List<BigFraction> bad = new ArrayList<>();
            BigFraction moved = discount.equals(BigFraction.ONE)
                    ? to.probability()
                    : to.probability().multiply(discount);
            for (Chance seen : observations) {
                int target = objective.successor(state, action, to.index(), seen.index());
                if (objective.fate(target) == Objective.Fate.BAD) {
                    bad.add(seen.probability());
                } else if (objective.fate(target) == Objective.Fate.UNDECIDED) {
                    outcomes.add(new Outcome(seen.index(), target, moved, seen.probability()));
                }
            }
            if (!bad.isEmpty()) {
                boolean sure = bad.size() == observations.size();
                costs.add(sure ? to.probability() : to.probability().multiply(Rationals.sum(bad)));
            }
        }
        outcomes.sort(Comparator.comparingInt(Outcome::observation));
        return view.apply(costs, outcomes);
    }

    /**
     * Whether a path can still come to anything but this state's {@link #terminalCost}. A state that is not open can
     * be left out of a belief, which makes beliefs smaller, and far more of them equal.
     */
    public boolean isOpen(int state, int stepsLeft) {
        int[] known = distances;
        if (known == null) {
            known = distances();
            distances = known;
        }
        return known[state] <= stepsLeft;
    }

    /** Whether it {@linkplain #isOpen is open} with enough steps left. */
    public boolean isEverOpen(int state) {
        return isOpen(state, Integer.MAX_VALUE - 1);
    }

    /** By state, the fewest steps to a cost, or to a state in which a path would end with another bad mass. */
    private int[] distances() {
        int[] steps = new int[stateCount()];
        Arrays.fill(steps, Integer.MAX_VALUE);
        Map<Integer, List<Integer>> predecessors = new HashMap<>();
        for (int state = 0; state < steps.length; state++) {
            checkpoint();
            int source = state;
            for (int action = 0; action < actionCount; action++) {
                steps[source] = objective.cost(source, action).signum() > 0 ? 1 : steps[source];
                forEachSuccessor(source, action, (observation, target) -> {
                    Objective.Fate fate = objective.fate(target);
                    if (fate == Objective.Fate.UNDECIDED) {
                        List<Integer> known = predecessors.computeIfAbsent(target, unused -> new ArrayList<>());
                        if (known.isEmpty() || known.get(known.size() - 1) != source) {
                            known.add(source);
                        }
                    }
                    steps[source] = objective.badMass(fate, target) == terminalCost(source) ? steps[source] : 1;
                });
            }
        }
        Deque<Integer> queue = new ArrayDeque<>();
        IntStream.range(0, steps.length).filter(state -> steps[state] == 1).forEach(queue::add);
        while (!queue.isEmpty()) {
            int state = queue.remove();
            for (int earlier : predecessors.getOrDefault(state, List.of())) {
                if (steps[earlier] == Integer.MAX_VALUE) {
                    steps[earlier] = steps[state] + 1;
                    queue.add(earlier);
                }
            }
        }
        return steps;
    }
}
