package belay.check.pointbased;

import belay.automaton.Dfa;
import belay.check.FormulaChecker;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.check.product.SupervisedProduct;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Objective;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The reachable part of a product's rounded rows, laid out by observation, because the field's models have thousands of
 * observations with a few states each. A <em>choice</em> is an index among the actions that an observation offers, and a
 * <em>position</em> one among the states that can show it. The targets of its rows are positions. Immutable.
 *
 * <p>The products of several objectives lie side by side as <em>components</em>. They share the observations, and so the plans,
 * and no mass flows between them. A belief on one gives that objective's bad mass, and a belief on several a weighted sum.
 */
public final class SparsePomdp {
    private final List<ProductPomdp> components;

    /** By component, and one more: what is added to the number of its states to tell them from those of the others. */
    private final int[] offsets;

    private final int horizon;
    private final int[][] actions;
    private final int[] firstSymbols;
    private final int[][] states;

    /** By observation, choice and position. */
    private final RoundedRow[][][] rows;

    /** The same by step. A component whose horizon has come has only its terminal cost. */
    private final List<RoundedRow[][][]> rowsByStep = new ArrayList<>();

    private final int[][][] successors;
    private final List<int[]> observationsByStep = new ArrayList<>();
    private final Rounding rounding;

    public SparsePomdp(Dynamics dynamics, Objective objective) {
        this(List.of(new ProductPomdp(dynamics, objective, Work::checkpoint)));
    }

    /** With a component for each of these requirements on one model. */
    public static SparsePomdp of(List<Formula> bounds) {
        return new SparsePomdp(bounds.stream()
                .map(bound -> new ProductPomdp(bound.dynamics(), FormulaChecker.objectiveOf(bound), Work::checkpoint))
                .toList());
    }

    public SparsePomdp(List<ProductPomdp> components) {
        this.components = components;
        horizon = components.stream().mapToInt(ProductPomdp::horizon).max().orElseThrow();
        offsets = new int[components.size() + 1];
        for (int part = 0; part < components.size(); part++) {
            offsets[part + 1] = offsets[part] + components.get(part).stateCount();
        }
        actions = components.get(0).offeredActions();
        firstSymbols = new int[actions.length + 1];
        for (int seen = 0; seen < actions.length; seen++) {
            firstSymbols[seen + 1] = firstSymbols[seen] + actions[seen].length;
        }
        states = explore();
        RoundedRow[][] byState =
                new RoundedRow[offsets[components.size()]][alphabet().actions().size()];
        rows = new RoundedRow[states.length][][];
        successors = new int[states.length][][];
        int terms = 0;
        for (ProductPomdp own : components) {
            terms += own.initial(Objective.Fate.UNDECIDED, firstObservations().get(0))
                    .size();
        }
        for (int seen = 0; seen < states.length; seen++) {
            terms = Math.max(terms, gather(seen, byState));
        }
        rounding = new Rounding(terms + byState.length);
        listObservationsByStep();
        listRowsByStep();
    }

    private int partOf(int state) {
        int part = 0;
        while (state >= offsets[part + 1]) {
            part++;
        }
        return part;
    }

    private int terminalCost(int state) {
        int part = partOf(state);
        return components.get(part).terminalCost(state - offsets[part]);
    }

    private void listRowsByStep() {
        RoundedRow[][][] now = rows;
        for (int step = 0; step <= horizon; step++) {
            int reached = step;
            if (step < horizon && components.stream().anyMatch(own -> own.horizon() == reached)) {
                now = settledAt(step);
            }
            rowsByStep.add(now);
        }
    }

    private RoundedRow[][][] settledAt(int step) {
        RoundedRow[][][] settled = new RoundedRow[rows.length][][];
        for (int seen = 0; seen < rows.length; seen++) {
            settled[seen] = Stream.of(rows[seen]).map(RoundedRow[]::clone).toArray(RoundedRow[][]::new);
            for (int position = 0; position < states[seen].length; position++) {
                int state = states[seen][position];
                if (step >= components.get(partOf(state)).horizon()) {
                    for (RoundedRow[] own : settled[seen]) {
                        own[position] = RoundedRow.terminal(terminalCost(state));
                    }
                }
            }
        }
        return settled;
    }

