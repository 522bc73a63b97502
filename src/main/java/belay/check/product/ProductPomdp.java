package belay.check.product;

import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Objective;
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

    /** A successor that stays undecided, with the probabilities of moving to it and of its showing the observation. */
    record Outcome(int observation, int target, BigFraction moved, BigFraction shown) {}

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

    /** The initial states that have this fate at once. */
    public List<Chance> initial(Objective.Fate fate) {
        return dynamics.origin().states().stream()
                .filter(first -> objective.fateAtStart(first.index()) == fate)
                .toList();
    }

    /** The mass that is bad before any decision. */
    public BigFraction badAtStart() {
        return Rationals.sum(
                initial(Objective.Fate.BAD).stream().map(Chance::probability).toList());
    }

    /** The bad mass of a path that is still undecided at the horizon: 0 or 1. */
    public int terminalCost() {
        return objective.undecidedIsBad() ? 1 : 0;
    }

    /** Where an action leads, decided or not. */
    public List<Chance> next(int state, int action) {
        List<Chance> next = dynamics.next(objective.modelState(state), action);
        return stateCount() == dynamics.stateCount()
                ? next
                : next.stream()
                        .map(to -> new Chance(objective.successor(state, to.index()), to.probability()))
                        .toList();
    }

    public ExactRow exact(int state, int action) {
        return row(exact, state, action, ExactRow::ofOutcomes);
    }

    public RoundedRow rounded(int state, int action) {
        return row(rounded, state, action, RoundedRow::new);
    }

    private <R> R row(
            AtomicReferenceArray<R> known,
            int state,
            int action,
            BiFunction<List<BigFraction>, List<Outcome>, R> view) {
        R row = known.get(state * actionCount + action);
        if (row == null) {
            row = makeRow(state, action, view);
            known.set(state * actionCount + action, row);
        }
        return row;
    }

    /** Both views are made from the same terms in the same order, so a flow has one index in both. */
    private <R> R makeRow(int state, int action, BiFunction<List<BigFraction>, List<Outcome>, R> view) {
        List<BigFraction> costs = new ArrayList<>(List.of(objective.cost(state, action)));
        List<Outcome> outcomes = new ArrayList<>();
        for (Chance to : next(state, action)) {
            Objective.Fate fate = objective.fate(to.index());
            if (fate == Objective.Fate.BAD) {
                costs.add(to.probability());
            } else if (fate == Objective.Fate.UNDECIDED) {
                for (Chance seen : dynamics.observations(action, objective.modelState(to.index()))) {
                    outcomes.add(new Outcome(seen.index(), to.index(), to.probability(), seen.probability()));
                }
            }
        }
        outcomes.sort(Comparator.comparingInt(Outcome::observation));
        return view.apply(costs, outcomes);
    }

    /**
     * Whether a path can still come to anything but the {@link #terminalCost} from this state. A state that is not open can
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

    /** By state, the fewest steps to a cost, or to the fate that staying undecided does not give. */
    private int[] distances() {
        Objective.Fate different = objective.undecidedIsBad() ? Objective.Fate.FINE : Objective.Fate.BAD;
        int[] steps = new int[stateCount()];
        Arrays.fill(steps, Integer.MAX_VALUE);
        Map<Integer, List<Integer>> predecessors = new HashMap<>();
        Deque<Integer> queue = new ArrayDeque<>();
        for (int state = 0; state < steps.length; state++) {
            checkpoint();
            boolean adjacent = false;
            for (int action = 0; action < actionCount; action++) {
                adjacent |= objective.cost(state, action).signum() > 0;
                for (Chance to : next(state, action)) {
                    adjacent |= objective.fate(to.index()) == different;
                    if (objective.fate(to.index()) == Objective.Fate.UNDECIDED) {
                        predecessors
                                .computeIfAbsent(to.index(), unused -> new ArrayList<>())
                                .add(state);
                    }
                }
            }
            if (adjacent) {
                steps[state] = 1;
                queue.add(state);
            }
        }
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
