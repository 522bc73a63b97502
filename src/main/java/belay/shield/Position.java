package belay.shield;

import belay.pointbased.SparseBelief;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What a shield holds on seeing an observation. Whatever the controller does from here, the bad mass to come is at most the
 * room or the true value of the plan, whichever is greater. So a shield never blocks: it can always follow the plan.
 *
 * @param masses the true masses by state, in proportion; empty unless fractions decide
 */
record Position(SparseBelief belief, double room, int plan, Map<Integer, BigFraction> masses) {}
