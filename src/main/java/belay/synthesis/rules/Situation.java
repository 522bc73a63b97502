package belay.synthesis.rules;

import belay.automaton.Dfa;
import belay.model.Alphabet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What rules can say of a history, just before a decision.
 *
 * @param state of the automaton
 * @param lastAction −1 at the start, or if it is not kept track of
 * @param seen by observation, how often it has come, this time included. Like the next two, it is empty if not kept track of
 * @param done by action, how often it was taken
 * @param since by action, the steps since it was last taken, or since the start
 */
record Situation(
        int step,
        int state,
        int observation,
        int lastAction,
        List<Integer> seen,
        List<Integer> done,
        List<Integer> since) {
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

    static Situation first(Alphabet alphabet, int observation, Memory memory) {
        List<Integer> none = Collections.nCopies(alphabet.actions().size(), 0);
        return new Situation(
                0,
                Dfa.INITIAL,
                observation,
                -1,
                memory.keeps(Memory.OBSERVATION_COUNTS)
                        ? counted(Collections.nCopies(alphabet.observations().size(), 0), observation)
                        : List.of(),
                memory.keeps(Memory.ACTION_COUNTS) ? none : List.of(),
                memory.keeps(Memory.PAUSES) ? none : List.of());
    }

    Situation after(int action, int target, int next, Memory memory) {
        return new Situation(
                step + 1,
                target,
                next,
                memory.keeps(Memory.LAST_ACTION) ? action : -1,
                counted(seen, next),
                counted(done, action),
                IntStream.range(0, since.size())
                        .mapToObj(other -> other == action ? 0 : since.get(other) + 1)
                        .toList());
    }

    private static List<Integer> counted(List<Integer> counts, int raised) {
        return IntStream.range(0, counts.size())
                .mapToObj(index -> counts.get(index) + (index == raised ? 1 : 0))
                .toList();
    }
}
