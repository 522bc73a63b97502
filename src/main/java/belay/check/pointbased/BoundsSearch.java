package belay.check.pointbased;

import static belay.pctl.OptimisationDirection.MAXIMISE;
import static belay.pctl.OptimisationDirection.MINIMISE;

import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Narrows the {@link Bounds} on both extremes, a round at a time. For one thread at a time. */
public final class BoundsSearch {
    private final Objective objective;
    private final FastInformedBound informedWorst;
    private final AnytimeBound safest;
    private final AnytimeBound worst;
    private Optional<Interval> promised = Optional.empty();

    public BoundsSearch(Dynamics dynamics, Objective objective) {
        this(new SparsePomdp(dynamics, objective), null);
    }

    /** For a model of one component. Goes on with a search for the safest plans, if one is given. */
    public BoundsSearch(SparsePomdp model, @Nullable PointBasedSearch forSafest) {
        objective = model.components().get(0).objective();
        informedWorst = new FastInformedBound(model, MAXIMISE);
        safest = new AnytimeBound(new FastInformedBound(model, MINIMISE, Lookahead.MAX_DEPTH), forSafest);
        worst = new AnytimeBound(informedWorst, null);
    }

    public Bounds bounds() {
        Interval best = promised.orElseGet(() -> safest.extreme(MAXIMISE));
        Interval greatest = worst.extreme(MAXIMISE).narrowedBy(new Interval(best.low(), BigFraction.ONE));
        return new Bounds(objective, safest.extreme(MINIMISE), best, greatest);
    }

    /** Whether another round is worth its time. */
    public boolean canRefine() {
        return safest.isPromising() || worst.isPromising();
    }

    public void refine() {
        Stream.of(safest, worst).filter(AnytimeBound::isPromising).forEach(AnytimeBound::refine);
    }

    /** One more round for the safest policy, promising or not. */
    public void refineSafest() {
        safest.refine();
    }

    /** Takes the exact bad mass of the safest policy after its worst first observation. */
    public void settle(BigFraction exact) {
        promised = Optional.of(Interval.exactly(exact));
    }

    /** The bound on the worst policy, at every step. */
    public FastInformedBound informedWorst() {
        return informedWorst;
    }
}
