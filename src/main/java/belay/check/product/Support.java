package belay.check.product;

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
 * it. Unlike a belief it follows the true dynamics, for a system goes on running after its formula is decided.
 */
public final class Support {
    private final Pool pool;
    private final Map<Integer, BitSet> statesByObservation;
    private final Map<Integer, Support> bySymbol = new HashMap<>();

    private Support(Pool pool, Map<Integer, BitSet> statesByObservation) {
        this.pool = pool;
        this.statesByObservation = statesByObservation;
    }

    /** The observations that can come next, in order. */
    public Set<Integer> observations() {
        return statesByObservation.keySet();
    }

    /** The symbols on those observations, in order. */
    public List<Integer> symbols() {
        return observations().stream()
                .flatMap(seen -> pool.dynamics.alphabet().choices(seen).stream())
                .toList();
    }

    public boolean admits(int symbol) {
        return statesByObservation.containsKey(pool.dynamics.alphabet().observation(symbol));
    }

    /** The states that the system can be in when it shows this observation. */
    public List<Integer> states(int observation) {
        return requireNonNull(statesByObservation.get(observation)).stream()
                .boxed()
                .toList();
    }

    /** The support after a symbol that this one {@linkplain #admits admits}. */
    public Support after(int symbol) {
        return bySymbol.computeIfAbsent(symbol, this::advance);
    }

    private Support advance(int symbol) {
        pool.checkpoint.run();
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
    public static final class Pool {
        private final Dynamics dynamics;
        private final Runnable checkpoint;
        private final Map<Map<Integer, BitSet>, Support> known = new HashMap<>();

        /** {@code checkpoint} throws when the work must stop. */
        public Pool(Dynamics dynamics, Runnable checkpoint) {
            this.checkpoint = checkpoint;
            this.dynamics = dynamics;
        }

        /** Before the first observation. */
        public Support start() {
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
