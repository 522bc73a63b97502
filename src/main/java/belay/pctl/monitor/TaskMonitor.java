package belay.pctl.monitor;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.model.Dynamics;
import belay.model.Origin;
import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The minimal monitor of a task, over the letters that one model can produce. Safe to use from several threads. */
public final class TaskMonitor implements PathMonitor {
    /** Before it is minimised. */
    public static final int MOST_STATES = 10_000;

    /** Keys for the states that the minimal automaton does not have: before position 0, and with a verdict that is told one step late. */
    private static final int LOOKING = -1;

    private static final int LATE = -2;

    private final Ltl task;
    private final Letters letters;
    private final Progression progression;
    private final Dfa dfa;
    private final List<Integer> later;
    private final List<Integer> keys = new ArrayList<>();
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<int[]> rows = new ArrayList<>();
    private final List<Optional<Remainder>> remainders = new ArrayList<>();
    private final BitSet toldLate = new BitSet();
    private final BitSet decided = new BitSet();
    private final Supplier<int[]> shape = Suppliers.memoize(this::walk);

    /** It would have more than {@link #MOST_STATES}, or take as long to make. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** An edge, with a line for each alternative of its condition. One from nowhere leads to a state at position 0. */
    public record Edge(OptionalInt from, int to, List<String> condition) {}

    /** The states of the model that the task wants reached, and those that it wants avoided. */
    public record Marks(Set<Integer> goals, Set<Integer> hazards) {}

    /**
     * Makes it.
     *
     * @param lastPosition that a path reaches. It matters only to a monitor that would otherwise be too large
     * @throws TooLarge within a few seconds
     */
    public TaskMonitor(Ltl task, Letters letters, Ending ending, OptionalInt lastPosition) {
        this.task = task;
        this.letters = letters;
        later = letters.all(false);
        progression = new Progression(task, letters, ending);
        Dfa whole;
        try {
            whole = unfolded(Integer.MAX_VALUE);
        } catch (TooLarge e) {
            whole = unfolded(lastPosition.orElseThrow(() -> e));
        }
        dfa = whole.minimal();
        progression.restart();
        numberTheStates();
    }

    /** Its initial state stands before position 0. A letter that cannot come next leads to the rejecting sink. */
    private Dfa unfolded(int lastPosition) {
        progression.restart();
        Map<Optional<Remainder>, Integer> positions = new HashMap<>(Map.of(Optional.empty(), -1));
        Dfa.Edges<Optional<Remainder>> edges = (from, letter) -> {
            int position = requireNonNull(positions.get(from));
            if (letters.get(letter).isFirst() != from.isEmpty()) {
                return null;
            }
            Optional<Remainder> to = position == lastPosition ? from : Optional.of(after(from, letter));
            positions.putIfAbsent(to, position + 1);
            if (positions.size() > MOST_STATES + 1) {
                throw new TooLarge();
            }
            return to;
        };
        return Dfa.unfold(
                letters.count(),
                Optional.empty(),
                edges,
                state -> state.filter(progression::accepts).isPresent());
    }

    private Remainder after(Optional<Remainder> from, int letter) {
        return from.isEmpty() ? progression.start(letter) : progression.next(from.get(), letter);
    }

    private void numberTheStates() {
        if (letters.looksFirst()) {
            number(LOOKING, Optional::empty);
        }
        for (int letter : letters.all(true)) {
            number(dfa.next(Dfa.INITIAL, letter), () -> Optional.of(progression.start(letter)));
        }
        for (Origin origin : letters.looksFirst() ? List.<Origin>of() : letters.origins()) {
            origin.states().forEach(start -> delayIfTheObservationDecides(start.index(), origin.observations()));
        }
        for (int state = 0; state < keys.size(); state++) {
            int key = keys.get(state);
            Optional<Remainder> remainder = remainders.get(state);
            int[] row = new int[letters.count()];
            Arrays.fill(row, state);
            for (int letter : letters.all(key == LOOKING)) {
                int target = key <= LATE ? LATE - key : dfa.next(Math.max(Dfa.INITIAL, key), letter);
                row[letter] = number(target, () -> Optional.of(after(remainder, letter)));
            }
            rows.add(row);
            decided.set(state, key >= 0 && isSink(key));
        }
    }

    /** The engines take the mass that is decided at the start to be the same after each first observation. */
    private void delayIfTheObservationDecides(int state, List<Integer> observations) {
        List<Integer> starts = observations.stream()
                .map(seen -> dfa.next(Dfa.INITIAL, letters.first(state, seen)))
                .distinct()
                .toList();
        for (int start : starts) {
            if (starts.size() > 1 && isSink(start)) {
                toldLate.set(state);
                number(LATE - start, () -> Optional.of(Remainder.of(dfa.isAccepting(start))));
            }
        }
    }

    private boolean isSink(int key) {
        return later.stream().allMatch(letter -> dfa.next(key, letter) == key);
    }

    private int number(int key, Supplier<Optional<Remainder>> remainder) {
        return numbers.computeIfAbsent(key, unused -> {
            keys.add(key);
            remainders.add(remainder.get());
            return keys.size() - 1;
        });
    }

