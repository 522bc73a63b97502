package belay.shield;

import belay.model.Chance;
import belay.pctl.Bound;
import belay.pointbased.Backup;
import belay.pointbased.Plan;
import belay.pointbased.Plans;
import belay.pointbased.ReducedModel;
import belay.pointbased.SparseBelief;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The start of a shield's run, and with it the last link of its proof: that the plans keep the bound after each first observation.
 *
 * @param badMass what no controller that obeys the shield can exceed
 */
record Opening(List<Position> positions, BigFraction badMass) {
    /** What a strict bound keeps back, as a share of its budget, so that the last of the room is never spent. */
    private static final BigFraction HELD_BACK = BigFraction.of(1, 1_000_000_000);

    /** Nothing if these plans do not keep the bound. */
    static Optional<Opening> of(Plans plans, ExactPlanValues fractions, Bound bound) {
        ReducedModel model = plans.model();
        BigFraction badMass = usable(bound);
        double room = room(model, bound);
        List<Position> positions = new ArrayList<>();
        for (SparseBelief start : model.starts()) {
            Backup.Best best = plans.best(0, start);
            if (best.value() <= room) {
                positions.add(new Position(start, room, best.number(), Map.of()));
            } else if (bound.allows(
                    model.badAtStart().add(BigFraction.from(model.rounding().undo(best.value(), model.horizon()))))) {
                Opening close = exactly(plans, fractions, start);
                positions.addAll(close.positions());
                badMass = Collections.max(List.of(badMass, close.badMass()));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(new Opening(positions, Collections.max(List.of(badMass, model.badAtStart()))))
                .filter(opening -> bound.allows(opening.badMass()));
    }

    /** With no room, and the plan that is truly the best among those that doubles cannot tell from the best. */
    private static Opening exactly(Plans plans, ExactPlanValues fractions, SparseBelief start) {
        ReducedModel model = plans.model();
        Map<Integer, BigFraction> masses =
                model.undecidedAtStart().stream().collect(Collectors.toMap(Chance::index, Chance::probability));
        List<Plan> kept = plans.at(0, start.observation());
        double best = plans.best(0, start).value();
        return IntStream.range(0, kept.size())
                .filter(number -> model.rounding().undo(plans.value(0, start, number), model.horizon()) <= best)
                .mapToObj(number -> new Opening(
                        List.of(new Position(start, 0, number, masses)),
                        model.badAtStart().add(fractions.value(0, start.observation(), kept.get(number), masses))))
                .min(Comparator.comparing(Opening::badMass))
                .orElseThrow();
    }

    private static BigFraction usable(Bound bound) {
        return bound.comparison().isStrict()
                ? bound.budget().multiply(BigFraction.ONE.subtract(HELD_BACK))
                : bound.budget();
    }

    /** At most the budget, less the mass that is bad already. */
    static double room(ReducedModel model, Bound bound) {
        return model.rounding().down(usable(bound).subtract(model.badAtStart()).doubleValue());
    }
}
