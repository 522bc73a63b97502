package belay.synthesis.shield;

import java.util.List;

/**
 * What a shield holds on seeing an observation: one plan, and a budget for each bound that is still to be guarded.
 * Whatever the controller does from here, a bound's bad mass to come is at most the budget left or the true value of
 * the plan, whichever is greater. A shield never blocks, because it can always follow the plan.
 */
public record ShieldNode(int observation, int plan, List<RiskBudget> budgets) {}
