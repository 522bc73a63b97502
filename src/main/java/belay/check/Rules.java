package belay.check;

import belay.automaton.Dfa;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
            List<Rules> later = Collections.nCopies(dfa.stateCount(), FREE);
            for (int step = 0; step < supervisor.horizon(); step++) {
                Work.checkpoint();
                List<Rules> earlier = new ArrayList<>();
                for (int state = 0; state < dfa.stateCount(); state++) {
                    List<Rules> bySymbol = new ArrayList<>();
                    for (int symbol = 0; symbol < dfa.alphabetSize(); symbol++) {
                        bySymbol.add(dfa.enables(state, symbol) ? later.get(dfa.next(state, symbol)) : DISABLED);
                    }
                    earlier.add(
                            bySymbol.stream().allMatch(FREE::equals)
                                    ? FREE
                                    : known.computeIfAbsent(bySymbol, Rules::new));
                }
                later = earlier;
            }
            return later.get(Dfa.INITIAL);
        }
    }
}