    /** The states that can be reached behind each observation. */
    private int[][] explore() {
        List<SortedSet<Integer>> found = Stream.<SortedSet<Integer>>generate(TreeSet::new)
                .limit(actions.length)
                .toList();
        for (int part = 0; part < components.size(); part++) {
            Dfa free = Dfa.acceptingAll(alphabet().size());
            for (SupervisedProduct.State reached : new SupervisedProduct(components.get(part), free).explore()) {
                found.get(reached.observation()).add(offsets[part] + reached.state());
            }
        }
        return found.stream().map(Ints::toArray).toArray(int[][]::new);
    }

    /** {@code known} holds those made so far, by state and action, since a state can show several observations. */
    private RoundedRow row(int state, int action, RoundedRow[][] known) {
        if (known[state][action] == null) {
            int part = partOf(state);
            RoundedRow row = components.get(part).rounded(state - offsets[part], action);
            known[state][action] =
                    row.renumbered((seen, target) -> Arrays.binarySearch(states[seen], offsets[part] + target));
        }
        return known[state][action];
    }

    /** Fills in one observation's rows and successors, and returns the most terms that a sum over either has. */
    private int gather(int observation, RoundedRow[][] byState) {
        int terms = 0;
        rows[observation] = new RoundedRow[actions[observation].length][states[observation].length];
        successors[observation] = new int[actions[observation].length][];
        for (int choice = 0; choice < actions[observation].length; choice++) {
            BitSet next = new BitSet();
            for (int position = 0; position < states[observation].length; position++) {
                RoundedRow row = row(states[observation][position], actions[observation][choice], byState);
                rows[observation][choice][position] = row;
                for (int seen : row.observations) {
                    next.set(seen);
                }
                terms = Math.max(terms, row.targets.length);
            }
            successors[observation][choice] = next.stream().toArray();
            terms = Math.max(terms, next.cardinality());
        }
        return terms;
    }

    private void listObservationsByStep() {
        // The sets soon repeat, and equal ones are one array.
        Map<BitSet, int[]> known = new HashMap<>();
        IdentityHashMap<int[], int[]> following = new IdentityHashMap<>();
        int[] now = starts().stream().mapToInt(SparseBelief::observation).toArray();
        for (int step = 0; step <= horizon(); step++) {
            Work.checkpoint();
            observationsByStep.add(now);
            now = following.computeIfAbsent(now, earlier -> {
                BitSet next = new BitSet();
                for (int seen : earlier) {
                    Stream.of(successors[seen]).flatMapToInt(IntStream::of).forEach(next::set);
                }
                return known.computeIfAbsent(next, set -> set.stream().toArray());
            });
        }
    }

    public List<ProductPomdp> components() {
        return components;
    }

    public BigFraction badAtStart(int part) {
        return components.get(part).badAtStart();
    }

    public Alphabet alphabet() {
        return components.get(0).alphabet();
    }

    private List<Integer> firstObservations() {
        return components.get(0).firstObservations();
    }

    /** The longest of any component. */
    public int horizon() {
        return horizon;
    }

    public Rounding rounding() {
        return rounding;
    }

    /** The undecided mass at the start, not normalised, behind each first observation; nothing if all is decided at once. */
    public List<SparseBelief> starts() {
        return starts(component -> 1);
    }

    /** The same for one component. */
    public List<SparseBelief> startsOf(int only) {
        return starts(component -> component == only ? 1 : 0);
    }

    /** The same behind one first observation. It has no states if all is decided at once. */
    public SparseBelief startOf(int only, int observation) {
        return start(observation, component -> component == only ? 1 : 0);
    }

    /** The same with each component's mass scaled by a weight from 0 to 1. */
    List<SparseBelief> starts(IntToDoubleFunction scale) {
        return firstObservations().stream()
                .map(seen -> start(seen, scale))
                .filter(start -> start.positions().length > 0)
                .toList();
    }

