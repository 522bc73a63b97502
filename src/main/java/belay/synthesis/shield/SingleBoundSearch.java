package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Policy;
import belay.check.Work;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.BoundsSearch;
import belay.check.pointbased.FastInformedBound;
import belay.check.pointbased.InitialBelief;
import belay.check.pointbased.PointBasedSearch;
import belay.check.pointbased.SparsePomdp;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.OptimisationDirection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** One bound is out of reach if the least bad mass is proved to exceed it. */
final class SingleBoundSearch implements FeasibilitySearch {
    private final Bound bound;
    private final ExactChecker checker;
    private final PointBasedSearch search;
    private final BoundsSearch bounds;

    SingleBoundSearch(Formula formula, long seed) {
        bound = formula.bound();
        checker = FormulaChecker.checkerOf(formula);
        SparsePomdp model = new SparsePomdp(List.of(checker.pomdp()));
        List<InitialBelief> roots =
                InitialBelief.of(model.starts(), InitialCertificate.budgetsLeft(model, List.of(bound))[0]);
        search = new PointBasedSearch(model, OptimisationDirection.MINIMISE, roots, seed);
        bounds = new BoundsSearch(model, search);
    }

    @Override
    public PointBasedSearch search() {
        return search;
    }

    @Override
    public FastInformedBound worst() {
        return bounds.informedWorst();
    }

    @Override
    public void seek() {
        bounds.refineSafest();
    }

    @Override
    public void improve() {
        search.improve();
    }

    @Override
    public Optional<Dfa> runExactChecker() {
        // The bounds may be all that there is to report, so the worst policy gets its rounds too.
        bounds.refine();
        Policy safest = checker.check().safest();
        Optional<BigFraction> promised = Work.within(EXACT_WORK_LIMIT, safest::guaranteedBadMass);
        promised.ifPresent(bounds::settle);
        return promised.filter(bound::allows).map(unused -> safest.strings());
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(bounds.bounds());
    }

    @Override
    public Optional<List<Integer>> conflict() {
        return bounds.bounds().isAchievable(bound).orElse(true) ? Optional.empty() : Optional.of(List.of());
    }
}
