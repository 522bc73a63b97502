package belay.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A valid POMDP with everything numbered in its declared order, and every row summing to exactly 1. */
public final class Dynamics {
    private final Pomdp model;
    private final Alphabet alphabet;
    private final List<Rows> rows = new ArrayList<>();
    private final Origin origin;

    private RowGaps gaps;

    private record Rows(
            List<Chance> observe, Map<Integer, List<Chance>> observeAfter, Map<Integer, List<Chance>> next) {}

    /**
     * Numbers a model.
     *
     * @throws IllegalArgumentException if {@link Validation} finds an error in it
     */
    public Dynamics(Pomdp model) {
        Validation.problems(model).stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw new IllegalArgumentException(problem.message());
        });
        this.model = model;

        gaps = model.dividedRows();
        alphabet = new Alphabet(model);
        Map<String, Integer> states = indices(model.stateNames());
        Map<String, Integer> observations = indices(model.observations());
        Map<String, Integer> actions = indices(model.actions());
        for (State state : model.states()) {
            rows.add(new Rows(
                    row(state.observe(), observations),
                    byAction(state.observeAfter(), actions, observations),
                    byAction(state.next(), actions, states)));
        }
        List<Chance> initial = row(model.start().distribution(), states);
        Stream<Chance> first = firstObservations(initial).stream();
        origin = new Origin(initial, first.map(Chance::index).toList());
    }

    /** By how much rows missed a sum of 1 before they were divided by it, here or when the model was imported. */
    public RowGaps gaps() {
        return gaps;
    }

    public Pomdp model() {
        return model;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public int stateCount() {
        return rows.size();
    }

    public String stateName(int state) {
        return model.states().get(state).name();
    }

    /** For people; see {@link State#inWords}. */
    public String stateInWords(int state) {
        return model.states().get(state).inWords();
    }

    /** Where an action leads from a state. */
    public List<Chance> next(int state, int action) {
        List<Chance> row = rows.get(state).next().get(action);
        return row == null ? List.of(new Chance(state, BigFraction.ONE)) : row;
    }

    /** What an action earns in a state. */
    public BigFraction reward(String name, int state, int action) {
        return model.states().get(state).earns(name, model.actions().get(action));
    }

    /** What is observed when an action has led to a state. */
    public List<Chance> observations(int action, int state) {
        Rows own = rows.get(state);
        return own.observeAfter().getOrDefault(action, own.observe());
    }

    /** The model's own start. */
    public Origin origin() {
        return origin;
    }

    /** What is seen first, and how likely. A check gives these no weight, but a simulation draws from them. */
    public List<Chance> firstObservations() {
        return firstObservations(origin.states());
    }

    private List<Chance> firstObservations(List<Chance> initial) {
        return model.start() instanceof Start.At
                ? rows.get(initial.get(0).index()).observe()
                : List.of(new Chance(model.observations().size(), BigFraction.ONE));
    }

    /** A start in this state, on any observation that it can show, whichever action led there. */
    public Origin originAt(int state) {
        Rows own = rows.get(state);
        Stream<Chance> first = Stream.concat(
                own.observe().stream(), own.observeAfter().values().stream().flatMap(List::stream));
        return new Origin(
                List.of(new Chance(state, BigFraction.ONE)),
                first.map(Chance::index).distinct().sorted().toList());
    }

    private static Map<String, Integer> indices(List<String> names) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return indices;
    }

    private Map<Integer, List<Chance>> byAction(
            Map<String, Map<String, BigFraction>> written,
            Map<String, Integer> actions,
            Map<String, Integer> outcomes) {
        Map<Integer, List<Chance>> numbered = new HashMap<>();
        written.forEach((action, row) -> numbered.put(requireNonNull(actions.get(action)), row(row, outcomes)));
        return Map.copyOf(numbered);
    }

    private List<Chance> row(Map<String, BigFraction> written, Map<String, Integer> outcomes) {
        BigFraction sum = Rationals.sum(written.values());
        boolean exact = sum.equals(BigFraction.ONE);
        if (!written.isEmpty() && !exact) {
            gaps = gaps.max(RowGaps.ofSum(sum));
        }
        List<Chance> row = new ArrayList<>();
        written.forEach((name, value) ->
                row.add(new Chance(requireNonNull(outcomes.get(name)), exact ? value : value.divide(sum))));
        row.removeIf(chance -> chance.probability().signum() == 0);
        row.sort(Comparator.comparingInt(Chance::index));
        return List.copyOf(row);
    }
}
