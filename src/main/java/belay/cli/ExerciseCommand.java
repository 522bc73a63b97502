package belay.cli;

import belay.api.Coursework;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code belay exercise}. */
@Command(
        name = "exercise",
        mixinStandardHelpOptions = true,
        versionProvider = BelayCommand.Version.class,
        sortOptions = false,
        description = "Writes a fresh problem for each student, with its worksheet and its key.")
final class ExerciseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "Where the files go.")
    private Path out = Path.of("");

    @Option(names = "--count", paramLabel = "N", description = "The number of exercises; by default 1.")
    private int count = 1;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the first exercise, by default 1. Each further one adds 1.")
    private long seed = 1;

    @Option(
            names = "--oracle",
            paramLabel = "P|B|S",
            description = "An oracle that must find a counterexample; by default S.")
    private char oracle = 'S';

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The most iterations that a run may take; by default 4.")
    private int iterations = 4;

    @Option(names = "--latex", description = "Writes LaTeX in place of HTML.")
    private boolean latex;

    @Mixin
    private Timeout timeout;

    @Mixin
    private JsonOption json;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        return Writing.of(out, "the search", timeout, json.isSet(), terminal, () -> {
            new Coursework(oracle, iterations)
                    .saveWorksheets(out, seed, count, latex, warning -> terminal.warn(out + ": warning: " + warning));
            return List.of();
        });
    }
}
