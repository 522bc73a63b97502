package belay.check.pointbased;

import belay.check.FormulaChecker;
import belay.check.Work;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The undecided part of a model in doubles, kept by observation, because the field's models have thousands of
 * observations with a few states each. A <em>choice</em> is a position among the actions that an observation offers.
 * Immutable.
 *
 * <p>Several objectives lie side by side as {@linkplain Component components}. They share the observations, and so the plans, and no
 * mass flows between them. A belief on one gives that objective's bad mass, and a belief on several a weighted sum.
 */
public final class ReducedModel {
    private final List<Component> components;
    private final int horizon;
    private final int[][] actions;
    private final int[][] states;

    /** By observation, choice and position. */
    private final Row[][][] rows;

    /** The same by step, where a component whose horizon has come only settles up. */
    private final List<Row[][][]> rowsByStep = new ArrayList<>();

    private final int[][][] successors;
    private final List<int[]> observationsByStep = new ArrayList<>();
    private final Rounding rounding;

    public ReducedModel(Dynamics dynamics, Objective objective) {
        this(List.of(new Component(dynamics, objective, 0)));
    }

    /** With a component for each of these requirements on one model. */
    public static ReducedModel of(List<Formula> bounds) {
        List<Component> components = new ArrayList<>();
        for (Formula bound : bounds) {
            int offset = components.isEmpty()
                    ? 0
                    : components.get(components.size() - 1).end();
            components.add(new Component(bound.dynamics(), FormulaChecker.objectiveOf(bound), offset));
        }
        return new ReducedModel(List.copyOf(components));
    }

    private ReducedModel(List<Component> components) {
        this.components = components;
        horizon = components.stream().mapToInt(Component::horizon).max().orElseThrow();
        int stateCount = components.get(components.size() - 1).end();
        Alphabet alphabet = alphabet();
        actions = new int[alphabet.observations().size()][];
        Arrays.setAll(
                actions,
                seen -> alphabet.choices(seen).stream()
                        .mapToInt(alphabet::action)
                        .toArray());
        Row[][] byState = new Row[stateCount][alphabet.actions().size()];
        states = explore(byState);
        rows = new Row[states.length][][];
        successors = new int[states.length][][];
        int terms = components.stream()
                .mapToInt(own -> own.undecidedAtStart().size())
                .sum();
        for (int seen = 0; seen < states.length; seen++) {
            terms = Math.max(terms, gather(seen, byState));
        }
        rounding = new Rounding(terms + stateCount);
        Stream.of(byState)
                .flatMap(Stream::of)
                .filter(Objects::nonNull)
                .forEach(row -> Arrays.setAll(
                        row.targets, flow -> Arrays.binarySearch(states[row.observations[flow]], row.targets[flow])));
        listObservationsByStep();
        listRowsByStep();
    }

    private Component componentOf(int state) {
        int index = 0;
        while (state >= components.get(index).end()) {
            index++;
        }
        return components.get(index);
    }

    private void listRowsByStep() {
        Row[][][] now = rows;
        for (int step = 0; step <= horizon; step++) {
            int reached = step;
            if (step < horizon && components.stream().anyMatch(own -> own.horizon() == reached)) {
                now = new Row[rows.length][][];
                Arrays.setAll(
                        now,
                        seen -> Stream.of(rows[seen])
                                .map(own -> settled(own, seen, reached))
                                .toArray(Row[][]::new));
            }
            rowsByStep.add(now);
        }
    }

    private Row[] settled(Row[] given, int observation, int step) {
        Row[] changed = new Row[given.length];
        Arrays.setAll(changed, position -> {
            Component own = componentOf(states[observation][position]);
            return step < own.horizon() ? given[position] : new Row(own.atHorizon());
        });
        return changed;
    }

