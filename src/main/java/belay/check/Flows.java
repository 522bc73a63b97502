package belay.check;

/**
 * A {@link Kernel} in doubles and plain arrays, with its flows in order of observation.
 *
 * @see BeliefGraph#flows
 */
final class Flows {
    final double bad;
    final int[] observations;
    final int[] targets;
    final double[] shares;

    Flows(Kernel kernel) {
        bad = kernel.badShare().doubleValue();
        observations =
                kernel.flows().stream().mapToInt(Kernel.Flow::observation).toArray();
        targets = kernel.flows().stream().mapToInt(Kernel.Flow::target).toArray();
        shares = kernel.flows().stream().mapToDouble(Kernel.Flow::approximation).toArray();
    }
}
