package belay.cli;

import belay.check.Sampling;
import belay.io.TextFile;
import belay.io.json.SupervisorJson;
import belay.synthesis.BanStrategy;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Step;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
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
        description = "Learns a supervisor that keeps the formula's bound.")
final class SynthCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Option(names = "--out", paramLabel = "FILE", description = "Saves the supervisor.")
    private @Nullable Path out;

    @Option(
            names = "--ban",
            paramLabel = "twins|single",
            description = "What OracleS bans: its counterexample's twins too (the default), or that string alone.")
    private BanStrategy strategy = BanStrategy.TWINS;

    @Option(
            names = "--trace",
            description = "Tells every step, with each table and hypothesis. With --json, on standard error.")
    private boolean trace;

    @Mixin
    private SamplingOptions options;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Optional<Sampling> sampling = options.sampling(terminal);
        AtomicReference<Run> started = new AtomicReference<>();
        Optional<String> stopped = job.run(terminal, formula -> {
            Run run = new Run(formula, strategy, sampling);
            started.set(run);
            learn(run, job.wantsJson() ? terminal::message : terminal::result);
        });
        Optional<Run> run = Optional.ofNullable(started.get());
        Optional<Result> result = run.flatMap(Run::result);
        if (job.wantsJson()) {
            terminal.result(run.map(ResultJson::of).orElseGet(ResultJson::stoppedSynthesis));
        } else {
            run.ifPresent(made -> new RunSummary(made, terminal).print(trace));
        }
        if (result.isEmpty()) {
            throw new Refusal(ExitStatus.STOPPED, "stopped with no supervisor: the run " + stopped.orElseThrow() + ".");
        }
        if (result.get().outcome() == Result.Outcome.UNDECIDED) {
            throw new Refusal(
                    ExitStatus.STOPPED,
                    "stopped with no supervisor: POMCP found no policy that keeps the bound, which does not show that there is none. Try more --simulations, or --checker exact.");
        }
        boolean impossible = result.get().outcome() == Result.Outcome.IMPOSSIBLE;
        if (out != null && impossible) {
            terminal.message(out + " was not written, as no supervisor exists.");
        } else if (out != null) {
            TextFile.write(
                    out,
                    SupervisorJson.write(
                            result.get().supervisor(),
                            run.orElseThrow().formula().dynamics().alphabet()));
        }
        return impossible ? ExitStatus.NEGATIVE : ExitStatus.SUCCESS;
    }

    private void learn(Run run, Consumer<String> traceOutput) {
        Trace teller = new Trace(RunSummary.narrator(run));
        while (run.result().isEmpty()) {
            Step step = run.advance();
            if (trace) {
                traceOutput.accept(teller.tell(step));
            }
        }
    }
}
