package belay.api;

import belay.check.FormulaChecker;
import belay.check.Sampling;
import belay.check.Verdict;
import belay.io.result.Ruling;
import belay.pctl.Formula;
import belay.pointbased.FormulaBounds;
import belay.synthesis.Supervision;
import belay.winning.Invariance;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

/** One check, from its start to what can be saved of it if it is stopped. */
final class Checking {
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
        Optional<StoppedException.Reason> stopped = Worker.attempt(() -> answer = Optional.of(check()));
        return answer.orElseGet(() -> afterStopping(stopped.orElseThrow()));
    }

    private CheckResult check() {
        Optional<Supervision> given =
                supervisor.map(own -> own.proving(specification).supervision());
        warnings = Supervisor.warnings(supervisor, specification);
        if (given.orElse(null) instanceof Supervision.ByShield proved) {
            return result(Ruling.of(formula, proved.shield()), Optional.empty());
        }
        Optional<belay.check.Supervisor> automaton = given.flatMap(Supervision::asAutomaton);
        if (formula.isUnbounded()) {
            return result(Ruling.of(formula, Invariance.of(formula, automaton)), Optional.empty());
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
        return CheckResult.of(
                verdict,
                automaton
                        .filter(unused -> sampling.isEmpty() && verdict.isViolationProved())
                        .flatMap(checker::witness),
                supervisor.isPresent(),
                warnings);
    }

    private CheckResult afterStopping(StoppedException.Reason reason) {
        Optional<FormulaBounds.Snapshot> known = boundsInAMoment(formula);
        return known.filter(unused -> neverBlocks)
                .map(bounds -> Ruling.of(bounds, supervisor.isPresent()))
                .filter(ruling -> ruling.holds().isPresent())
                .map(ruling -> result(ruling, Optional.of(reason)))
                .orElseThrow(() -> new StoppedException(
                        reason,
                        result(Ruling.undecided(known.flatMap(FormulaBounds.Snapshot::only)), Optional.of(reason))));
    }

    private CheckResult result(Ruling ruling, Optional<StoppedException.Reason> cutShort) {
        return CheckResult.of(ruling, supervisor.isPresent(), warnings, cutShort);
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
