package belay.api;

import static java.util.Objects.requireNonNull;

import belay.check.pointbased.FormulaBounds;
import belay.io.result.Synthesised;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.synthesis.FewStates;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Synthesiser;
import belay.synthesis.Unsupervised;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** One synthesis, from its start to what can be saved of it if it is stopped. */
final class Synthesising {
    static final String POMCP_IN_VAIN =
            "POMCP found no policy that keeps the bound, which does not show that there is none";

    /** How long a shield is looked for in vain, unless there is a time limit. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Specification specification;
    private final Formula formula;
    private final Settings settings;
    private volatile Supplier<Synthesised> soFar = () -> Synthesised.NOTHING;

    Synthesising(Specification specification) {
        this.specification = specification;
        formula = specification.formula();
        settings = specification.settings();
    }

    SynthesisResult by(Method method) {
        Duration patience = TimeLimit.nanosLeft().isPresent() ? ChronoUnit.FOREVER.getDuration() : PATIENCE;
        Optional<StoppedException.Reason> stopped = Worker.attempt(
                isLearning(method) ? () -> learn(settings.run(formula), method) : () -> synthesise(method, patience));
        Synthesised found = stopped.isPresent() ? afterStopping() : soFar.get();
        return SynthesisResult.answering(
                specification,
                found,
                stopped,
                notes(method, found),
                found.exact() ? "neither a shield nor a proof that there is none was found" : POMCP_IN_VAIN);
    }

    SynthesisResult withStates(int states) {
        FewStates search = new FewStates(formula, settings.seed());
        soFar = () -> Synthesised.of(formula, Unsupervised.UNKNOWN, search.best());
        Optional<StoppedException.Reason> stopped = Worker.attempt(() -> {
            Synthesised done = Synthesised.of(formula, Unsupervised.UNKNOWN, Optional.of(search.atMost(states)));
            soFar = () -> done;
        });
        return SynthesisResult.answering(
                specification,
                soFar.get(),
                stopped,
                List.of(),
                "none with at most " + Prose.count(states, "state")
                        + " was found and proved, which does not show that there is none");
    }

    private static boolean isLearning(Method method) {
        return method == Method.LSTAR || method == Method.LSTAR_WIDENED;
    }

    private List<String> notes(Method method, Synthesised found) {
        if (method == Method.SHIELD && formula.isUnbounded()) {
            return List.of(
                    "note: a shield needs a step bound. With none, the result is the greatest supervisor, as an automaton.");
        }
        return !isLearning(method) && found.solution().map(Solution::kind).equals(Optional.of(Solution.Kind.AUTOMATON))
                ? List.of("note: the histories are too many for a maximal automaton. "
                        + (formula.isConjunction()
                                ? "This is the one policy that keeps every bound; a shield is often freer."
                                : "A shield is often freer."))
                : List.of();
    }

    /** Spends a moment more on what the stopped work left: a shield's freedom, or bounds and what they settle. */
    private Synthesised afterStopping() {
        Synthesised found = soFar.get();
        // This lets go of the caches, which may be what has filled the memory.
        soFar = () -> found;
        AtomicReference<Synthesised> best = new AtomicReference<>(found);
        Optional<Solution> shielded =
                found.solution().filter(solution -> solution.shield().isPresent());
        if (shielded.isPresent()) {
            Worker.briefly(() -> best.set(Synthesised.of(
                    formula, found.unsupervised(), Optional.of(shielded.get().measured(settings.seed())))));
        } else if (formula.isRequirement() && found.unsupervised().range().isEmpty()) {
            found.unsupervised()
                    .bounds()
                    .or(() -> Checking.boundsInAMoment(formula).flatMap(FormulaBounds.Snapshot::only))
                    .ifPresent(bounds -> best.set(Synthesised.of(
                            formula,
                            Unsupervised.between(Optional.of(bounds)),
                            Synthesiser.settledBy(bounds, formula))));
        }
        return requireNonNull(best.get());
    }

    private void synthesise(Method method, Duration patience) {
        Synthesiser synthesiser = new Synthesiser(formula);
        soFar = () -> Synthesised.of(formula, synthesiser.unsupervised(), synthesiser.salvage());
        Solution solution;
        if (method == Method.AUTO) {
            solution = synthesiser.best(settings.seed(), patience);
        } else {
            solution = method == Method.SHIELD && !formula.isUnbounded()
                    ? synthesiser.shield(settings.seed(), patience)
                    : synthesiser.direct();
        }
        Synthesised done = Synthesised.of(formula, synthesiser.unsupervised(), Optional.of(solution));
        soFar = () -> done;
    }

    private void learn(Run run, Method method) {
        while (run.result().isEmpty()) {
            run.advance();
            // Until the first step is made, nothing may hold the run: its caches are what has filled the memory.
            soFar = () -> Synthesised.of(run);
            settings.steps().ifPresent(listener -> listener.accept(Step.of(run, run.size() - 1)));
        }
        belay.synthesis.Result learned = run.result().orElseThrow();
        if (method == Method.LSTAR_WIDENED && learned.outcome() == belay.synthesis.Result.Outcome.FOUND) {
            Synthesised widened = Synthesised.of(run).widenedTo(new Synthesiser(formula).widen(learned.supervisor()));
            soFar = () -> widened;
        }
    }
}
