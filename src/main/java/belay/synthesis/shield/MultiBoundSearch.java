package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.check.pointbased.FastInformedBound;
import belay.check.pointbased.Lagrangian;
import belay.check.pointbased.PointBasedSearch;
import belay.check.pointbased.SparsePomdp;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.OptimisationDirection;
import java.util.List;
import java.util.Optional;

/** Several bounds are out of reach if a weighted sum of them is, or if their exact Pareto set holds no point that keeps them. */
final class MultiBoundSearch implements FeasibilitySearch {
    private final Conjunction exact;
    private final Lagrangian weighted;
    private final FastInformedBound worst;
    private Optional<List<Integer>> conflict = Optional.empty();

    MultiBoundSearch(Formula formula, long seed) {
        exact = new Conjunction(formula);
        SparsePomdp model = SparsePomdp.of(exact.parts());
        List<Bound> bounds = Shield.boundsOf(formula);
        weighted = new Lagrangian(model, bounds, InitialCertificate.budgetsLeft(model, bounds), seed);
        worst = new FastInformedBound(model, OptimisationDirection.MAXIMISE);
    }

    @Override
    public PointBasedSearch search() {
        return weighted.search();
    }

    @Override
    public FastInformedBound worst() {
        return worst;
    }

    @Override
    public void seek() {
        weighted.improve();
        conflict = weighted.refutation()
                .map(known -> known.isEmpty()
                        ? Work.within(EXACT_WORK_LIMIT, exact::conflict).orElse(known)
                        : known);
    }

    @Override
    public void improve() {
        weighted.improve();
    }

    @Override
    public Optional<Dfa> runExactChecker() {
        Optional<List<Integer>> found = Work.within(EXACT_WORK_LIMIT, exact::conflict);
        conflict = found.filter(parts -> !parts.isEmpty());
        return found.filter(List::isEmpty).map(unused -> exact.policy().dfa());
    }

    @Override
    public Optional<List<Integer>> conflict() {
        return conflict;
    }
}
