package belay.pointbased;

/** The optimisation direction: which way a policy pushes the bad mass. */
public enum Direction {
    MINIMISE,
    MAXIMISE;

    /** By how much the first value is the better. */
    double lead(double first, double second) {
        return this == MINIMISE ? second - first : first - second;
    }

    double better(double first, double second) {
        return lead(first, second) < 0 ? second : first;
    }
}
