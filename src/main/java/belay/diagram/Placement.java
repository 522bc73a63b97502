package belay.diagram;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where the states of an automaton stand: on a grid, in the column of their depth. A later automaton of the same run
 * inherits the places of the earlier one, so that the eye can follow what changed.
 */
public final class Placement {
    private static final double COLUMN_WIDTH = 112;
    private static final double ROW_HEIGHT = 72;
    private static final int FURTHEST_RESERVED_COLUMN = 5;
    private static final int NEW = -1;

    /** With more states than this, the columns move apart to make room for the edges between them. */
    private static final int MOST_IN_NARROW_COLUMNS = 8;

    private final Dfa dfa;
    private final List<Word> names;
    private final int horizon;
    private final Map<Integer, Slot> slots = new HashMap<>();
    private final int[] ancestors;
    private final @Nullable Dfa earlier;

    private record Slot(int column, double row) {}

    private Placement(Dfa dfa, List<Word> names, int horizon, @Nullable Dfa earlier) {
        this.dfa = dfa;
        this.names = names;
        this.horizon = horizon;
        this.earlier = earlier;
        ancestors = new int[dfa.stateCount()];
        Arrays.fill(ancestors, NEW);
    }

    /** For an automaton on its own. Each column is centred, and in the order of the states. */
    public static Placement of(Dfa dfa, int horizon) {
        Placement placement = new Placement(dfa, dfa.accessWords(), horizon, null);
        int[] depths = placement.longestDepths();
        placement.centreInColumns(dfa::isAccepting, state -> depths[state], 1);
        placement.placeRejectingStates();
        return placement;
    }

    /** For a plain language, whose rejecting states are like any other: each stands in the column of its distance from the start. */
    public static Placement ofLanguage(Dfa dfa, List<Word> names, Optional<Placement> before) {
        Placement placement =
                new Placement(dfa, names, 0, before.map(Placement::dfa).orElse(null));
        List<Word> access = dfa.accessWords();
        placement.centreInColumns(state -> true, state -> access.get(state).length(), 1.5);
        before.ifPresent(old -> Arrays.setAll(placement.ancestors, state -> old.names.indexOf(names.get(state))));
        return placement;
    }

    private void centreInColumns(IntPredicate placed, Function<Integer, Integer> columnOf, double spacing) {
        Stream<Integer> chosen =
                IntStream.range(0, dfa.stateCount()).filter(placed).boxed();
        chosen.collect(Collectors.groupingBy(columnOf)).forEach((column, states) -> {
            for (int row = 0; row < states.size(); row++) {
                slots.put(states.get(row), new Slot(column, spacing * (row - (states.size() - 1) / 2.0)));
            }
        });
    }

    /** For the first of a series. {@code names} holds an access word for each state, by which the next is matched. */
    public static Placement first(Dfa dfa, List<Word> names, int horizon) {
        return new Placement(dfa, names, horizon, null).completed();
    }

    /** For the next of a series. */
    public Placement next(Dfa later, List<Word> laterNames) {
        Placement next = new Placement(later, laterNames, horizon, dfa);
        Set<Integer> claimed = new HashSet<>();
        // First match sinks to sinks and states with the same access word, and then by where that word led before.
        List<BiPredicate<Integer, Integer>> matchers = List.of(
                (state, old) -> !next.isOrdinary(state) || laterNames.get(state).equals(names.get(old)),
                (state, old) -> true);
        for (BiPredicate<Integer, Integer> alike : matchers) {
            for (int state = 0; state < later.stateCount(); state++) {
                int old = next.isOrdinary(state)
                        ? dfa.stateAfter(laterNames.get(state))
                        : sinkLike(later.isAccepting(state));
                boolean sameKind = old != NEW && isOrdinary(old) == next.isOrdinary(state);
                if (next.ancestors[state] == NEW && sameKind && alike.test(state, old) && claimed.add(old)) {
                    next.ancestors[state] = old;
                    if (next.isOrdinary(state)) {
                        next.slots.put(state, slot(old));
                    }
                }
            }
        }
        return next.completed();
    }

    private int sinkLike(boolean accepting) {
        return IntStream.range(0, dfa.stateCount())
                .filter(state -> !isOrdinary(state) && dfa.isAccepting(state) == accepting)
                .findFirst()
                .orElse(NEW);
    }

    /** Whether it is the initial state, or an accepting one that is no sink. */
    private boolean isOrdinary(int state) {
        return state == Dfa.INITIAL
                || (dfa.isAccepting(state)
                        && !dfa.symbolsByTarget(state).keySet().equals(Set.of(state)));
    }

