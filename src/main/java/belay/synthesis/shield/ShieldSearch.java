package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.Plans;
import belay.check.pointbased.PointBasedSearch;
import belay.check.simulation.Freedom;
import belay.pctl.Formula;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Finds a shield, or proves that there is none. Its work is counted and not timed, so the same formula and seed give the same
 * shield on any machine. One thread runs it, while any may ask what it has {@linkplain #soFar found so far}.
 */
public final class ShieldSearch {

    private static final long BASE_WORK_LIMIT = 300_000_000L;

    /** The work limit is raised by up to this factor while each round still adds 1% to the slack. */
    private static final int MAX_WORK_FACTOR = 4;

    /** Up to about this horizon the work is the same, and beyond it grows in proportion. */
    private static final int SHORT_HORIZON = 200;

    private static final int ROUNDS = 40;

    private final Formula formula;
    private final long seed;
    private volatile Finding soFar =
            new Finding(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /**
     * What is known.
     *
     * @param freedom of the shield, once the search has ended
     * @param bounds with no supervisor, for one bound
     * @param conflict present if no supervisor exists. For several bounds, the indices of a smallest set that cannot hold, if known
     */
    public record Finding(
            Optional<Shield> shield,
            Optional<Freedom> freedom,
            Optional<Bounds> bounds,
            Optional<List<Integer>> conflict) {
        private Finding with(Shield better, Optional<Freedom> measured) {
            return new Finding(Optional.of(better), measured, bounds, conflict);
        }

        private boolean isOpen() {
            return shield.isEmpty() && conflict.isEmpty();
        }
    }

    /**
     * A search that has not begun.
     *
     * @throws belay.pctl.FormulaException unless the formula is one bound, or several joined by {@code &}
     */
    public ShieldSearch(Formula formula, long seed) {
        this.formula = formula;
        this.seed = seed;
        formula.requirements();
    }

    /** A shield here is proved, even if the search was stopped before it had made the shield as free as it could. */
    public Finding soFar() {
        return soFar;
    }

    /**
     * Searches; see {@link Work} for how it is stopped.
     *
     * @param timeout how long to go on while there is neither a shield nor a proof that there is none
     */
    public Finding run(Duration timeout) {
        find(timeout).ifPresent(found -> {
            Shield freest = found.allowsAll() ? found : SpendingTuner.freest(found, seed);
            soFar = soFar.with(freest, Optional.empty());
            soFar = soFar.with(freest, Optional.of(SpendingTuner.freedom(freest, seed)));
        });
        return soFar;
    }

    /** The same search, for a shield with plain spending whose freedom is not measured. */
    public Optional<Shield> find(Duration timeout) {
        long began = System.nanoTime();
        FeasibilitySearch feasibility = formula.isConjunction()
                ? new FeasibilitySearch.SeveralBounds(formula, seed)
                : FeasibilitySearch.OneBound.of(formula, seed);
        PointBasedSearch search = feasibility.search();
        // With thousands of observations, a round costs much before it has walked a step.
        long workLimit = BASE_WORK_LIMIT
                + BASE_WORK_LIMIT * search.plans().model().horizon() / SHORT_HORIZON
                + Math.min(MAX_WORK_FACTOR * BASE_WORK_LIMIT, ROUNDS * search.work());
        consider(search.plans(), feasibility);
        while (soFar.isOpen() && Duration.ofNanos(System.nanoTime() - began).compareTo(timeout) < 0) {
            if (search.hasConverged() || search.work() > workLimit) {
                Plans before = search.plans();
                Optional<Dfa> policy = feasibility.runExactChecker();
                consider(policy.map(found -> PolicyPlans.add(before, found)).orElse(before), feasibility);
            }
            if (soFar.isOpen()) {
                feasibility.seek();
                consider(search.plans(), feasibility);
            }
        }
        Optional<Shield> unrestricted = soFar.shield().flatMap(Shield::allowingAll);
        if (unrestricted.isPresent()) {
            soFar = soFar.with(unrestricted.get(), Optional.empty());
            return unrestricted;
        }
        boolean gaining = true;
        while (soFar.shield().isPresent()
                && !search.hasConverged()
                && search.work() < (gaining ? MAX_WORK_FACTOR : 1) * workLimit) {
            double slack = search.slack();
            feasibility.improve();
            gaining = search.slack() > 1.01 * slack;
            consider(search.plans(), feasibility);
        }
        return soFar.shield();
    }

    /** A round can lose a little, so the shield that there is stays unless the new plans keep the bounds too. */
    private void consider(Plans plans, FeasibilitySearch feasibility) {
        soFar = new Finding(
                Shield.on(formula, plans, Spending.PLAIN, feasibility.worst()).or(soFar::shield),
                Optional.empty(),
                feasibility.bounds(),
                feasibility.conflict());
    }
}
