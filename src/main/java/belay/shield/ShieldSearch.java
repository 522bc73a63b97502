package belay.shield;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Policy;
import belay.check.Work;
import belay.execution.Freedom;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.OptimisationDirection;
import belay.pointbased.Bounds;
import belay.pointbased.BoundsSearch;
import belay.pointbased.Plans;
import belay.pointbased.PointBasedSearch;
import belay.pointbased.ReducedModel;
import java.time.Duration;
import java.util.Optional;

/**
 * Finds a shield, or proves that there is none. Its effort is counted and not timed, so the same formula and seed give the same
 * shield on any machine. One thread runs it, while any may ask what it has {@linkplain #soFar found so far}.
 */
public final class ShieldSearch {

    private static final long EFFORT = 300_000_000L;

    /** Up to this many times that effort is spent while a round still adds a hundredth to the slack. */
    private static final int OVERTIME = 4;

    /** Up to about this horizon the effort is the same, and beyond it grows in proportion. */
    private static final int SHORT_HORIZON = 200;

    private static final int ROUNDS = 40;

    /** How much the exact checker gets for each round of plans, once those have failed. */
    private static final long EXACT_TURN = 200_000;

    private final Formula formula;
    private final Bound bound;
    private final long seed;
    private volatile Finding soFar = new Finding(Optional.empty(), Optional.empty(), Optional.empty());

    /**
     * What is known.
     *
     * @param freedom of the shield, once the search has ended
     * @param bounds with no supervisor; they say whether none can exist
     */
    public record Finding(Optional<Shield> shield, Optional<Freedom> freedom, Optional<Bounds> bounds) {}

    /**
     * A search that has not begun.
     *
     * @throws belay.pctl.FormulaException unless the formula is one bounded P operator
     */
    public ShieldSearch(Formula formula, long seed) {
        this.formula = formula;
        this.seed = seed;
        bound = formula.requirement().bound().orElseThrow();
    }

    /** A shield here is proved, even if the search was stopped before it had made the shield as free as it could. */
    public Finding soFar() {
        return soFar;
    }

    /**
     * Searches; see {@link Work} for how it is stopped.
     *
     * @param patience how long to go on while there is neither a shield nor a proof that there is none
     */
    public Finding run(Duration patience) {
        find(patience).ifPresent(found -> {
            Shield freest = found.allowsAll() ? found : Tuning.freest(found, seed);
            soFar = new Finding(Optional.of(freest), Optional.empty(), soFar.bounds());
            soFar = new Finding(Optional.of(freest), Optional.of(Tuning.freedom(freest, seed)), soFar.bounds());
        });
        return soFar;
    }

    /** The same search, for a shield with plain spending whose freedom is not measured. */
    public Optional<Shield> find(Duration patience) {
        long began = System.nanoTime();
        ExactChecker checker = new FormulaChecker(formula).checker(formula.requirement());
        ReducedModel model =
                new ReducedModel(formula.dynamics(), checker.beliefs().objective());
        PointBasedSearch search =
                new PointBasedSearch(model, OptimisationDirection.MINIMISE, Opening.room(model, bound), seed);
        BoundsSearch bounds = new BoundsSearch(model, search);
        // With thousands of observations, a round costs much before it has walked a step.
        long enough = EFFORT
                + EFFORT * model.horizon() / SHORT_HORIZON
                + Math.min(OVERTIME * EFFORT, ROUNDS * search.effort());
        consider(search.plans(), bounds);
        while (soFar.shield().isEmpty()
                && !isImpossible()
                && Duration.ofNanos(System.nanoTime() - began).compareTo(patience) < 0) {
            if (search.hasConverged() || search.effort() > enough) {
                // The bounds may be all that there is to report, so the worst policy gets its rounds too.
                bounds.refine();
                askTheChecker(checker, search.plans(), bounds);
            }
            if (soFar.shield().isEmpty() && !isImpossible()) {
                bounds.refineSafest();
                consider(search.plans(), bounds);
            }
        }

        Optional<Shield> unrestricted = soFar.shield().flatMap(Shield::allowingAll);
        if (unrestricted.isPresent()) {
            soFar = new Finding(unrestricted, Optional.empty(), soFar.bounds());
            return unrestricted;
        }
        boolean gaining = true;
        while (soFar.shield().isPresent()
                && !search.hasConverged()
                && search.effort() < (gaining ? OVERTIME : 1) * enough) {
            double slack = search.slack();
            search.improve();
            gaining = search.slack() > 1.01 * slack;
            consider(search.plans(), bounds);
        }
        return soFar.shield();
    }

    private boolean isImpossible() {
        return soFar.bounds().flatMap(known -> known.isAchievable(bound)).equals(Optional.of(false));
    }

    /** A round can lose a little, so the shield that there is stays unless the new plans keep the bound too. */
    private void consider(Plans plans, BoundsSearch bounds) {
        soFar = new Finding(
                Shield.on(formula, plans, Spending.PLAIN, bounds.informedWorst())
                        .or(soFar::shield),
                Optional.empty(),
                Optional.of(bounds.bounds()));
    }

    /** The checker keeps what it has found, so each turn goes on from the last. */
    private void askTheChecker(ExactChecker checker, Plans plans, BoundsSearch bounds) {
        Policy safest = checker.check().safest();
        Work.within(EXACT_TURN, safest::guaranteedBadMass).ifPresent(promised -> {
            bounds.settle(promised);
            consider(bound.allows(promised) ? PolicyPlans.add(plans, safest.strings()) : plans, bounds);
        });
    }
}
