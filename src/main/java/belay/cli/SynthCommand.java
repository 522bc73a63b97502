package belay.cli;

import belay.check.Sampling;
import belay.io.TextFile;
import belay.io.json.SupervisorFile;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import belay.pointbased.FormulaBounds;
import belay.synthesis.BanStrategy;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Solution;
import belay.synthesis.Step;
import belay.synthesis.Synthesiser;
import belay.synthesis.Unsupervised;
import belay.synthesis.Widening;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay synth}. */
@Command(
        name = "synth",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Builds a supervisor that keeps the formula's bound.")
final class SynthCommand implements Callable<Integer> {
    /** How long a shield is looked for in vain, unless there is a time limit. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Option(names = "--out", paramLabel = "FILE", description = "Saves the supervisor.")
    private @Nullable Path out;

    @Option(
            names = "--method",
            paramLabel = "lstar|direct|shield|auto",
            description =
                    "Learns an automaton with L* (the default), builds one with no table, makes a shield, which works at any size, or takes the best that can be had in seconds.")
    private @Nullable Method method;

    @Option(
            names = "--ban",
            paramLabel = "twins|single|riskier",
            description =
                    "What OracleS bans: its counterexample's twins too (the default), that string alone, or all that are at least as risky at that step.")
    private BanStrategy strategy = BanStrategy.TWINS;

    @Option(names = "--widen", description = "Makes the learned supervisor maximal.")
    private boolean widen;

    @Option(
            names = "--trace",
            description = "Tells every step of L*, with each table and hypothesis. With --json, on standard error.")
    private boolean trace;

    @Mixin
    private SamplingOptions options;

    private volatile Supplier<Synthesised> soFar = () -> Synthesised.NOTHING;

    private enum Method {
        LSTAR,
        DIRECT,
        SHIELD,
        AUTO
    }

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Optional<Sampling> sampling = options.sampling(terminal);
        if (sampling.isPresent() && (widen || (method != null && method != Method.LSTAR))) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT, "error: --widen and --method direct, shield and auto need the exact checker");
        }
        Optional.ofNullable(out).ifPresent(job.input()::willWrite);
        Optional<String> stopped = job.run(terminal, formula -> {
            if (method == Method.LSTAR || (method == null && !formula.isUnbounded())) {
                learn(new Run(formula, strategy, sampling), job.wantsJson() ? terminal::message : terminal::result);
            } else {
                synthesise(formula, terminal);
            }
        });
        Synthesised found = (stopped.isPresent() ? afterStopping() : soFar.get()).despiteRoundedRows(terminal);
        // A learned supervisor that was still to be widened is shown, but it is not what was asked for.
        boolean answered = found.solution()
                .filter(solution -> stopped.isEmpty() || found.iterations().isEmpty())
                .isPresent();
        if (answered && stopped.isPresent()) {
            terminal.warn("note: the work was cut short. "
                    + (found.solution().flatMap(Solution::shield).isPresent()
                            ? "The shield is proved, but more time may make it freer."
                            : "Bounds settle the outcome."));
        }
        if (job.wantsJson()) {
            terminal.json(SynthesisJson.of(found, !answered));
        } else {
            found.formula().ifPresent(formula -> new RunSummary(found, formula, terminal).print(trace));
        }
        if (!answered) {
            throw new Refusal(ExitStatus.STOPPED, describeStop(found, stopped.orElseThrow()));
        }

        return conclude(found, terminal);
    }

    /** Spends a moment more on what the stopped work left: a shield's freedom, or bounds and what they settle. */
    private Synthesised afterStopping() {
        Synthesised found = soFar.get();
        soFar = () -> found;
        Optional<Solution> shielded =
                found.solution().filter(solution -> solution.shield().isPresent());
        if (shielded.isPresent()) {
            Limits.briefly(() -> {
                Synthesised measured = Synthesised.of(
                        found.formula().orElseThrow(),
                        found.unsupervised(),
                        Optional.of(shielded.get().measured(options.seed())));
                soFar = () -> measured;
            });
        } else if (found.unsupervised().range().isEmpty()) {
            found.unsupervised()
                    .bounds()
                    .or(() -> job.bounds().flatMap(FormulaBounds.Snapshot::only))
                    .ifPresent(bounds -> {
                        Formula formula = job.formula().orElseThrow();
                        soFar = () -> Synthesised.of(
                                formula,
                                Unsupervised.between(Optional.of(bounds)),
                                Synthesiser.settledBy(bounds, formula));
                    });
        }
        return soFar.get();
    }

    private String describeStop(Synthesised found, String why) {
        if (found.solution().isPresent()) {
            return "stopped before the supervisor was widened: the work " + why + ".";
        }
        return "stopped with no supervisor: the run " + why
                + (method == Method.SHIELD || method == Method.AUTO
                        ? "."
                        : ", or " + (found.iterations().isEmpty() ? "" : "--method direct, or ") + "--method shield.")
                + found.unsupervised()
                        .bounds()
                        .map(bounds -> "\n" + BoundsText.of(bounds))
                        .orElse("");
    }

    private int conclude(Synthesised found, Terminal terminal) {
        Solution solution = found.solution().orElseThrow();
        if (solution.outcome() == Result.Outcome.UNDECIDED) {
            throw new Refusal(
                    ExitStatus.STOPPED,
                    found.exact()
                            ? "stopped with no supervisor: neither a shield nor a proof that there is none was found. Try a longer --timeout."
                                    + found.unsupervised()
                                            .bounds()
                                            .map(bounds -> "\n" + BoundsText.of(bounds))
                                            .orElse("")
                            : "stopped with no supervisor: POMCP found no policy that keeps the bound, which does not show that there is none. Try more --simulations, or --checker exact.");
        }
        if (out != null && !solution.hasSupervisor()) {
            terminal.message(out + " was not written, as no supervisor exists.");
        } else if (out != null) {
            TextFile.write(
                    out,
                    SupervisorFile.write(
                            solution.supervision().orElseThrow(),
                            found.formula().orElseThrow().dynamics().alphabet()));
        }
        return solution.hasSupervisor() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE;
    }

    private void synthesise(Formula formula, Terminal terminal) {
        Synthesiser synthesiser = new Synthesiser(formula);
        soFar = () -> Synthesised.of(formula, synthesiser.unsupervised(), synthesiser.salvage());
        Duration patience = job.hasTimeLimit() ? ChronoUnit.FOREVER.getDuration() : PATIENCE;
        if (method == Method.SHIELD && formula.isUnbounded()) {
            terminal.message(
                    "note: a shield needs a step bound. With none, the result is the greatest supervisor, as an automaton.");
        }
        Solution solution;
        if (method == Method.AUTO) {
            solution = synthesiser.best(options.seed(), patience);
        } else {
            solution = method == Method.SHIELD && !formula.isUnbounded()
                    ? synthesiser.shield(options.seed(), patience)
                    : synthesiser.direct();
        }
        if (solution.kind() == Solution.Kind.AUTOMATON) {
            terminal.warn("note: the histories are too many for a maximal automaton. --method shield is often freer.");
        }
        Synthesised done = Synthesised.of(formula, synthesiser.unsupervised(), Optional.of(solution));
        soFar = () -> done;
    }

    private void learn(Run run, Consumer<String> traceOutput) {
        // Until the first step is made, nothing may hold the run: its caches are what has filled the memory.
        Trace teller =
                new Trace(Narrator.of(run, new Notation(run.formula().dynamics().alphabet(), false, Numbers.DECIMALS)));
        while (run.result().isEmpty()) {
            Step step = run.advance();
            soFar = () -> Synthesised.of(run);
            if (trace) {
                traceOutput.accept(teller.tell(step));
            }
        }
        Result learned = run.result().get();
        if (widen && learned.outcome() == Result.Outcome.FOUND) {
            Synthesised widened =
                    Synthesised.of(run).widenedTo(new Widening(run.formula()).widen(learned.supervisor()));
            soFar = () -> widened;
        }
    }
}
