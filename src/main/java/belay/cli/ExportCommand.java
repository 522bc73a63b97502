package belay.cli;

import belay.api.Specification;
import belay.api.Supervisor;
import java.nio.file.Path;
import java.util.List;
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

    @Option(
            names = "--belief",
            paramLabel = "NAME",
            arity = "0..*",
            description =
                    "Draws the belief and each action's region instead, after this history: observations and actions in turn, ending in an observation. The file ends in .svg, .tex or .txt.")
    private @Nullable List<String> history;

    @Option(
            names = "--bound",
            paramLabel = "N",
            description = "With --belief, which of several bounds. The default is the longest.")
    private @Nullable Integer bound;

    @Override
    public Integer call() {
        Path target = out;
        if (target == null || !supervisor.isGiven()) {
            throw Refusal.error("export needs --supervisor FILE, which synth --out writes, and --out FILE");
        }
        if (history == null ? bound != null : !prefix.isEmpty()) {
            throw Refusal.error(history == null ? "--bound is only for --belief" : "--prefix is not for --belief");
        }
        return terminal.written(target, timeout.writing("the export", () -> {
            Inputs inputs = load(supervisor.read(terminal));
            Supervisor given = inputs.supervisor().orElseThrow();
            return (formula.isGiven() ? inputs : inputs.withTheSupervisorsFormula())
                    .onFirstFormula(read -> write(given, read, target));
        }));
    }

    private List<String> write(Supervisor given, Specification read, Path target) {
        if (history == null) {
            return given.export(read, target, prefix);
        }
        return (bound == null ? given.drawBelief(read, history) : given.drawBelief(read, history, bound)).save(target);
    }
}
