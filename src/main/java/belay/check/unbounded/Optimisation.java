package belay.check.unbounded;

import belay.pctl.OptimisationDirection;

/**
 * What is optimised. No reward is negative here; see {@link RewardShift}.
 *
 * @param ceiling no value is greater
 * @param leak the least probability with which any step ends the run
 */
record Optimisation(Kind kind, OptimisationDirection direction, double ceiling, double leak) {
    enum Kind {
        /** Of reaching the goal. */
        PROBABILITY,

        /** Earned until the goal, and infinite unless that is reached surely. */
        REWARD,

        /** Earned for ever, or until the goal. */
        TOTAL,

        /** The same, where every step may lead to the goal. */
        DISCOUNTED
    }

    Optimisation opposite() {
        return new Optimisation(
                kind, maximises() ? OptimisationDirection.MINIMISE : OptimisationDirection.MAXIMISE, ceiling, leak);
    }

    boolean isReward() {
        return kind != Kind.PROBABILITY;
    }

    boolean maximises() {
        return direction == OptimisationDirection.MAXIMISE;
    }

    /** 1 if more is better, and otherwise −1. */
    int sign() {
        return maximises() ? 1 : -1;
    }

    /** What no policy does worse than. */
    double worst() {
        return maximises() ? 0 : ceiling;
    }

    /** Whether a good policy heads for the goal, and not away from it. */
    boolean seeksGoal() {
        return maximises() != isReward();
    }
}
