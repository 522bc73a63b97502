package belay.cli;

import static java.util.Objects.requireNonNull;

import belay.check.Sampling;
import belay.io.TextFile;
import belay.io.report.Handout;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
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
    private BanStrategy strategy = BanStrategy.TWINS;

    @Mixin
    private SamplingOptions options;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Handout.Format format = Handout.Format.byExtension(out.toString())
                .orElseThrow(
                        () -> new Refusal(ExitStatus.BAD_INPUT, out + ": error: its extension must be .html or .tex"));
        Optional<Sampling> sampling = options.sampling(terminal);
        job.input().willWrite(out);
        AtomicReference<Run> told = new AtomicReference<>();
        job.run(terminal, formula -> {
                    Run run = new Run(formula, strategy, sampling);
                    TextFile.write(
                            out,
                            Handout.of(
                                    run,
                                    new Notation(formula.dynamics().alphabet(), false, Numbers.DECIMALS),
                                    format,
                                    worksheet));
                    told.set(run);
                })
                .ifPresent(why -> {
                    throw new Refusal(ExitStatus.STOPPED, "stopped with nothing written: the run " + why + ".");
                });
        Run run = requireNonNull(told.get());
        Synthesised found = Synthesised.of(run).despiteRoundedRows(terminal);
        if (job.wantsJson()) {
            terminal.json(SynthesisJson.of(found, false));
        }
        return switch (run.finish().outcome()) {
            case FOUND, ALL_ALLOWED -> ExitStatus.SUCCESS;
            case IMPOSSIBLE -> ExitStatus.NEGATIVE;
            case UNDECIDED -> ExitStatus.STOPPED;
        };
    }
}
