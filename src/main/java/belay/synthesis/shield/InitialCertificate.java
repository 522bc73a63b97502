package belay.synthesis.shield;

import static belay.pctl.OptimisationDirection.MAXIMISE;

import belay.check.pointbased.Plans;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.ProductPomdp;
import belay.pctl.Bound;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The start of a shield's run, and the base of its proof: after each first observation, one plan keeps every bound.
 *
 * @param badMasses by bound, what no controller that obeys the shield can exceed
 */
record InitialCertificate(List<ShieldNode> positions, List<BigFraction> badMasses) {
    /** What a strict bound keeps back, as a share of its budget, so that the last of the budget left is never spent. */
    private static final BigFraction STRICT_BOUND_MARGIN = BigFraction.of(1, 1_000_000_000);

    /** Nothing if these plans do not keep the bounds. Both lists go by component. */
    static Optional<InitialCertificate> of(Plans plans, List<ExactPlanValues> exactValues, List<Bound> bounds) {
        List<ShieldNode> positions = new ArrayList<>();
        List<BigFraction> badMasses = new ArrayList<>();
        for (ProductPomdp component : plans.model().components()) {
            badMasses.add(MAXIMISE.better(usable(bounds.get(badMasses.size())), component.badAtStart()));
        }
        for (SparseBelief start : plans.model().starts()) {
            Optional<InitialCertificate> found =
                    new InitialPlanChoice(plans, exactValues, bounds, start.observation()).find();
            if (found.isEmpty()) {
                return found;
            }
            positions.addAll(found.get().positions);
            for (int part = 0; part < bounds.size(); part++) {
                badMasses.set(
                        part,
                        MAXIMISE.better(
                                badMasses.get(part), found.get().badMasses.get(part)));
            }
        }
        return Optional.of(new InitialCertificate(positions, badMasses)).filter(whole -> whole.keeps(bounds));
    }

    boolean keeps(List<Bound> bounds) {
        return IntStream.range(0, bounds.size())
                .allMatch(part -> bounds.get(part).allows(badMasses.get(part)));
    }

    private static BigFraction usable(Bound bound) {
        return bound.comparison().isStrict()
                ? bound.budget().multiply(BigFraction.ONE.subtract(STRICT_BOUND_MARGIN))
                : bound.budget();
    }

    /** By component: at most the budget, less the mass that is bad already. */
    static double[] budgetsLeft(SparsePomdp model, List<Bound> bounds) {
        return IntStream.range(0, bounds.size())
                .mapToDouble(part -> model.rounding()
                        .down(usable(bounds.get(part))
                                .subtract(model.components().get(part).badAtStart())
                                .doubleValue()))
                .toArray();
    }
}
