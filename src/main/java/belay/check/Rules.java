package belay.check;

import belay.automaton.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a supervisor allows from some history on. Equal rules are one object, whichever automaton they came from, so a
 * value computed under one hypothesis is found again under the next wherever the two agree.
 */
final class Rules {
    /** Everything is allowed. */
    static final Rules FREE = new Rules(List.of());

    /** What follows a disabled symbol. */
    private static final Rules DISABLED = new Rules(List.of());

    private final List<Rules> bySymbol;

    private Rules(List<Rules> bySymbol) {
        this.bySymbol = bySymbol;
    }

    boolean enables(int symbol) {
        return after(symbol) != DISABLED;
    }

    Rules after(int symbol) {
        return bySymbol.isEmpty() ? this : bySymbol.get(symbol);
    }

    /** Makes rules from supervisors, and remembers all that it has made. */
    static final class Pool {
        private final Map<List<Rules>, Rules> known = new HashMap<>();

        Rules of(Supervisor supervisor) {
            Dfa dfa = supervisor.dfa();
            List<BitSet> reached = reachedByStep(dfa, supervisor.horizon());
            Map<Integer, Rules> later = Map.of();
            for (int step = supervisor.horizon() - 1; step >= 0; step--) {
                Work.checkpoint();
                Map<Integer, Rules> earlier = new HashMap<>();
                for (int state : reached.get(step).stream().toArray()) {
                    List<Rules> bySymbol = new ArrayList<>();
                    for (int symbol = 0; symbol < dfa.alphabetSize(); symbol++) {
                        bySymbol.add(
                                dfa.enables(state, symbol)
                                        ? later.getOrDefault(dfa.next(state, symbol), FREE)
                                        : DISABLED);
                    }
                    earlier.put(
                            state,
                            bySymbol.stream().allMatch(FREE::equals)
                                    ? FREE
                                    : known.computeIfAbsent(bySymbol, Rules::new));
                }
                later = earlier;
            }
            return later.getOrDefault(Dfa.INITIAL, FREE);
        }

        private static List<BitSet> reachedByStep(Dfa dfa, int horizon) {
            List<BitSet> reached = new ArrayList<>(List.of(BitSet.valueOf(new long[] {1L << Dfa.INITIAL})));
            while (reached.size() < horizon) {
                BitSet next = new BitSet();
                reached.get(reached.size() - 1).stream()
                        .forEach(state -> IntStream.range(0, dfa.alphabetSize())
                                .filter(symbol -> dfa.enables(state, symbol))
                                .forEach(symbol -> next.set(dfa.next(state, symbol))));
                reached.add(next);
            }
            return reached;
        }
    }
}
