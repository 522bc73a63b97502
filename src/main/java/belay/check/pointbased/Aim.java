package belay.check.pointbased;

import java.util.List;

/**
 * A belief at the start for which plans are wanted.
 *
 * @param room the bad mass that a shield could allow from there, or 0 if only the value at the start matters
 */
public record Aim(SparseBelief start, double room) {
    public static List<Aim> of(List<SparseBelief> starts, double room) {
        return starts.stream().map(start -> new Aim(start, room)).toList();
    }

    double slack(Plans plans) {
        return Math.max(0, room - plans.best(0, start).value());
    }
}
