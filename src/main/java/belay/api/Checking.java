package belay.api;

import static java.util.Objects.requireNonNull;

import belay.check.FormulaChecker;
import belay.check.Product;
import belay.check.Sampling;
import belay.check.Verdict;
import belay.check.pointbased.FormulaBounds;
import belay.check.qualitative.Invariance;
import belay.check.unbounded.Approximation;
import belay.io.result.BoundVerdict;
import belay.io.result.Checked;
import belay.io.result.ExactVerdict;
import belay.io.result.IntervalVerdict;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import belay.synthesis.small.InformedProof;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** One check, from its start to what can be saved of it if it is stopped. */
final class Checking {
    /** How long an interval is narrowed, unless there is a time limit. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Specification specification;
    private final Formula formula;
    private final Optional<Supervisor> supervisor;
    private volatile List<String> warnings;
    private volatile Optional<CheckResult> answer = Optional.empty();
    private volatile boolean neverBlocks;

    Checking(Specification specification, Optional<Supervisor> supervisor) {
        this.specification = specification;
        this.supervisor = supervisor;
        formula = specification.formula();
        warnings = specification.warnings();
        neverBlocks = supervisor.isEmpty();
    }

    CheckResult run() {
        if (formula.question().isPresent()) {
            return TimeLimit.nanosLeft().isPresent() ? enclose() : TimeLimit.within(PATIENCE, this::enclose);
        }
        Optional<StoppedException.Reason> stopped = Worker.attempt(() -> answer = Optional.of(check()));
        return answer.orElseGet(() -> afterStopping(stopped.orElseThrow()));
    }

    /** An interval is an answer to a query however wide it is, but not to a bound that lies inside it. */
    private CheckResult enclose() {
        if (specification.settings().simulations().isPresent()) {
            throw new BadInputException("error: POMCP needs a step bound");
        }
        Optional<belay.check.Supervisor> automaton = supervisor.map(given -> Worker.call(
                () -> given.proving(specification).supervision().asAutomaton().orElseThrow()));
        Optional<Product.DarkState> block = automaton.flatMap(given -> Worker.call(() -> Invariance.of(
                        formula.dynamics(),
                        new FormulaChecker(formula)
                                .reachability(formula.operators().get(0)),
                        Optional.of(given))
                .block()));
        warnings = Supervisor.warnings(supervisor, specification);
        AtomicReference<Approximation> latest = new AtomicReference<>(Approximation.unknown(formula));
        Optional<StoppedException.Reason> stopped = Worker.attempt(() -> Approximation.narrow(
                formula, automaton, specification.settings().precision(), stage -> {
                    latest.set(stage);
                    return true;
                }));
        IntervalVerdict found = new IntervalVerdict(requireNonNull(latest.get()), block);
        if (!found.approximation().isWithin(specification.settings().precision())
                && found.holds().isEmpty()) {
            warnings = Stream.concat(
                            warnings.stream(), Stream.of("note: the interval is proved, but wider than was asked for"))
                    .toList();
        }
        CheckResult result = result(found, stopped);
        if (found.isUndecided()) {
            throw new StoppedException(stopped.orElse(StoppedException.Reason.UNDECIDED), result);
        }
        return result;
    }

    private CheckResult check() {
        Optional<Supervisor> fitted = supervisor.map(own -> own.on(specification.model()));
        Optional<Supervision> given = fitted.map(Supervisor::supervision);
        warnings = Supervisor.warnings(supervisor, specification);
        if (given.orElse(null) instanceof Supervision.ByShield proved) {
            return result(
                    BoundVerdict.of(formula, fitted.orElseThrow().proofOf(formula, proved.shield())), Optional.empty());
        }
        Optional<belay.check.Supervisor> automaton = given.flatMap(Supervision::asAutomaton);
        if (formula.isUnbounded()) {
            return result(BoundVerdict.of(formula, Invariance.of(formula, automaton)), Optional.empty());
        }
        FormulaChecker checker = new FormulaChecker(formula);
        // Whether the supervisor blocks is settled first, so that bounds can give the verdict if the rest is stopped.
        automaton.ifPresent(own -> formula.soleOperator()
                .ifPresent(operator -> neverBlocks =
                        checker.checker(operator).product(own).firstBlock().isEmpty()));
        Optional<Sampling> sampling = specification.settings().sampling();
        Verdict verdict = sampling.map(settings -> checker.estimate(automaton, settings))
                .or(() -> automaton.map(checker::check))
                .orElseGet(checker::check);
        return result(
                new ExactVerdict(
                        verdict,
                        sampling.isEmpty() && verdict.isViolationProved()
                                ? checker.witness(verdict, automaton)
                                : Optional.empty()),
                Optional.empty());
    }

    private CheckResult afterStopping(StoppedException.Reason reason) {
        AtomicReference<Optional<BoundVerdict>> informed = new AtomicReference<>(Optional.empty());
        if (neverBlocks && supervisor.isPresent() && formula.isRequirement() && !formula.isUnbounded()) {
            Worker.briefly(() -> informed.set(supervisor
                    .get()
                    .on(specification.model())
                    .supervision()
                    .asAutomaton()
                    .flatMap(automaton -> InformedProof.of(formula, automaton))
                    .map(badMass -> BoundVerdict.byInformedBound(formula, badMass))));
        }
        return requireNonNull(informed.get())
                .map(ruling -> result(ruling, Optional.of(reason)))
                .orElseGet(() -> byBounds(reason));
    }

    private CheckResult byBounds(StoppedException.Reason reason) {
        Optional<FormulaBounds.Snapshot> known = boundsInAMoment(formula);
        return known.filter(unused -> neverBlocks)
                .map(bounds -> BoundVerdict.of(bounds, supervisor.isPresent()))
                .filter(ruling -> ruling.holds().isPresent())
                .map(ruling -> result(ruling, Optional.of(reason)))
                .orElseThrow(() -> new StoppedException(
                        reason,
                        result(
                                BoundVerdict.undecided(known.flatMap(FormulaBounds.Snapshot::only)),
                                Optional.of(reason))));
    }

    private CheckResult result(Checked found, Optional<StoppedException.Reason> cutShort) {
        return new CheckResult(found, supervisor.isPresent(), warnings, cutShort);
    }

    /** What can be proved of a formula in a moment, after the work on it has stopped. */
    static Optional<FormulaBounds.Snapshot> boundsInAMoment(Formula formula) {
        AtomicReference<FormulaBounds.Snapshot> found = new AtomicReference<>();
        if (!formula.isUnbounded()) {
            Worker.briefly(() -> new FormulaBounds(formula).narrow(found::set));
        }
        return Optional.ofNullable(found.get());
    }
}
