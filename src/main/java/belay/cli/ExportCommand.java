package belay.cli;

import belay.api.Supervisor;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description =
                "Writes a supervisor as code, a table, a figure, or rules in words. Its own formula is used unless --spec gives another.")
final class ExportCommand extends ModelCommand {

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
        Path target = out;
        if (target == null || !supervisor.isGiven()) {
            throw Refusal.error("export needs --supervisor FILE, which synth --out writes, and --out FILE");
        }
        return terminal.written(target, timeout.writing("the export", () -> {
            Inputs inputs = load(supervisor.read(terminal));
            Supervisor given = inputs.supervisor().orElseThrow();
            return (formula.isGiven() ? inputs : inputs.withTheSupervisorsFormula())
                    .onFirstFormula(read -> given.export(read, target, prefix));
        }));
    }
}
