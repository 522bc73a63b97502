package belay.pointbased;

import belay.check.Work;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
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
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The undecided part of a model in doubles, kept by observation, because the field's models have thousands of
 * observations with a few states each. A <em>choice</em> is a position among the actions that an observation offers.
 * Immutable.
 */
public final class ReducedModel {
    private final Dynamics dynamics;
    private final Objective objective;
    private final int[][] actions;
    private final int[][] states;

    /** By observation, choice and position. */
    private final Row[][][] rows;

    private final int[][][] successors;
    private final List<int[]> observationsByStep = new ArrayList<>();
    private final List<Chance> start;
    private final Rounding rounding;

    public ReducedModel(Dynamics dynamics, Objective objective) {
        this.dynamics = dynamics;
        this.objective = objective;
        Alphabet alphabet = dynamics.alphabet();
        actions = new int[alphabet.observations().size()][];
        Arrays.setAll(
                actions,
                seen -> alphabet.choices(seen).stream()
                        .mapToInt(alphabet::action)
                        .toArray());
        start = dynamics.origin().states().stream()
                .filter(first -> objective.fateAtStart(first.index()) == Objective.Fate.UNDECIDED)
                .toList();
        Row[][] byState = new Row[dynamics.stateCount()][alphabet.actions().size()];
        states = explore(byState);
        rows = new Row[states.length][][];
        successors = new int[states.length][][];
        int terms = start.size();
        for (int seen = 0; seen < states.length; seen++) {
            terms = Math.max(terms, gather(seen, byState));
        }
        rounding = new Rounding(terms + dynamics.stateCount());
        Stream.of(byState)
                .flatMap(Stream::of)
                .filter(Objects::nonNull)
                .forEach(row -> Arrays.setAll(
                        row.targets, flow -> Arrays.binarySearch(states[row.observations[flow]], row.targets[flow])));
        listObservationsByStep();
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
        dynamics.origin()
                .observations()
                .forEach(seen -> start.forEach(first -> meet.accept(new Sight(seen, first.index()))));
        for (Sight sight = queue.poll(); sight != null; sight = queue.poll()) {
            Work.checkpoint();
            for (int action : actions[sight.observation()]) {
                if (byState[sight.state()][action] == null) {
                    Row row = new Row(dynamics, objective, sight.state(), action);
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

    public Dynamics dynamics() {
        return dynamics;
    }

    public Objective objective() {
        return objective;
    }

    public int horizon() {
        return objective.horizon();
    }

    public Rounding rounding() {
        return rounding;
    }

    /** The mass that is bad before any decision. */
    public BigFraction badAtStart() {
        return Rationals.sum(dynamics.origin().states().stream()
                .filter(first -> objective.fateAtStart(first.index()) == Objective.Fate.BAD)
                .map(Chance::probability)
                .toList());
    }

    /** The undecided mass at the start, exactly. */
    public List<Chance> undecidedAtStart() {
        return start;
    }

    /** That mass, not normalised, behind each first observation; nothing if the formula is decided at once. */
    public List<SparseBelief> starts() {
        double[] weights = start.stream()
                .mapToDouble(first -> Math.min(1, Math.nextUp(Math.nextUp(Rounding.of(first.probability())))))
                .toArray();
        return dynamics.origin().observations().stream()
                .filter(seen -> !start.isEmpty())
                .map(seen -> new SparseBelief(
                        seen,
                        start.stream()
                                .mapToInt(first -> Arrays.binarySearch(states[seen], first.index()))
                                .toArray(),
                        weights))
                .toList();
    }

    int observationCount() {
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

    Row[] rows(int observation, int choice) {
        return rows[observation][choice];
    }

    /** The alpha vector at the horizon. */
    double[] vectorAtHorizon(int observation) {
        double[] vector = new double[states[observation].length];
        Arrays.fill(vector, objective.undecidedIsBad() ? 1 : 0);
        return vector;
    }

    SparseBelief uniform(int observation) {
        double[] weights = new double[states[observation].length];
        Arrays.fill(weights, 1.0 / weights.length);
        return new SparseBelief(observation, IntStream.range(0, weights.length).toArray(), weights);
    }

    Transition transition(SparseBelief belief, int choice) {
        int[] next = successors[belief.observation()][choice];
        double[][] masses = new double[next.length][];
        double risk = 0;
        for (int index = 0; index < belief.positions.length; index++) {
            Row row = rows[belief.observation()][choice][belief.positions[index]];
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
