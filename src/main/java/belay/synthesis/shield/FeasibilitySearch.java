package belay.synthesis.shield;

import belay.automaton.Dfa;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Policy;
import belay.check.Work;
import belay.check.multiobjective.Conjunction;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.BoundsSearch;
import belay.check.pointbased.FastInformedBound;
import belay.check.pointbased.InitialBelief;
import belay.check.pointbased.Lagrangian;
import belay.check.pointbased.PointBasedSearch;
import belay.check.pointbased.SparsePomdp;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.OptimisationDirection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The part of a {@link ShieldSearch} that differs between one bound and several: searching for plans that keep the
 * bounds, and proving that there are none.
 */
sealed interface FeasibilitySearch {
    /** In checkpoints: what the exact checker may spend after each round of plans, once plans alone have failed. */
    long EXACT_WORK_LIMIT = 200_000;

    PointBasedSearch search();

    FastInformedBound worst();

    /** One more round of plans, while there is no shield. */
    void seek();

    /** The same once there is one. */
    void improve();

    /** Gives the exact checker a turn, which goes on from its last. It may come to a policy that keeps every bound. */
    Optional<Dfa> runExactChecker();

    /** On the one bound, with no supervisor. */
    default Optional<Bounds> bounds() {
        return Optional.empty();
    }

    /** Present once it is proved that there is no supervisor: a smallest set of several bounds that cannot hold, if that is known. */
    Optional<List<Integer>> conflict();

    /** One bound is out of reach if the least bad mass is proved to exceed it. */
    record OneBound(Bound bound, ExactChecker checker, PointBasedSearch search, BoundsSearch extremes)
            implements FeasibilitySearch {
        static OneBound of(Formula formula, long seed) {
            ExactChecker checker = FormulaChecker.checkerOf(formula);
            SparsePomdp model = new SparsePomdp(List.of(checker.pomdp()));
            double budget = InitialCertificate.budgetsLeft(model, List.of(formula.bound()))[0];
            PointBasedSearch search = new PointBasedSearch(
                    model, OptimisationDirection.MINIMISE, InitialBelief.of(model.starts(), budget), seed);
            return new OneBound(formula.bound(), checker, search, new BoundsSearch(model, search));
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

    /** Several bounds are out of reach if a weighted sum of them is, or if their exact Pareto set holds no point that keeps them. */
    final class SeveralBounds implements FeasibilitySearch {
        private final Conjunction exact;
        private final Lagrangian weighted;
        private final FastInformedBound worst;
        private Optional<List<Integer>> conflict = Optional.empty();

        SeveralBounds(Formula formula, long seed) {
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
}
