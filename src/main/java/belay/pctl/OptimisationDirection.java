package belay.pctl;

import org.apache.commons.numbers.fraction.BigFraction;

/** Which way a policy pushes the bad mass: the safest minimises it, and the worst maximises it. */
public enum OptimisationDirection {
    MINIMISE(-1),
    MAXIMISE(1);

    private final int sign;

    OptimisationDirection(int sign) {
        this.sign = sign;
    }

    /** Positive if the first is the better for this direction, and 0 on a tie. */
    public int compare(BigFraction first, BigFraction second) {
        return sign * first.compareTo(second);
    }

    /** By how much the first is the better. */
    public double lead(double first, double second) {
        return sign * (first - second);
    }

    public BigFraction better(BigFraction first, BigFraction second) {
        return compare(first, second) < 0 ? second : first;
    }

    public double better(double first, double second) {
        return lead(first, second) < 0 ? second : first;
    }

    /** The value that nothing can beat. */
    public BigFraction ideal() {
        return this == MINIMISE ? BigFraction.ZERO : BigFraction.ONE;
    }
}
