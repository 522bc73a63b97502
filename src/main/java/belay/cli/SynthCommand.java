package belay.cli;

import belay.check.Brackets;
import belay.check.Sampling;
import belay.io.TextFile;
import belay.io.json.SupervisorJson;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Result;
import belay.synthesis.Run;
import belay.synthesis.Step;
import belay.synthesis.Widening;
import java.nio.file.Path;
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
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Option(names = "--out", paramLabel = "FILE", description = "Saves the supervisor.")
    private @Nullable Path out;

    @Option(
            names = "--method",
            paramLabel = "lstar|direct",
            description = "Learns with L* (the default), or widens the safest policy with no table.")
    private Method method = Method.LSTAR;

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
        DIRECT
    }

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Optional<Sampling> sampling = options.sampling(terminal);
        if (sampling.isPresent() && (widen || method == Method.DIRECT)) {
            throw new Refusal(ExitStatus.BAD_INPUT, "error: --widen and --method direct need the exact checker");
        }
        Optional<String> stopped = job.run(terminal, formula -> {
            if (method == Method.DIRECT) {
                direct(formula);
            } else {
                learn(new Run(formula, strategy, sampling), job.wantsJson() ? terminal::message : terminal::result);
            }
        });
        Synthesised found = soFar.get();
        Optional<Brackets> brackets =
                stopped.filter(why -> found.range().isEmpty()).flatMap(why -> job.brackets());
        if (job.wantsJson()) {
            terminal.result(ResultJson.of(found, stopped.isPresent(), brackets));
        } else {
            found.formula().ifPresent(formula -> new RunSummary(found, formula, terminal).print(trace));
        }
        if (stopped.isPresent()) {
            throw new Refusal(
                    ExitStatus.STOPPED,
                    (found.result().isPresent()
                                    ? "stopped before the supervisor was widened: the work "
                                    : "stopped with no supervisor: the run ")
                            + stopped.get()
                            + (found.iterations().isEmpty() || found.result().isPresent()
                                    ? "."
                                    : ", or --method direct.")
                            + brackets.map(known -> "\n" + known.describe()).orElse(""));
        }
        return conclude(
                found.result().orElseThrow(),
                found.formula().orElseThrow().dynamics().alphabet(),
                terminal);
    }

    private int conclude(Result result, Alphabet alphabet, Terminal terminal) {
        if (result.outcome() == Result.Outcome.UNDECIDED) {
            throw new Refusal(
                    ExitStatus.STOPPED,
                    "stopped with no supervisor: POMCP found no policy that keeps the bound, which does not show that there is none. Try more --simulations, or --checker exact.");
        }
        boolean impossible = result.outcome() == Result.Outcome.IMPOSSIBLE;
        if (out != null && impossible) {
            terminal.message(out + " was not written, as no supervisor exists.");
        } else if (out != null) {
            TextFile.write(out, SupervisorJson.write(result.supervisor(), alphabet));
        }
        return impossible ? ExitStatus.NEGATIVE : ExitStatus.SUCCESS;
    }

    private void direct(Formula formula) {
        Widening widening = new Widening(formula);
        Synthesised begun = Synthesised.preprocessed(formula, widening);
        soFar = () -> begun;
        Synthesised done = begun.with(widening.direct());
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
            Synthesised widened = Synthesised.of(run).with(new Widening(run.formula()).widen(learned.supervisor()));
            soFar = () -> widened;
        }
    }
}
