package belay.cli;

import belay.api.Ban;
import belay.api.LearningRun;
import belay.api.StoppedException;
import belay.api.SynthesisResult;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "report", description = "Writes the whole learning run as a handout.")
final class ReportCommand extends ModelCommand {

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
        SynthesisResult found;
        try {
            found = timeout.limit(this::report).finish();
        } catch (StoppedException e) {
            // A run that settles nothing still has its handout.
            found = (SynthesisResult) e.partial()
                    .orElseThrow(() -> Refusal.stopped("stopped with nothing written: the run " + why(e) + "."));
        }
        found.warnings().forEach(terminal::warn);
        if (terminal.wantsJson()) {
            terminal.json(found.toJson(), List.of());
        }
        return switch (found.outcome()) {
            case FOUND, ALL_ALLOWED -> ExitStatus.SUCCESS;
            case IMPOSSIBLE -> ExitStatus.NEGATIVE;
            case STOPPED -> ExitStatus.STOPPED;
        };
    }

    private LearningRun report() {
        return load().onFirstFormula(read -> {
            LearningRun run = options.applyTo(read, terminal)
                    .withBan(ban)
                    .withHandler(handler.name())
                    .learn();
            run.saveHandout(out, worksheet);
            return run;
        });
    }
}
