package belay.model;

import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** How a run begins. */
public sealed interface Start {
    /** The probability of each initial state. */
    Map<String, BigFraction> distribution();

    /** In one known state, from which the first observation is drawn. A bound must hold whichever one is seen. */
    record At(String state) implements Start {
        @Override
        public Map<String, BigFraction> distribution() {
            return Map.of(state, BigFraction.ONE);
        }
    }

    /** In a state drawn at random. The first observation is always {@link Pomdp#INIT}. */
    record Drawn(Map<String, BigFraction> distribution) implements Start {
        public Drawn {
            distribution = OrderedMaps.copy(distribution);
        }
    }
}