    private Placement completed() {
        List<Word> access = dfa.accessWords();
        for (int state = 0; state < dfa.stateCount(); state++) {
            if (isOrdinary(state) && !slots.containsKey(state)) {
                Word word = access.get(state);
                Slot parent = word.isEmpty() ? null : slots.get(dfa.stateAfter(word.prefix(word.length() - 1)));
                int column = Math.max(word.length(), Math.min(horizon - 1, columnAfterPredecessors(state)));
                Slot near = freeSlot(column, parent == null ? 0 : parent.row());
                Slot further = freeSlot(column + 1, 0);
                // A tall column makes the whole drawing small, so a crowded one spills into the next.
                slots.put(
                        state,
                        column + 1 < horizon && Math.abs(near.row()) > Math.abs(further.row()) + 1 ? further : near);
            }
        }
        // Every path ends in the state that allows all, so it keeps the last column for itself.
        int last = Math.max(Math.min(horizon, FURTHEST_RESERVED_COLUMN), lastColumn() + 1);
        IntStream.range(0, dfa.stateCount())
                .filter(state -> dfa.isAccepting(state) && !isOrdinary(state))
                .forEach(state -> slots.put(state, freeSlot(last, 0)));
        placeRejectingStates();
        return this;
    }

    private int columnAfterPredecessors(int state) {
        return slots.entrySet().stream()
                .filter(placed -> successors(placed.getKey()).contains(state))
                .mapToInt(placed -> placed.getValue().column() + 1)
                .reduce(0, Math::max);
    }

    private int lastColumn() {
        return slots.values().stream().mapToInt(Slot::column).max().orElse(0);
    }

    private Slot freeSlot(int column, double nearRow) {
        Set<Slot> used = new HashSet<>(slots.values());
        return IntStream.rangeClosed(-used.size(), used.size())
                .mapToObj(row -> new Slot(column, row))
                .filter(slot -> !used.contains(slot))
                .min(Comparator.comparingDouble(slot -> Math.abs(slot.row() - nearRow / 3)))
                .orElseThrow();
    }

    private void placeRejectingStates() {
        double below = slots.values().stream().mapToDouble(Slot::row).max().orElse(0) + 1.2;
        int column = Math.max(1, Math.min(horizon, FURTHEST_RESERVED_COLUMN) / 2);
        for (int state = 0; state < dfa.stateCount(); state++) {
            if (!slots.containsKey(state)) {
                slots.put(state, new Slot(column++, below));
            }
        }
    }

    /** The longest way to each state, so that edges point right; the shortest if there are cycles other than loops. */
    private int[] longestDepths() {
        int[] depths = names.stream().mapToInt(Word::length).toArray();
        int[] longest = depths.clone();
        int[] incoming = new int[depths.length];
        IntStream.range(0, depths.length).forEach(state -> successors(state).forEach(target -> incoming[target]++));
        Deque<Integer> ready = new ArrayDeque<>(incoming[Dfa.INITIAL] == 0 ? List.of(Dfa.INITIAL) : List.of());
        while (!ready.isEmpty()) {
            int state = ready.remove();
            for (int target : successors(state)) {
                longest[target] = Math.max(longest[target], longest[state] + 1);
                if (--incoming[target] == 0) {
                    ready.add(target);
                }
            }
        }
        return Arrays.stream(incoming).allMatch(count -> count == 0) ? longest : depths;
    }

    private List<Integer> successors(int state) {
        return dfa.symbolsByTarget(state).keySet().stream()
                .filter(target -> target != state)
                .toList();
    }

    private Slot slot(int state) {
        return requireNonNull(slots.get(state));
    }

    public Dfa dfa() {
        return dfa;
    }

    public Point centre(int state) {
        return new Point(
                slot(state).column() * COLUMN_WIDTH * (dfa.stateCount() > MOST_IN_NARROW_COLUMNS ? 1.35 : 1),
                slot(state).row() * ROW_HEIGHT);
    }

    /** A free place under the initial state, which has its column to itself, that makes the drawing no larger if it can. */
    Point corner() {
        IntStream accepting = IntStream.range(0, dfa.stateCount()).filter(dfa::isAccepting);
        return new Point(0, accepting.mapToDouble(state -> centre(state).y()).reduce(ROW_HEIGHT, Math::max));
    }

    /** Whether the previous automaton of the series had no such state. */
    public boolean isNew(int state) {
        return earlier != null && ancestors[state] == NEW;
    }

    /** Whether some symbol of this edge did not lead from the one state to the other in the previous automaton. */
    public boolean isNew(Link.Ends edge) {
        if (earlier == null || edge.from() == Link.OUTSIDE) {
            return false;
        }
        Dfa before = earlier;
        return isNew(edge.from())
                || dfa.symbolsByTarget(edge.from()).getOrDefault(edge.to(), List.of()).stream()
                        .anyMatch(symbol -> before.next(ancestors[edge.from()], symbol) != ancestors[edge.to()]);
    }
}
