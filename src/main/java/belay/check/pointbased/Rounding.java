package belay.check.pointbased;

import static belay.check.product.RoundedRow.TINY;

import belay.check.product.RoundedRow;

/**
 * Turns doubles into proofs. Every quantity here is a sum of products of numbers that are not negative, so its relative
 * error is small, however small the quantity. Nothing positive is ever below {@link RoundedRow#TINY}, so no product underflows,
 * and a result is 0 exactly when the true value is.
 *
 * @param margin the share by which {@link #up} and {@link #down} move a number
 */
public record Rounding(int terms, double margin) {

    /** How many margins an alpha vector takes at each step: more than a backup at a belief takes in all. */
    private static final int VECTOR_MARGINS = 8;

    /** For sums of at most this many terms. */
    Rounding(int terms) {
        this(terms, (terms + 8) * Math.ulp(1.0));
    }

    /** At least the true value of a sum of products. */
    public double up(double sum) {
        return sum == 0 ? 0 : Math.max(TINY, sum * (1 + margin));
    }

    /** At most the true value of a sum of products. */
    public double down(double sum) {
        return sum < TINY ? 0 : sum * (1 - margin);
    }

    /** At least the true value of an entry of an alpha vector. Its wider margin keeps an action that ties with a plan within the plan's value. */
    double upInVector(double sum) {
        return sum == 0 ? 0 : Math.min(1, Math.max(TINY, sum * (1 + VECTOR_MARGINS * margin)));
    }

    /** At most the true value of a result that has been rounded up at each of this many steps. */
    public double undo(double roundedUp, int steps) {
        double stages = 2.0 * VECTOR_MARGINS * (steps + 1);
        return Math.max(0, roundedUp * (1 - stages * margin) - stages * terms * TINY);
    }
}
