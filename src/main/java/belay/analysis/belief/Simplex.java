package belay.analysis.belief;

import static java.util.Objects.requireNonNull;

import belay.pctl.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;

/**
 * One decision of a supervisor, among all the beliefs over two or three states of the model. A belief is given that the bound's
 * outcome is still open, and is a list of the chances of the corners. Risks are in the formula's own units.
 *
 * @param step the decisions before this one
 * @param corners the states of the model
 * @param trail the beliefs of the run so far by step, as far as they lie within the corners; the last is the present one
 * @param budget nothing if the supervisor forbids nothing more for this bound's sake, or if the regions are out of reach
 * @param allowances if a shield saves budget for later, what this step may use: on a line at each point of a curve, and else now. Otherwise none
 * @param hasMonitor whether the formula remembers something of the past, which is held as it is while the belief moves
 */
public record Simplex(
        Formula bound,
        int step,
        int observation,
        List<Integer> corners,
        SortedMap<Integer, List<Double>> trail,
        Basis basis,
        OptionalDouble budget,
        List<Double> allowances,
        boolean hasMonitor,
        List<Choice> choices) {
    /** What the regions mean. */
    public enum Basis {
        /** The shield itself was asked, with its belief moved and its budget kept. */
        SHIELD,
        /** An automaton has no belief. The action's least risk is at most the worst that the automaton allows from here. */
        AUTOMATON,
        /** The exact risks would take too long, so there are no regions. */
        OUT_OF_REACH
    }

    /**
     * An action that the observation offers.
     *
     * @param enabled what the supervisor really decides now
     * @param risk at the present belief, with the safest policy after it, or a shield's plans
     * @param region on a line, intervals, each as its two ends; on a triangle, the borders of an area, with that of a hole the other way round
     * @param curve on a line, the risk at even distances from the first corner to the second
     * @param elsewhere what an automaton decides at this step after any history, unless those are too many
     */
    public record Choice(
            int action,
            boolean enabled,
            OptionalDouble risk,
            List<List<List<Double>>> region,
            List<Double> curve,
            Set<Decided> elsewhere) {
        /** The alpha vectors that make the curve, each as its values at the two corners: those that are the least over two of its pieces or more. */
        public List<List<Double>> vectors() {
            List<List<Double>> vectors = new ArrayList<>();
            double tolerance = 1e-11 * curve.stream().reduce(0.0, Math::max);
            int pieces = curve.size() - 1;
            for (int from = 0, to = 1; from < pieces; from = to++) {
                while (to < pieces
                        && Math.abs(curve.get(to - 1) - 2 * curve.get(to) + curve.get(to + 1)) <= tolerance) {
                    to++;
                }
                double rise = (curve.get(to) - curve.get(from)) / (to - from);
                if (to - from > 1) {
                    vectors.add(List.of(curve.get(from) - rise * from, curve.get(to) + rise * (pieces - to)));
                }
            }
            return vectors;
        }
    }

    /** Whether an action is enabled after some history with this belief. */
    public record Decided(List<Double> belief, boolean enabled) {}

    public List<Double> belief() {
        return requireNonNull(trail.get(step));
    }

    public boolean isLine() {
        return corners.size() == 2;
    }
}
