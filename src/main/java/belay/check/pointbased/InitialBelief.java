package belay.check.pointbased;

import java.util.List;

/**
 * A belief at the start for which plans are wanted.
 *
 * @param budget the bad mass that a shield could allow from there, or 0 if only the value at the start matters
 */
public record InitialBelief(SparseBelief start, double budget) {
    public static List<InitialBelief> of(List<SparseBelief> starts, double budget) {
        return starts.stream().map(start -> new InitialBelief(start, budget)).toList();
    }

    double slack(Plans plans) {
        return Math.max(0, budget - plans.best(0, start).value());
    }
}
