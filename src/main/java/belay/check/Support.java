package belay.check;

import static java.util.Objects.requireNonNull;

import belay.model.Chance;
import belay.model.Dynamics;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What can really happen after some history: the observations that can come next, each with the states that can show
 * it. Unlike a {@link Belief} it follows the true dynamics, for a system goes on running after its formula is decided.
 */
final class Support {
    private final Pool pool;
    private final Map<Integer, BitSet> statesByObservation;
    private final Map<Integer, Support> bySymbol = new HashMap<>();

    private Support(Pool pool, Map<Integer, BitSet> statesByObservation) {
        this.pool = pool;
        this.statesByObservation = statesByObservation;
    }

    /** The observations that can come next, in order. */
    Set<Integer> observations() {
        return statesByObservation.keySet();
    }

    /** The symbols on those observations, in order. */
    List<Integer> symbols() {
        return observations().stream()
                .flatMap(seen -> pool.dynamics.alphabet().choices(seen).stream())
                .toList();
    }

    boolean admits(int symbol) {
        return statesByObservation.containsKey(pool.dynamics.alphabet().observation(symbol));
    }

    /** The states that the system can be in when it shows this observation. */
    List<Integer> states(int observation) {
        return requireNonNull(statesByObservation.get(observation)).stream()
                .boxed()
                .toList();
    }

    /** The support after a symbol that this one {@linkplain #admits admits}. */
    Support after(int symbol) {
        return bySymbol.computeIfAbsent(symbol, this::advance);
    }

    private Support advance(int symbol) {
        Work.checkpoint();
        Dynamics dynamics = pool.dynamics;
        int action = dynamics.alphabet().action(symbol);
        Map<Integer, BitSet> next = new TreeMap<>();
        for (int state : states(dynamics.alphabet().observation(symbol))) {
            for (Chance step : dynamics.next(state, action)) {
                for (Chance seen : dynamics.observations(action, step.index())) {
                    next.computeIfAbsent(seen.index(), unused -> new BitSet()).set(step.index());
                }
            }
        }
        return pool.intern(next);
    }

    /** Keeps equal supports one object. */
    static final class Pool {
        private final Dynamics dynamics;
        private final Map<Map<Integer, BitSet>, Support> known = new HashMap<>();

        Pool(Dynamics dynamics) {
            this.dynamics = dynamics;
        }

        /** Before the first observation. */
        Support start() {
            BitSet states = new BitSet();
            dynamics.origin().states().forEach(start -> states.set(start.index()));
            Map<Integer, BitSet> first = new TreeMap<>();
            dynamics.origin().observations().forEach(observation -> first.put(observation, states));
            return intern(first);
        }

        private Support intern(Map<Integer, BitSet> statesByObservation) {
            return known.computeIfAbsent(statesByObservation, key -> new Support(this, key));
        }
    }
}
