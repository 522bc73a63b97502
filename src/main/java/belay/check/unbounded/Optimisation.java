package belay.check.unbounded;

import belay.pctl.OptimisationDirection;

/**
 * What is optimised: the probability to reach the goal, or the reward that is earned until then. That reward is infinite
 * unless the goal is reached surely.
 */
record Optimisation(boolean isReward, OptimisationDirection direction) {
    boolean maximises() {
        return direction == OptimisationDirection.MAXIMISE;
    }

    /** The greatest value that there can be. */
    double ceiling() {
        return isReward ? Double.POSITIVE_INFINITY : 1;
    }

    /** Whether a good policy heads for the goal, and not away from it. */
    boolean seeksGoal() {
        return maximises() != isReward;
    }
}
