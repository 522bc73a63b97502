package belay.cli;

import belay.api.SolveResult;
import belay.api.StoppedException;
import belay.io.result.ResultJson;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description =
                "Finds the best controller for a query such as Rmax=?, and how far from the best of all it can be.")
final class SolveCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Saves the controller, as a supervisor that enables one action.")
    private @Nullable Path out;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description =
                    "Ends when the controller is within this share of the bound, by default 0.0001; or else after --timeout, by default 20 s, with the best so far.")
    private @Nullable Double precision;

    @Override
    public Integer call() {
        SolveResult found;
        try {
            found = timeout.limit(this::solve);
        } catch (StoppedException e) {
            if (terminal.wantsJson()) {
                terminal.json(ResultJson.ofNoController(), List.of());
            }
            throw Refusal.stopped("stopped with no controller: the search " + why(e) + ".");
        }
        Optional.ofNullable(out).ifPresent(found.controller()::save);
        terminal.print(found);
        return ExitStatus.SUCCESS;
    }

    private SolveResult solve() {
        Inputs inputs = load();
        Optional.ofNullable(out).ifPresent(inputs.model()::refuseToOverwrite);
        return inputs.onFirstFormula(read -> (precision == null ? read : read.withPrecision(precision)).solve());
    }
}
