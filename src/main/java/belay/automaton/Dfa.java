package belay.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, complete DFA. Its states are all reachable and are numbered breadth first from the initial state 0,
 * with the other rejecting states last. So two minimal DFAs are equal exactly when their languages are.
 */
public final class Dfa {
    /** The state in which every word starts. */
    public static final int INITIAL = 0;

    private final int alphabetSize;
    private final int[][] next;
    private final BitSet accepting;

    /** Where a symbol leads from a node of some graph. */
    @FunctionalInterface
    public interface Edges<N> {
        /** The next node, or null to reject this word and all that extend it. */
        @Nullable
        N follow(N node, int symbol);
    }

    /** An edge between two states. */
    public record Transition(int from, int symbol, int to) {}

    private Dfa(int alphabetSize, int[][] next, BitSet accepting) {
        this.alphabetSize = alphabetSize;
        this.next = next;
        this.accepting = accepting;
    }

    public static Dfa acceptingAll(int alphabetSize) {
        return unfold(alphabetSize, true, (node, symbol) -> node, node -> true);
    }

    public static Dfa acceptingOnlyEmptyWord(int alphabetSize) {
        return unfold(alphabetSize, true, (node, symbol) -> null, node -> true);
    }

    /** The automaton of all that can be reached in a graph. Equal nodes become one state. */
    public static <N> Dfa unfold(int alphabetSize, N start, Edges<N> edges, Predicate<N> accepts) {
        List<Optional<N>> nodes = new ArrayList<>(List.of(Optional.of(start)));
        Map<Optional<N>, Integer> numbers = new HashMap<>(Map.of(nodes.get(0), 0));
        List<int[]> rows = new ArrayList<>();
        BitSet accepted = new BitSet();
        Function<Optional<N>, Integer> append = found -> {
            nodes.add(found);
            return nodes.size() - 1;
        };
        for (int state = 0; state < nodes.size(); state++) {
            Optional<N> node = nodes.get(state);
            accepted.set(state, node.filter(accepts).isPresent());
            int[] row = new int[alphabetSize];
            Arrays.setAll(row, symbol -> numbers.computeIfAbsent(node.map(from -> edges.follow(from, symbol)), append));
            rows.add(row);
        }
        return renumbered(
                alphabetSize, rows, accepted, Comparator.comparing(state -> state != INITIAL && !accepted.get(state)));
    }

    /** States that the ranking does not tell apart keep their order. */
    private static Dfa renumbered(int alphabetSize, List<int[]> rows, BitSet accepted, Comparator<Integer> ranking) {
        int[] order = IntStream.range(0, rows.size())
                .boxed()
                .sorted(ranking)
                .mapToInt(Integer::intValue)
                .toArray();
        int[] renamed = new int[order.length];
        BitSet accepting = new BitSet();
        for (int state = 0; state < order.length; state++) {
            renamed[order[state]] = state;
            accepting.set(state, accepted.get(order[state]));
        }
        int[][] next = new int[order.length][alphabetSize];
        for (int state = 0; state < order.length; state++) {
            int[] row = rows.get(order[state]);
            Arrays.setAll(next[state], symbol -> renamed[row[symbol]]);
        }
        return new Dfa(alphabetSize, next, accepting);
    }

    public int alphabetSize() {
        return alphabetSize;
    }

    public int stateCount() {
        return next.length;
    }

    public int next(int state, int symbol) {
        return next[state][symbol];
    }

    public boolean isAccepting(int state) {
        return accepting.get(state);
    }

    /** Whether a symbol leads from a state to an accepting one. */
    public boolean enables(int state, int symbol) {
        return isAccepting(next(state, symbol));
    }

    /** By state, and then by symbol. */
    public Stream<Transition> transitions() {
        return IntStream.range(0, stateCount())
                .boxed()
                .flatMap(state -> IntStream.range(0, alphabetSize)
                        .mapToObj(symbol -> new Transition(state, symbol, next(state, symbol))));
    }

    /** Those that lead to an accepting state. */
    public List<Transition> enabledTransitions() {
        return transitions().filter(transition -> isAccepting(transition.to())).toList();
    }

    /** The edges that leave a state: for each target, in the order of its first symbol, the symbols that lead there. */
    public Map<Integer, List<Integer>> symbolsByTarget(int state) {
        return IntStream.range(0, alphabetSize)
                .boxed()
                .collect(Collectors.groupingBy(symbol -> next(state, symbol), LinkedHashMap::new, Collectors.toList()));
    }

    public int stateAfter(Word word) {
        return word.symbols().reduce(INITIAL, this::next);
    }

    public boolean accepts(Word word) {
        return isAccepting(stateAfter(word));
    }

    /** The first word that leads to each state. */
    public List<Word> accessWords() {
        Word[] words = new Word[stateCount()];
        words[INITIAL] = Word.EMPTY;
        for (Deque<Integer> queue = new ArrayDeque<>(List.of(INITIAL)); !queue.isEmpty(); ) {
            int state = queue.remove();
            for (int symbol = 0; symbol < alphabetSize; symbol++) {
                int target = next(state, symbol);
                if (words[target] == null) {
                    words[target] = words[state].append(symbol);
                    queue.add(target);
                }
            }
        }
        return List.of(words);
    }

    /** The shortest word that this automaton accepts and the other rejects, and of those the first. */
    public Optional<Word> firstWordRejectedBy(Dfa other) {
        record Pair(int own, int others) {}
        Map<Pair, Word> reached = new HashMap<>(Map.of(new Pair(INITIAL, INITIAL), Word.EMPTY));
        for (Deque<Pair> queue = new ArrayDeque<>(reached.keySet()); !queue.isEmpty(); ) {
            Pair pair = queue.remove();
            Word word = requireNonNull(reached.get(pair));
            if (isAccepting(pair.own()) && !other.isAccepting(pair.others())) {
                return Optional.of(word);
            }
            for (int symbol = 0; symbol < alphabetSize; symbol++) {
                Pair target = new Pair(next(pair.own(), symbol), other.next(pair.others(), symbol));
                if (!reached.containsKey(target)) {
                    reached.put(target, word.append(symbol));
                    queue.add(target);
                }
            }
        }
        return Optional.empty();
    }

    /** The same with all states numbered breadth first, for a language in which rejecting is nothing special. */
    public Dfa breadthFirst() {
        return renumbered(alphabetSize, List.of(next), accepting, Comparator.comparing(accessWords()::get));
    }

    /** The automaton with the fewest states for the same language. */
    public Dfa minimal() {
        return Minimiser.minimise(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dfa dfa && accepting.equals(dfa.accepting) && Arrays.deepEquals(next, dfa.next);
    }

    @Override
    public int hashCode() {
        return 31 * accepting.hashCode() + Arrays.deepHashCode(next);
    }

    @Override
    public String toString() {
        return "Dfa" + Arrays.deepToString(next) + " accepting " + accepting;
    }
}
