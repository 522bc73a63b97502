package belay.cli;

import belay.api.Ban;
import belay.api.LearningRun;
import belay.api.StoppedException;
import belay.api.SynthesisResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay report}. */
@Command(
        name = "report",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Writes the whole learning run as a handout.")
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "Ends in .html or .tex.")
    private Path out = Path.of("");

    @Option(names = "--worksheet", description = "Blanks the cells and the answers, and adds a key.")
    private boolean worksheet;

    @Option(names = "--ban", paramLabel = "twins|single|riskier", description = "As for synth.")
    private Ban ban = Ban.TWINS;

    @Mixin
    private HandlerOption handler;

    @Mixin
    private SamplingOptions options;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        SynthesisResult found;
        try {
            found = job.timeout().limit(() -> report(terminal)).finish();
        } catch (StoppedException e) {
            // A run that settles nothing still has its handout.
            found = (SynthesisResult) e.partial()
                    .orElseThrow(() -> new Refusal(
                            ExitStatus.STOPPED, "stopped with nothing written: the run " + job.why(e) + "."));
        }
        found.warnings().forEach(terminal::warn);
        if (job.wantsJson()) {
            terminal.json(found.toJson(), List.of());
        }
        return switch (found.outcome()) {
            case FOUND, ALL_ALLOWED -> ExitStatus.SUCCESS;
            case IMPOSSIBLE -> ExitStatus.NEGATIVE;
            case STOPPED -> ExitStatus.STOPPED;
        };
    }

    private LearningRun report(Terminal terminal) {
        return job.load(terminal, Optional.empty()).onFirstFormula(terminal, read -> {
            LearningRun run = options.applyTo(read, terminal)
                    .withBan(ban)
                    .withHandler(handler.name())
                    .learn();
            run.saveHandout(out, worksheet);
            return run;
        });
    }
}
