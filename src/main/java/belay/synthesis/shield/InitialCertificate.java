package belay.synthesis.shield;

import belay.check.pointbased.Plans;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.ProductPomdp;
import belay.model.Rationals;
import belay.pctl.Bound;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        List<ProductPomdp> components = plans.model().components();
        InitialCertificate whole = new InitialCertificate(
                List.of(),
                IntStream.range(0, bounds.size())
                        .mapToObj(part -> Rationals.compare(
                                                usable(bounds.get(part)),
                                                components.get(part).badAtStart())
                                        < 0
                                ? components.get(part).badAtStart()
                                : usable(bounds.get(part)))
                        .toList());
        for (SparseBelief start : plans.model().starts()) {
            Optional<InitialCertificate> next =
                    new InitialPlanChoice(plans, exactValues, bounds, start.observation()).find();
            if (next.isEmpty()) {
                return next;
            }
            whole = whole.with(next.get());
        }
        return Optional.of(whole).filter(certificate -> certificate.keeps(bounds));
    }

    private InitialCertificate with(InitialCertificate other) {
        return new InitialCertificate(
                Stream.concat(positions.stream(), other.positions.stream()).toList(),
                IntStream.range(0, badMasses.size())
                        .mapToObj(part -> Collections.max(List.of(badMasses.get(part), other.badMasses.get(part))))
                        .toList());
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
