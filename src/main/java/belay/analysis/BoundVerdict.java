package belay.analysis;

import belay.automaton.Word;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.FormulaBounds;
import belay.check.pointbased.Interval;
import belay.check.qualitative.Invariance;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What is known without exact values: from a proof that a supervisor keeps a bound, from reachability, or from bounds.
 *
 * @param worstCases for each operator with a bound, where its value under the worst controller lies, if that is known
 * @param byOperator if the basis is {@link Basis#BOUNDS}: those of each operator, with no supervisor
 */
public record BoundVerdict(
        Formula formula,
        Basis basis,
        Optional<Boolean> holds,
        Optional<Outlook.Standing> standing,
        List<Interval> worstCases,
        List<Bounds> byOperator,
        Optional<Word> counterexample,
        Optional<Product.DarkState> block)
        implements Answer {
    /** How the verdict is known. */
    public enum Basis {
        SHIELD,
        INFORMED_BOUND,
        REACHABILITY,
        BOUNDS
    }

    /** Before any work. */
    static BoundVerdict unknown(Formula formula) {
        FormulaBounds.Snapshot nothing = new FormulaBounds.Snapshot(formula, List.of(), Optional.empty());
        return of(nothing, Optional.empty(), Optional.empty(), Bounds::greatest);
    }

    /** For a supervisor under which no controller does worse than these values, which keep the bounds. */
    static BoundVerdict kept(Formula formula, Basis basis, List<BigFraction> worstCases) {
        List<Interval> worst = worstCases.stream().map(Interval::exactly).toList();
        Optional<Boolean> holds = Optional.of(true);
        return new BoundVerdict(
                formula, basis, holds, Optional.empty(), worst, List.of(), Optional.empty(), Optional.empty());
    }

    static BoundVerdict of(Formula formula, Invariance found, Optional<Outlook.Standing> standing) {
        List<Interval> worst =
                found.holds() ? List.of(Interval.exactly(formula.bound().threshold())) : List.of();
        Optional<Boolean> holds = Optional.of(found.holds());
        return new BoundVerdict(
                formula, Basis.REACHABILITY, holds, standing, worst, List.of(), found.counterexample(), found.block());
    }

    /** With no supervisor. */
    static BoundVerdict of(FormulaBounds.Snapshot known) {
        Optional<Outlook.Standing> standing = standingOf(known);
        Optional<Boolean> holds = known.holds().or(() -> standing.map(Outlook.Standing.ALWAYS_SATISFIED::equals));
        return of(known, holds, standing, Bounds::greatest);
    }

    /** Bounds are of the system with no supervisor. They carry over to one that never blocks, if all controllers fare alike. */
    static BoundVerdict underASupervisor(FormulaBounds.Snapshot known, boolean neverBlocks) {
        Optional<Boolean> holds = known.standing()
                .filter(standing -> neverBlocks && standing != Outlook.Standing.NEEDS_SUPERVISOR)
                .map(Outlook.Standing.ALWAYS_SATISFIED::equals);
        Function<Bounds, Interval> anyController =
                own -> new Interval(own.promised().low(), own.greatest().high());
        return of(known, holds, Optional.empty(), anyController);
    }

    private static BoundVerdict of(
            FormulaBounds.Snapshot known,
            Optional<Boolean> holds,
            Optional<Outlook.Standing> standing,
            Function<Bounds, Interval> worstBadMass) {
        List<Bounds> each = known.operators();
        List<Interval> worst = each.stream()
                .map(bounds -> worstBadMass.apply(bounds).probability(bounds.objective()))
                .toList();
        return new BoundVerdict(
                known.formula(), Basis.BOUNDS, holds, standing, worst, each, Optional.empty(), Optional.empty());
    }

    /** Bounds on each operator alone cannot show that a supervisor keeps several. */
    private static Optional<Outlook.Standing> standingOf(FormulaBounds.Snapshot known) {
        if (!known.formula().isConjunction()) {
            return known.standing();
        }
        if (known.holds().orElse(false)) {
            return Optional.of(Outlook.Standing.ALWAYS_SATISFIED);
        }
        List<ProbabilityOperator> operators = known.formula().operators();
        return IntStream.range(0, operators.size())
                .mapToObj(index ->
                        operators.get(index).bound().flatMap(known.operators().get(index)::standing))
                .flatMap(Optional::stream)
                .filter(Outlook.Standing.IMPOSSIBLE::equals)
                .findFirst();
    }

    /** Those of the formula's only operator. */
    public Optional<Bounds> bounds() {
        return byOperator.size() == 1 ? Optional.of(byOperator.get(0)) : Optional.empty();
    }

    /** For each bound, the value that a supervisor's proof guarantees. None on any other basis. */
    public List<BigFraction> guarantees() {
        return basis == Basis.SHIELD || basis == Basis.INFORMED_BOUND
                ? worstCases.stream().map(Interval::low).toList()
                : List.of();
    }

    @Override
    public List<Extremes> extremes() {
        return byOperator.stream()
                .map(bounds -> Extremes.of(bounds.min(), bounds.max()))
                .toList();
    }

    @Override
    public Optional<ProvedValue> value() {
        return Optional.empty();
    }

    @Override
    public boolean isComplete() {
        return basis == Basis.SHIELD || basis == Basis.REACHABILITY;
    }

    @Override
    public boolean isProved() {
        return holds.isPresent() && doubt().isEmpty();
    }

    @Override
    public boolean isStandingProved() {
        return isProved() && RoundingSensitivity.stands(formula, standing, bounds().map(Bounds::achievable));
    }

    @Override
    public Optional<String> doubt() {
        return RoundingSensitivity.doubtUnless(
                holds.isEmpty() || RoundingSensitivity.standAll(formula, worstCases), formula);
    }
}
