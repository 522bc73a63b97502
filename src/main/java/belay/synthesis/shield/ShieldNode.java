package belay.synthesis.shield;

import java.util.List;

/**
 * What a shield holds on seeing an observation: one plan, and an account for each bound that is still to be guarded. Whatever the
 * controller does from here, a bound's bad mass to come is at most its room or the true value of the plan, whichever is greater. So a
 * shield never blocks: it can always follow the plan.
 */
public record ShieldNode(int observation, int plan, List<RiskBudget> budgets) {}
