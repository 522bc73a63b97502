package belay.synthesis.small;

import belay.automaton.Dfa;
import belay.model.Alphabet;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The moves of the annealing: each changes a table at one decision, and often alike at its neighbours. */
final class Mutation {
    private final Alphabet alphabet;
    private final SplittableRandom random;

    /** By action, its symbols. */
    private final List<List<Integer>> symbols;

    Mutation(Alphabet alphabet, SplittableRandom random) {
        this.alphabet = alphabet;
        this.random = random;
        Map<Integer, List<Integer>> byAction =
                IntStream.range(0, alphabet.size()).boxed().collect(Collectors.groupingBy(alphabet::action));
        symbols = IntStream.range(0, alphabet.actions().size())
                .mapToObj(action -> byAction.getOrDefault(action, List.of()))
                .toList();
    }

    int observations() {
        return alphabet.observations().size();
    }

    /** {@code reached} holds, by state and observation, the decisions at which a change can matter. */
    TransitionTable of(TransitionTable given, BitSet reached) {
        TransitionTable table = given.copy();
        do {
            int place = reached.nextSetBit(0);
            for (int skipped = random.nextInt(reached.cardinality()); skipped > 0; skipped--) {
                place = reached.nextSetBit(place + 1);
            }
            change(table, place / observations(), place % observations());
        } while (random.nextInt(3) == 0);
        return table;
    }

    private void change(TransitionTable table, int state, int observation) {
        List<Integer> offered = alphabet.choices(observation);
        int symbol = offered.get(random.nextInt(offered.size()));
        int old = table.target(state, symbol);
        int target = random.nextInt(table.states());
        int kind = random.nextInt(10);
        if (kind == 0 && old != TransitionTable.DISABLED && target != Dfa.INITIAL) {
            // A state is split, which changes nothing until one of the two is changed.
            table.copyRow(old, target);
            table.set(state, symbol, target);
        } else if (kind == 1) {
            offered.stream()
                    .filter(other -> table.target(state, other) != TransitionTable.DISABLED)
                    .forEach(other -> table.set(state, other, target));
        } else {
            int changed = old != TransitionTable.DISABLED && (random.nextBoolean() || target == old)
                    ? TransitionTable.DISABLED
                    : target;
            for (int other : kind <= 3 ? symbols.get(alphabet.action(symbol)) : List.of(symbol)) {
                set(table, state, other, changed);
            }
        }
    }

    /** If the last action on an observation is disabled, one at random takes its place. */
    private void set(TransitionTable table, int state, int symbol, int target) {
        int old = table.target(state, symbol);
        table.set(state, symbol, target);
        List<Integer> offered = alphabet.choices(alphabet.observation(symbol));
        for (int other : offered) {
            if (table.target(state, other) != TransitionTable.DISABLED) {
                return;
            }
        }
        table.set(state, offered.get(random.nextInt(offered.size())), old);
    }
}
