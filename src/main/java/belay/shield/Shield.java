package belay.shield;

import belay.check.ExactChecker;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import belay.pointbased.FastInformedBound;
import belay.pointbased.Interval;
import belay.pointbased.Plans;
import belay.pointbased.ReducedModel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A supervisor whose states are made on demand. None exists without its proof: making one checks its plans against the
 * model and the bound. Immutable, and safe to run from any thread.
 */
public final class Shield {
    private final Formula formula;
    private final Plans plans;
    private final Spending spending;
    private final FastInformedBound worst;
    private final ExactPlanValues fractions;
    private final Opening opening;
    private final double firstRoom;
    private final ShieldState unguarded = new ShieldState(this, 0, List.of(), false);

    private Shield(
            Formula formula,
            Plans plans,
            Spending spending,
            FastInformedBound worst,
            ExactPlanValues fractions,
            Opening opening) {
        this.formula = formula;
        this.plans = plans;
        this.spending = spending;
        this.worst = worst;
        this.fractions = fractions;
        this.opening = opening;
        firstRoom = Opening.room(plans.model(), formula.requirement().bound().orElseThrow());
    }

    /**
     * The shield on these plans, or nothing if they do not keep the bound. It needs no search.
     *
     * @param formula one bounded P operator, for whose objective the plans are
     */
    public static Optional<Shield> on(Formula formula, Plans plans, Spending spending) {
        return on(formula, plans, spending, new FastInformedBound(plans.model(), OptimisationDirection.MAXIMISE));
    }

    static Optional<Shield> on(Formula formula, Plans plans, Spending spending, FastInformedBound worst) {
        ExactPlanValues fractions = new ExactPlanValues(plans);
        return Opening.of(plans, fractions, formula.requirement().bound().orElseThrow())
                .map(opening -> new Shield(formula, plans, spending, worst, fractions, opening));
    }

    /** The same shield with nothing forbidden, if it can be shown at little cost that every controller keeps the bound. */
    public Optional<Shield> allowingAll() {
        return worstUnsupervised()
                .map(badMass ->
                        new Shield(formula, plans, spending, worst, fractions, new Opening(List.of(), badMass)));
    }

    private Optional<BigFraction> worstUnsupervised() {
        ReducedModel model = plans.model();
        double toCome = model.starts().stream()
                .mapToDouble(start -> worst.value(0, start))
                .max()
                .orElse(0);
        BigFraction informed =
                Collections.min(List.of(BigFraction.ONE, model.badAtStart().add(BigFraction.from(toCome))));
        Optional<BigFraction> exact = new ExactChecker(formula.dynamics(), objective())
                .inAMoment(extremes -> extremes.worst().badMass());
        return Stream.concat(
                        exact.stream(),
                        Stream.of(Interval.exactly(informed).outward().high(), informed))
                .filter(bound()::allows)
                .findFirst();
    }

    /** On the same proof. */
    public Shield with(Spending other) {
        return new Shield(formula, plans, other, worst, fractions, opening);
    }

    /** The requirement that it was made for. */
    public Formula formula() {
        return formula;
    }

    public Objective objective() {
        return plans.model().objective();
    }

    public Bound bound() {
        return formula.requirement().bound().orElseThrow();
    }

    public int horizon() {
        return plans.model().horizon();
    }

    public Plans plans() {
        return plans;
    }

    public Spending spending() {
        return spending;
    }

    /** Whether it forbids nothing. */
    public boolean allowsAll() {
        return opening.positions().isEmpty();
    }

    /** No controller that obeys it has more bad mass. The true worst case may be less. */
    public BigFraction badMass() {
        return opening.badMass();
    }

    /** The same, as a probability of its formula. */
    public BigFraction worstCase() {
        return objective().probability(badMass());
    }

    /** Before the first observation. */
    public ShieldState start() {
        return new ShieldState(this, 0, opening.positions(), false);
    }

    /** The same, but it goes on telling the risks of actions once it has nothing left to guard. */
    ShieldState watchfulStart() {
        return new ShieldState(
                this,
                0,
                allowsAll()
                        ? plans.model().starts().stream()
                                .map(start -> new Position(start, Double.POSITIVE_INFINITY, 0, Map.of()))
                                .toList()
                        : opening.positions(),
                true);
    }

    /** The room before the first decision. */
    double firstRoom() {
        return firstRoom;
    }

    ShieldState unguarded() {
        return unguarded;
    }

    FastInformedBound worst() {
        return worst;
    }

    ExactPlanValues fractions() {
        return fractions;
    }
}
