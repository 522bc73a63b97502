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
record SingleBoundSearch(Bound bound, ExactChecker checker, PointBasedSearch search, BoundsSearch extremes)
        implements FeasibilitySearch {
    static SingleBoundSearch of(Formula formula, long seed) {
        ExactChecker checker = FormulaChecker.checkerOf(formula);
        SparsePomdp model = new SparsePomdp(List.of(checker.pomdp()));
        double budget = InitialCertificate.budgetsLeft(model, List.of(formula.bound()))[0];
        PointBasedSearch search = new PointBasedSearch(
                model, OptimisationDirection.MINIMISE, InitialBelief.of(model.starts(), budget), seed);
        return new SingleBoundSearch(formula.bound(), checker, search, new BoundsSearch(model, search));
    }

    @Override
    public FastInformedBound worst() {
        return extremes.informedWorst();
    }

    @Override
    public void seek() {
        extremes.refineSafest();
    }

    @Override
    public void improve() {
        search.improve();
    }

    @Override
    public Optional<Dfa> runExactChecker() {
        // The bounds may be all that there is to report, so the worst policy gets its rounds too.
        extremes.refine();
        Policy safest = checker.check().safest();
        Optional<BigFraction> promised = Work.within(EXACT_WORK_LIMIT, safest::guaranteedBadMass);
        promised.ifPresent(extremes::settle);
        return promised.filter(bound::allows).map(unused -> safest.strings());
    }

    @Override
    public Optional<Bounds> bounds() {
        return Optional.of(extremes.bounds());
    }

    @Override
    public Optional<List<Integer>> conflict() {
        return extremes.bounds().isAchievable(bound).orElse(true) ? Optional.empty() : Optional.of(List.of());
    }
}