    /** Makes the rows that can be reached, and returns the states behind each observation. */
    private int[][] explore(Row[][] byState) {
        record Sight(int observation, int state) {}
        List<SortedSet<Integer>> found = Stream.<SortedSet<Integer>>generate(TreeSet::new)
                .limit(actions.length)
                .toList();
        Deque<Sight> queue = new ArrayDeque<>();
        Consumer<Sight> meet = sight -> {
            if (found.get(sight.observation()).add(sight.state())) {
                queue.add(sight);
            }
        };
        for (Component own : components) {
            firstObservations()
                    .forEach(seen -> own.undecidedAtStart()
                            .forEach(first -> meet.accept(new Sight(seen, own.offset() + first.index()))));
        }
        for (Sight sight = queue.poll(); sight != null; sight = queue.poll()) {
            Work.checkpoint();
            for (int action : actions[sight.observation()]) {
                if (byState[sight.state()][action] == null) {
                    Row row = new Row(componentOf(sight.state()), sight.state(), action);
                    byState[sight.state()][action] = row;
                    for (int flow = 0; flow < row.targets.length; flow++) {
                        meet.accept(new Sight(row.observations[flow], row.targets[flow]));
                    }
                }
            }
        }
        return found.stream()
                .map(behind -> behind.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Fills in one observation's rows and successors, and returns the most terms that a sum over either has. */
    private int gather(int observation, Row[][] byState) {
        int terms = 0;
        rows[observation] = new Row[actions[observation].length][states[observation].length];
        successors[observation] = new int[actions[observation].length][];
        for (int choice = 0; choice < actions[observation].length; choice++) {
            BitSet next = new BitSet();
            for (int position = 0; position < states[observation].length; position++) {
                Row row = byState[states[observation][position]][actions[observation][choice]];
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
                IntStream.of(earlier)
                        .forEach(seen -> Stream.of(successors[seen])
                                .flatMapToInt(IntStream::of)
                                .forEach(next::set));
                return known.computeIfAbsent(next, set -> set.stream().toArray());
            });
        }
    }

    public List<Component> components() {
        return components;
    }

    public Alphabet alphabet() {
        return components.get(0).dynamics().alphabet();
    }

    private List<Integer> firstObservations() {
        return components.get(0).dynamics().origin().observations();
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

    /** The same with each component's mass scaled by a weight from 0 to 1. */
    List<SparseBelief> starts(IntToDoubleFunction scale) {
        SortedMap<Integer, Double> masses = new TreeMap<>();
        for (int index = 0; index < components.size(); index++) {
            Component own = components.get(index);
            double weight = scale.applyAsDouble(index);
            for (Chance first : weight > 0 ? own.undecidedAtStart() : List.<Chance>of()) {
                double mass = Math.min(1, Math.nextUp(Math.nextUp(Rounding.of(first.probability()))));
                masses.put(own.offset() + first.index(), Math.max(Rounding.TINY, weight * mass));
            }
        }
        double[] weights =
                masses.values().stream().mapToDouble(Double::doubleValue).toArray();
        return firstObservations().stream()
                .filter(seen -> !masses.isEmpty())
                .map(seen -> new SparseBelief(
                        seen,
                        masses.keySet().stream()
                                .mapToInt(state -> Arrays.binarySearch(states[seen], state))
                                .toArray(),
                        weights))
                .toList();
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

    public int action(int observation, int choice) {
        return actions[observation][choice];
    }

    /** In order, the observations that can follow a choice undecided, from any belief. Shared: not to be changed. */
    public int[] successors(int observation, int choice) {
        return successors[observation][choice];
    }

    /** By position. Shared: not to be changed. */
    public Row[] rows(int step, int observation, int choice) {
        return rowsByStep.get(step)[observation][choice];
    }

    /** The alpha vector at the horizon. */
    double[] vectorAtHorizon(int observation) {
        double[] vector = new double[states[observation].length];
        Arrays.setAll(
                vector, position -> componentOf(states[observation][position]).atHorizon());
        return vector;
    }

    SparseBelief uniform(int observation) {
        double[] weights = new double[states[observation].length];
        Arrays.fill(weights, 1.0 / weights.length);
        return new SparseBelief(observation, IntStream.range(0, weights.length).toArray(), weights);
    }

    public Transition transition(int step, SparseBelief belief, int choice) {
        Row[] own = rows(step, belief.observation(), choice);
        int[] next = successors[belief.observation()][choice];
        double[][] masses = new double[next.length][];
        double risk = 0;
        for (int index = 0; index < belief.positions.length; index++) {
            Row row = own[belief.positions[index]];
            double weight = belief.weights[index];
            risk += weight * row.bad;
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
        List<Transition.Branch> branches = new ArrayList<>();
        for (int position = 0; position < next.length; position++) {
            if (masses[position] != null) {
                branches.add(normalised(position, next[position], masses[position]));
            }
        }
        return new Transition(rounding.up(risk), branches);
    }

    private Transition.Branch normalised(int position, int observation, double[] masses) {
        double total = 0;
        int size = 0;
        for (double mass : masses) {
            total += mass;
            size += mass > 0 ? 1 : 0;
        }
        double probability = Math.max(Rounding.TINY, total);
        int[] positions = new int[size];
        double[] weights = new double[size];
        for (int at = 0, index = 0; index < size; at++) {
            if (masses[at] > 0) {
                positions[index] = at;
                weights[index++] = rounding.up(masses[at] / probability);
            }
        }
        return new Transition.Branch(position, probability, new SparseBelief(observation, positions, weights));
    }
}
