package belay.check.exact;

import belay.automaton.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The residual language of a supervisor: what it allows from some history on. Equal ones are one object, whichever automaton they came from, so a
 * value computed under one hypothesis is found again under the next wherever the two agree.
 */
public final class Residual {
    /** Everything is allowed. */
    public static final Residual FREE = new Residual(List.of());

    /** What follows a disabled symbol. */
    private static final Residual DISABLED = new Residual(List.of());

    private final List<Residual> bySymbol;

    private Residual(List<Residual> bySymbol) {
        this.bySymbol = bySymbol;
    }

    public boolean enables(int symbol) {
        return after(symbol) != DISABLED;
    }

    public Residual after(int symbol) {
        return bySymbol.isEmpty() ? this : bySymbol.get(symbol);
    }

    /** Makes residuals from supervisors, and remembers all that it has made. */
    public static final class Pool {
        private final Map<List<Residual>, Residual> known = new HashMap<>();

        /** Of an automaton that governs so many decisions. {@code checkpoint} throws when the work must stop. */
        public Residual of(Dfa dfa, int horizon, Runnable checkpoint) {
            List<BitSet> reached = reachedByStep(dfa, horizon);
            Map<Integer, Residual> later = Map.of();
            for (int step = horizon - 1; step >= 0; step--) {
                checkpoint.run();
                Map<Integer, Residual> earlier = new HashMap<>();
                for (int state : reached.get(step).stream().toArray()) {
                    List<Residual> bySymbol = new ArrayList<>();
                    for (int symbol = 0; symbol < dfa.alphabetSize(); symbol++) {
                        Residual next = later.getOrDefault(dfa.next(state, symbol), FREE);
                        bySymbol.add(dfa.enables(state, symbol) ? next : DISABLED);
                    }
                    boolean free = bySymbol.stream().allMatch(FREE::equals);
                    earlier.put(state, free ? FREE : known.computeIfAbsent(bySymbol, Residual::new));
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