    @Override
    public int stateCount() {
        return keys.size();
    }

    @Override
    public int start(int modelState, int observation) {
        int letter = letters.first(modelState, observation);
        if (letters.looksFirst() || letter == Letters.NONE) {
            return 0;
        }
        int key = dfa.next(Dfa.INITIAL, letter);
        return requireNonNull(numbers.get(toldLate.get(modelState) && isSink(key) ? LATE - key : key));
    }

    @Override
    public int next(int state, int from, int action, int entered, int observation) {
        int letter = keys.get(state) == LOOKING
                ? letters.first(entered, observation)
                : letters.of(from, action, entered, observation);
        return letter == Letters.NONE ? state : rows.get(state)[letter];
    }

    /** Whether a path that ends in a state satisfies the task. */
    public boolean accepts(int state) {
        int key = keys.get(state);
        return key != LOOKING && dfa.isAccepting(key <= LATE ? LATE - key : key);
    }

    /** Whether nothing that follows can change that. */
    public boolean isDecided(int state) {
        return decided.get(state);
    }

    /** The same, also where the engines are told one step late. */
    boolean isSettled(int state) {
        return isDecided(state) || keys.get(state) <= LATE;
    }

    /** The states of the minimal automaton. The others serve only the engines. */
    public List<Integer> ownStates() {
        return IntStream.range(0, stateCount())
                .filter(state -> keys.get(state) >= 0)
                .boxed()
                .toList();
    }

    /** What is left to do in one of its own states that is not decided, as a phrase that can follow "to". */
    public String remaining(int state) {
        return ask(own -> own.simplified(remainders.get(state).orElseThrow()).words());
    }

    /** Those that leave one of its own states, or with none those that lead to the start. */
    public List<Edge> edges(OptionalInt from) {
        int key = from.isEmpty() ? Dfa.INITIAL : keys.get(from.getAsInt());
        Map<Integer, List<Integer>> byTarget = new TreeMap<>();
        for (int letter : letters.all(from.isEmpty())) {
            byTarget.computeIfAbsent(requireNonNull(numbers.get(dfa.next(key, letter))), unused -> new ArrayList<>())
                    .add(letter);
        }
        return byTarget.entrySet().stream()
                .map(edge -> new Edge(from, edge.getKey(), letters.condition(edge.getValue())))
                .toList();
    }

    public Marks marks() {
        Marks marks = new Marks(new HashSet<>(), new HashSet<>());
        mark(task, Optional.empty(), marks);
        return marks;
    }

    /** {@code wanted} says whether a literal here is to be reached, or else to be kept. */
    private void mark(Ltl formula, Optional<Boolean> wanted, Marks marks) {
        if (formula instanceof Ltl.Literal literal && wanted.isPresent() && literal.positive() == wanted.get()) {
            letters.statesWhere(literal.atom(), true).forEach((wanted.get() ? marks.goals() : marks.hazards())::add);
        } else if (formula instanceof Ltl.Junction junction) {
            junction.operands()
                    .forEach(operand -> mark(operand, wanted.filter(reached -> reached || junction.all()), marks));
        } else if (formula instanceof Ltl.Temporal operator && operator.isUntil()) {
            mark(operator.left(), Optional.of(false), marks);
            mark(operator.right(), Optional.of(true), marks);
        } else if (formula instanceof Ltl.Temporal operator) {
            mark(
                    operator.right(),
                    wanted.isEmpty() && operator.window().isOpen() ? Optional.of(false) : Optional.empty(),
                    marks);
        }
    }

    Letters letters() {
        return letters;
    }

    synchronized <T> T ask(Function<Progression, T> question) {
        progression.restart();
        return question.apply(progression);
    }

    /** How it runs beside the model, in terms that depend neither on the wording of the task nor on the numbers of its own states. Saved shields hold a digest of this. */
    public IntStream shape() {
        return IntStream.of(shape.get());
    }

    private int[] walk() {

        Dynamics dynamics = letters.dynamics();
        IntStream.Builder found = IntStream.builder();
        Map<Integer, Integer> met = new HashMap<>();
        Set<List<Integer>> known = new HashSet<>();
        Deque<Map.Entry<Integer, Move>> queue = new ArrayDeque<>();
        BiConsumer<Integer, Move> visit = (state, move) -> {
            found.add(4 * met.computeIfAbsent(state, unused -> met.size())
                    + (isDecided(state) ? 2 : 0)
                    + (accepts(state) ? 1 : 0));
            if (!isDecided(state) && known.add(List.of(state, move.entered(), move.observation()))) {
                queue.add(Map.entry(state, move));
            }
        };
        Move.into(dynamics.origin()).forEach(first -> visit.accept(start(first.entered(), first.observation()), first));
        while (!queue.isEmpty()) {
            Map.Entry<Integer, Move> at = queue.remove();
            for (Move move : at.getValue().next(dynamics)) {
                visit.accept(next(at.getKey(), move.from(), move.action(), move.entered(), move.observation()), move);
            }
        }
        return found.build().toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TaskMonitor monitor && Arrays.equals(shape.get(), monitor.shape.get());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(shape.get());
    }
}
