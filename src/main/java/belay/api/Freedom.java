package belay.api;

/**
 * The share of the offered actions that a supervisor enables, averaged over the decisions of a controller that picks at random.
 *
 * @param runs from which it was estimated, or 0 if it was computed
 * @param margin half the width of the estimate's 95% interval
 */
public record Freedom(double value, int runs, double margin) {
    static Freedom of(belay.check.simulation.Freedom known) {
        return new Freedom(known.value(), known.runs(), known.margin());
    }
}
