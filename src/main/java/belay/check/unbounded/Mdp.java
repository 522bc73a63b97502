package belay.check.unbounded;

import belay.check.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** A finite MDP. Its two sinks have no moves, and every other state has some. */
final class Mdp {
    /** The sink of the paths that have reached the goal. */
    static final int GOAL = 0;

    /** The sink of those that never will. */
    static final int MISS = 1;

    static final int START = 2;

    private final List<Choice[]> moves;

    /** By target: the state and the index of each move that can lead there, in turn. */
    private final int[][] sources;

    /** An MDP, and what each of its states stands for. The sinks stand for their own numbers. */
    record Unfolded(Mdp mdp, List<Long> keys) {}

    Mdp(List<Choice[]> moves) {
        this.moves = moves;
        int[] counts = new int[moves.size()];
        moves.forEach(own ->
                Stream.of(own).forEach(move -> Arrays.stream(move.targets).forEach(target -> counts[target] += 2)));
        sources = new int[moves.size()][];
        Arrays.setAll(sources, state -> new int[counts[state]]);
        for (int state = 0; state < moves.size(); state++) {
            Work.checkpoint();
            for (int choice = 0; choice < moves(state).length; choice++) {
                for (int target : moves(state)[choice].targets) {
                    sources[target][--counts[target]] = choice;
                    sources[target][--counts[target]] = state;
                }
            }
        }
    }

    /**
     * All that can be reached from the key {@link #START}.
     *
     * @param movesOf is given a key, and a function that gives any key its state's number
     */
    static Unfolded unfold(BiFunction<Long, ToIntFunction<Long>, Choice[]> movesOf) {
        List<Long> keys = new ArrayList<>();
        Map<Long, Integer> numbers = new HashMap<>();
        ToIntFunction<Long> number = key -> numbers.computeIfAbsent(key, added -> {
            keys.add(added);
            return keys.size() - 1;
        });
        for (long key = GOAL; key <= START; key++) {
            keys.add(key);
            numbers.put(key, (int) key);
        }
        List<Choice[]> moves = new ArrayList<>(List.of(new Choice[0], new Choice[0]));
        while (moves.size() < keys.size()) {
            Work.checkpoint();
            moves.add(movesOf.apply(keys.get(moves.size()), number));
        }
        return new Unfolded(new Mdp(moves), keys);
    }

    int size() {
        return moves.size();
    }

    Choice[] moves(int state) {
        return moves.get(state);
    }

    int[] sources(int target) {
        return sources[target];
    }
}
