package belay.synthesis.rules;

import belay.automaton.Dfa;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What rules can say of a history, just before a decision.
 *
 * @param state of the automaton
 * @param observation −1 while it is awaited
 * @param lastAction −1 at the start, or if it is not kept track of
 * @param seen by observation, how often it has come, this time included. Like the next two, it is empty if not kept track of
 * @param done by action, how often it was taken
 * @param since by action, the steps since it was last taken, or since the start
 * @param belief on the latest observation
 */
record HistoryFeatures(
        int step,
        int state,
        int observation,
        int lastAction,
        List<Integer> seen,
        List<Integer> done,
        List<Integer> since,
        OpenBelief belief) {
    /** What is kept track of. Each keeps all that the later ones do. */
    enum Memory {
        ACTION_COUNTS,
        PAUSES,
        OBSERVATION_COUNTS,
        LAST_ACTION,
        NOTHING;

        boolean keeps(Memory other) {
            return compareTo(other) <= 0;
        }
    }

    /** Before the first observation. */
    static HistoryFeatures atStart(Alphabet alphabet, Memory memory) {
        List<Integer> byAction = Collections.nCopies(alphabet.actions().size(), 0);
        List<Integer> byObservation =
                Collections.nCopies(alphabet.observations().size(), 0);
        List<Integer> seen = memory.keeps(Memory.OBSERVATION_COUNTS) ? byObservation : List.of();
        List<Integer> done = memory.keeps(Memory.ACTION_COUNTS) ? byAction : List.of();
        List<Integer> since = memory.keeps(Memory.PAUSES) ? byAction : List.of();
        return new HistoryFeatures(0, Dfa.INITIAL, -1, -1, seen, done, since, OpenBelief.NONE);
    }

    HistoryFeatures seeing(int next) {
        return new HistoryFeatures(step, state, next, lastAction, counted(seen, next), done, since, belief);
    }

    /** The same, keeping track of the belief. That needs the last action. */
    HistoryFeatures seeing(int next, ProductPomdp product) {
        OpenBelief now = step == 0 ? OpenBelief.atStart(product, next) : belief.after(product, lastAction, next);
        return new HistoryFeatures(step, state, next, lastAction, counted(seen, next), done, since, now);
    }

    /** After an action that takes the automaton to {@code target}, and before the next observation. */
    HistoryFeatures after(int action, int target, Memory memory) {
        int last = memory.keeps(Memory.LAST_ACTION) ? action : -1;
        List<Integer> pauses = IntStream.range(0, since.size())
                .mapToObj(other -> other == action ? 0 : since.get(other) + 1)
                .toList();
        return new HistoryFeatures(step + 1, target, -1, last, seen, counted(done, action), pauses, belief);
    }

    private static List<Integer> counted(List<Integer> counts, int raised) {
        return IntStream.range(0, counts.size())
                .mapToObj(index -> counts.get(index) + (index == raised ? 1 : 0))
                .toList();
    }
}
