package belay.synthesis.shield;

import belay.check.pointbased.SparseBelief;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The belief and the budget left of one bound.
 *
 * @param part the index of the bound
 * @param masses the true masses by state, in proportion; empty unless fractions decide
 */
public record RiskBudget(int part, SparseBelief belief, double budgetLeft, Map<Integer, BigFraction> masses) {}
