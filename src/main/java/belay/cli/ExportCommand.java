package belay.cli;

import belay.api.Supervisor;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay export}. */
@Command(
        name = "export",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description =
                "Writes a supervisor as code, a table, a figure, or rules in words. Its own formula is used unless --spec gives another.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Job job;

    @Mixin
    private SupervisorOption supervisor;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Ends in .py, .c, .java, .csv, .dot, .svg, .tex or .txt.")
    private @Nullable Path out;

    @Option(
            names = "--prefix",
            paramLabel = "NAME",
            description = "Begins every name in a .c file, so that several exports link into one program.")
    private String prefix = "";

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        Path target = out;
        if (target == null || !supervisor.isGiven()) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    "error: export needs --supervisor FILE, which synth --out writes, and --out FILE");
        }
        return Writing.of(target, "the export", job.timeout(), job.wantsJson(), terminal, () -> {
            Inputs inputs = job.load(terminal, supervisor.read(terminal));
            Supervisor given = inputs.supervisor().orElseThrow();
            return (job.hasOwnFormula() ? inputs : inputs.withTheSupervisorsFormula())
                    .onFirstFormula(terminal, read -> given.export(read, target, prefix));
        });
    }
}
