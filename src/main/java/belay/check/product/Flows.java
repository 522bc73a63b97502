package belay.check.product;

/**
 * A {@link Kernel} in doubles and plain arrays, with its flows in order of observation. The arrays are shared: not to be changed.
 *
 * @see Kernels#flows
 */
public final class Flows {
    public final double bad;
    public final int[] observations;
    public final int[] targets;
    public final double[] shares;

    Flows(Kernel kernel) {
        bad = kernel.badShare().doubleValue();
        observations =
                kernel.flows().stream().mapToInt(Kernel.Flow::observation).toArray();
        targets = kernel.flows().stream().mapToInt(Kernel.Flow::target).toArray();
        shares = kernel.flows().stream().mapToDouble(Kernel.Flow::approximation).toArray();
    }
}