    private SparseBelief start(int observation, IntToDoubleFunction scale) {
        SortedMap<Integer, Double> masses = new TreeMap<>();
        for (int index = 0; index < components.size(); index++) {
            ProductPomdp own = components.get(index);
            double weight = scale.applyAsDouble(index);
            for (Chance first : weight > 0 ? own.initial(Objective.Fate.UNDECIDED, observation) : List.<Chance>of()) {
                double mass = Math.min(1, Math.nextUp(Math.nextUp(RoundedRow.round(first.probability()))));
                masses.put(offsets[index] + first.index(), Math.max(RoundedRow.TINY, weight * mass));
            }
        }
        IntStream positions =
                masses.keySet().stream().mapToInt(state -> Arrays.binarySearch(states[observation], state));
        return new SparseBelief(observation, positions.toArray(), Doubles.toArray(masses.values()));
    }

    /** Of one component, from the masses of its own states, each of which can show the observation. */
    public SparseBelief belief(int part, int observation, SortedMap<Integer, Double> masses) {
        IntStream positions = masses.keySet().stream()
                .mapToInt(state -> Arrays.binarySearch(states[observation], offsets[part] + state));
        return new SparseBelief(observation, positions.toArray(), Doubles.toArray(masses.values()));
    }

    public int observationCount() {
        return states.length;
    }

    /** In order, the observations that may be seen undecided after this many decisions. Shared: not to be changed. */
    public int[] observationsAt(int step) {
        return observationsByStep.get(step);
    }

    /** In order, the undecided states that can show an observation. Shared: not to be changed. */
    public int[] states(int observation) {
        return states[observation];
    }

    public int choiceCount(int observation) {
        return actions[observation].length;
    }

    public int symbol(int observation, int choice) {
        return firstSymbols[observation] + choice;
    }

    public int action(int observation, int choice) {
        return actions[observation][choice];
    }

    /** In order, the observations that can follow a choice undecided, from any belief. Shared: not to be changed. */
    public int[] successors(int observation, int choice) {
        return successors[observation][choice];
    }

    /** By position. Shared: not to be changed. */
    public RoundedRow[] rows(int step, int observation, int choice) {
        return rowsByStep.get(step)[observation][choice];
    }

    /** The alpha vector at the horizon. */
    public double[] vectorAtHorizon(int observation) {
        double[] vector = new double[states[observation].length];
        Arrays.setAll(vector, position -> terminalCost(states[observation][position]));
        return vector;
    }

    SparseBelief uniform(int observation) {
        double[] weights = new double[states[observation].length];
        Arrays.fill(weights, 1.0 / weights.length);
        return new SparseBelief(observation, IntStream.range(0, weights.length).toArray(), weights);
    }

    public BeliefUpdate transition(int step, SparseBelief belief, int choice) {
        RoundedRow[] own = rows(step, belief.observation(), choice);
        int[] next = successors[belief.observation()][choice];
        double[][] masses = new double[next.length][];
        double risk = 0;
        for (int index = 0; index < belief.positions().length; index++) {
            RoundedRow row = own[belief.positions()[index]];
            double weight = belief.weights()[index];
            risk += weight * row.cost;
            int position = 0;
            for (int flow = 0; flow < row.targets.length; flow++) {
                while (next[position] != row.observations[flow]) {
                    position++;
                }
                if (masses[position] == null) {
                    masses[position] = new double[states[next[position]].length];
                }
                masses[position][row.targets[flow]] += weight * row.shares[flow];
            }
        }
        List<BeliefUpdate.Branch> branches = new ArrayList<>();
        for (int position = 0; position < next.length; position++) {
            if (masses[position] != null) {
                branches.add(normalised(position, next[position], masses[position]));
            }
        }
        return new BeliefUpdate(rounding.up(risk), branches);
    }

    private BeliefUpdate.Branch normalised(int position, int observation, double[] masses) {
        double total = 0;
        int size = 0;
        for (double mass : masses) {
            total += mass;
            size += mass > 0 ? 1 : 0;
        }
        double probability = Math.max(RoundedRow.TINY, total);
        int[] positions = new int[size];
        double[] weights = new double[size];
        for (int at = 0, index = 0; index < size; at++) {
            if (masses[at] > 0) {
                positions[index] = at;
                weights[index++] = rounding.up(masses[at] / probability);
            }
        }
        return new BeliefUpdate.Branch(position, probability, new SparseBelief(observation, positions, weights));
    }
}
