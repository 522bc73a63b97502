package belay.synthesis.shield;

/**
 * How a shield uses its slack, the budget left beyond what the safest plan needs. Any setting is sound; they differ in freedom.
 *
 * @param share the most that one action may use, as a share of the slack that there is; from 0 to 1
 * @param cap the same, as a share of the budget left at the start; 1 sets no cap
 * @param skew the rest goes to the next observations in proportion to their probabilities to this power; from 0 to 2
 * @param reach an observation may first take up to this many times its even part, if that enables an action there; 1 or more
 */
public record Spending(double share, double cap, double skew, double reach) {
    /** Every action that fits the budget left is enabled, and every next observation that can use it gets the same slack. */
    public static final Spending PLAIN = new Spending(1, 1, 1, 1);

    /** An action may always use this many steps' even share of the slack, so that none is left at the horizon. */
    private static final double STEPS_AT_ONCE = 2;

    public Spending {
        if (!(share >= 0 && share <= 1 && cap >= 0 && cap <= 1 && skew >= 0 && skew <= 2 && reach >= 1)) {
            throw new IllegalArgumentException(
                    "the share and the cap lie between 0 and 1, the skew between 0 and 2, and the reach is 1 or more");
        }
    }

    /** The slack that the next action may use. */
    double grant(double slack, double initialBudget, int stepsLeft) {
        double capped = cap == 1 ? share * slack : Math.min(share * slack, cap * initialBudget);
        return Math.max(capped, slack * STEPS_AT_ONCE / Math.max(1, stepsLeft));
    }
}
