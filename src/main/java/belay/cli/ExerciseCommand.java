package belay.cli;

import belay.api.Coursework;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "exercise", description = "Writes a fresh problem for each student, with its worksheet and its key.")
final class ExerciseCommand implements Callable<Integer> {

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
    private Terminal terminal;

    @Override
    public Integer call() {
        Consumer<String> kept = warning -> terminal.warn(out + ": warning: " + warning);
        timeout.writing(
                "the search", () -> new Coursework(oracle, iterations).saveWorksheets(out, seed, count, latex, kept));
        return terminal.written(out, List.of());
    }
}
