package belay.check;

import org.apache.commons.numbers.fraction.BigFraction;

/** Which way a search pushes the bad mass. */
enum Aim {
    SAFEST(-1),
    WORST(1);

    private final int sign;

    Aim(int sign) {
        this.sign = sign;
    }

    /** Positive if the first is the better for this aim, and 0 on a tie. */
    int compare(BigFraction first, BigFraction second) {
        return sign * first.compareTo(second);
    }

    /** By how much the first is the better. */
    double lead(double first, double second) {
        return sign * (first - second);
    }

    BigFraction better(BigFraction first, BigFraction second) {
        return compare(first, second) < 0 ? second : first;
    }

    /** The value that nothing can beat. */
    BigFraction ideal() {
        return this == SAFEST ? BigFraction.ZERO : BigFraction.ONE;
    }
}
