package belay.analysis.sweep;

import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.check.RoundingSensitivity;
import belay.check.Verdict;
import belay.check.multiobjective.Conjunction;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.FormulaBounds;
import belay.check.pointbased.Interval;
import belay.check.qualitative.Invariance;
import belay.check.simulation.Freedom;
import belay.check.unbounded.Approximation;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What is known at one point. With several operators, the values are those of the first.
 *
 * @param min a single number if it is exact. With no step bound, or where exact values are out of reach, it may be wider, or missing
 * @param achievable the best value that a controller can promise
 * @param proved false if the model's rounded rows could change the verdict
 */
public record Sample(
        List<BigFraction> point,
        Optional<ProvedValue> min,
        Optional<ProvedValue> max,
        Optional<Bound> bound,
        Optional<BigFraction> achievable,
        Optional<Boolean> holds,
        Optional<Outlook.Standing> standing,
        boolean proved,
        Optional<Freedom> freedom,
        Optional<Failure> failure) {
    /** Why a point has no answer, or only bounds that settle nothing. {@code atALimit} says that it was time, memory or precision, and no fault of the input. */
    public record Failure(String cause, boolean atALimit) {
        static final Failure TIME = new Failure("it ran out of time", true);
        static final Failure UNDECIDED = new Failure("the bound lies inside the interval", true);
    }

    static Sample failed(List<BigFraction> point, Failure failure) {
        return new Sample(
                point,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                false,
                Optional.empty(),
                Optional.of(failure));
    }

    /** Checks the formula of a point. */
    static Sample of(List<BigFraction> point, Formula formula) {
        if (formula.isUnbounded()) {
            return unbounded(point, formula);
        }
        FormulaChecker checker = new FormulaChecker(formula);
        Verdict verdict = checker.check();
        Optional<Solver.Range> range = verdict.ranges().stream().findFirst();
        Optional<Outlook> outlook = formula.soleOperator()
                .flatMap(operator -> operator.bound().map(bound -> Outlook.of(checker.checker(operator), bound)));
        Optional<Outlook.Standing> standing = formula.isConjunction()
                ? Optional.of(new Conjunction(formula).standing())
                : outlook.map(Outlook::standing);
        boolean proved = RoundingSensitivity.stands(verdict)
                && outlook.map(own -> RoundingSensitivity.stands(formula, own.achievable()))
                        .orElse(standing.isEmpty() || formula.dynamics().gaps().isEmpty());
        return new Sample(
                point,
                range.map(own -> ProvedValue.of(Interval.exactly(own.min()))),
                range.map(own -> ProvedValue.of(Interval.exactly(own.max()))),
                bound(formula),
                outlook.map(Outlook::achievable),
                verdict.holds(),
                standing,
                proved,
                freedomUnder(standing),
                Optional.empty());
    }

    /** What bounds prove of a formula with a step bound. Until they give a verdict, it is marked as out of time. */
    static Sample of(List<BigFraction> point, FormulaBounds.Snapshot known) {
        Formula formula = known.formula();
        Optional<Bounds> first = known.operators().stream().findFirst();
        Optional<Outlook.Standing> standing = formula.isConjunction() ? jointStanding(known) : known.standing();
        boolean settled = (formula.isConjunction() || formula.isRequirement())
                ? standing.isPresent()
                : known.holds().isPresent();
        return new Sample(
                point,
                first.map(Bounds::min).map(ProvedValue::of),
                first.map(Bounds::max).map(ProvedValue::of),
                bound(formula),
                Optional.empty(),
                known.holds(),
                standing,
                formula.dynamics().gaps().isEmpty(),
                freedomUnder(standing),
                settled ? Optional.empty() : Optional.of(Failure.TIME));
    }

    /** Bounds on each operator alone cannot show that a supervisor keeps them all. */
    private static Optional<Outlook.Standing> jointStanding(FormulaBounds.Snapshot known) {
        if (known.holds().orElse(false)) {
            return Optional.of(Outlook.Standing.ALWAYS_SATISFIED);
        }
        return IntStream.range(0, known.operators().size())
                .boxed()
                .flatMap(
                        index -> known
                                .formula()
                                .operators()
                                .get(index)
                                .bound()
                                .flatMap(known.operators().get(index)::standing)
                                .stream())
                .filter(Outlook.Standing.IMPOSSIBLE::equals)
                .findFirst();
    }

    private static Optional<Freedom> freedomUnder(Optional<Outlook.Standing> standing) {
        return standing.filter(Outlook.Standing.ALWAYS_SATISFIED::equals).map(unused -> Freedom.FULL);
    }

    private static Sample unbounded(List<BigFraction> point, Formula formula) {
        boolean proved = formula.dynamics().gaps().isEmpty();
        if (formula.question().isEmpty()) {
            Outlook.Standing standing = Invariance.standing(formula);
            return new Sample(
                    point,
                    Optional.empty(),
                    Optional.empty(),
                    bound(formula),
                    Optional.empty(),
                    Optional.of(standing == Outlook.Standing.ALWAYS_SATISFIED),
                    Optional.of(standing),
                    proved,
                    Optional.empty(),
                    Optional.empty());
        }
        Approximation known =
                Approximation.narrow(formula, Optional.empty(), Approximation.USUAL_PRECISION, stage -> true);
        return new Sample(
                point,
                known.min().map(ProvedValue::of),
                known.max().map(ProvedValue::of),
                known.bound(),
                Optional.empty(),
                known.holds(),
                Optional.empty(),
                proved,
                Optional.empty(),
                known.bound().filter(unused -> known.holds().isEmpty()).map(unused -> Failure.UNDECIDED));
    }

    private static Optional<Bound> bound(Formula formula) {
        return formula.operators().stream().findFirst().flatMap(ProbabilityOperator::bound);
    }

    public Optional<BigFraction> threshold() {
        return bound.map(Bound::threshold);
    }

    /** Whether its values are single numbers, as far as it has any. */
    public boolean isExact() {
        return Stream.of(min, max).flatMap(Optional::stream).allMatch(ProvedValue::isExact);
    }

    Sample with(Failure cause) {
        return new Sample(point, min, max, bound, achievable, holds, standing, proved, freedom, Optional.of(cause));
    }

    Sample with(Optional<Freedom> measured) {
        return new Sample(point, min, max, bound, achievable, holds, standing, proved, measured, failure);
    }
}
