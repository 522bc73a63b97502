package belay.cli;

import belay.api.Coursework;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "exercise", description = "Writes a fresh problem for each student, with its worksheet and its key.")
final class ExerciseCommand implements Callable<Integer> {

    @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "Where the files go.")
    private Path out = Path.of("");

    @Option(names = "--count", paramLabel = "N", description = "The number of exercises; by default 1.")
    private @Nullable Integer count;

    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description =
                    "Makes one exercise for each name in this table, as a spreadsheet saves it. Implies --same-length.")
    private @Nullable Path roster;

    @Option(
            names = "--column",
            paramLabel = "HEADING",
            description = "The roster's column of names, by its heading or its number. By default it is guessed.")
    private @Nullable String column;

    @Option(names = "--plain", description = "Makes exercises in plain L*.")
    private boolean plain;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of the first exercise, by default 1. Each further one adds 1.")
    private long seed = 1;

    @Option(
            names = "--oracle",
            paramLabel = "P|B|S",
            description = "An oracle that must find a counterexample; by default S.")
    private @Nullable Character oracle;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The most iterations that a run may take; by default 4.")
    private int iterations = 4;

    @Option(names = "--same-length", description = "Makes every run take exactly that many iterations.")
    private boolean sameLength;

    @Option(names = "--latex", description = "Writes LaTeX in place of HTML.")
    private boolean latex;

    @Mixin
    private Timeout timeout;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        refuseWhatConflicts();
        Coursework any =
                plain ? Coursework.plain(iterations) : new Coursework(oracle == null ? 'S' : oracle, iterations);
        Coursework work = sameLength || roster != null ? any.withSameLength() : any;
        Consumer<String> kept = warning -> terminal.warn(out + ": warning: " + warning);
        timeout.writing(
                "the search",
                () -> roster == null
                        ? work.saveWorksheets(out, seed, count == null ? 1 : count, latex, kept)
                        : work.saveWorksheets(out, seed, students(roster), latex, kept));
        return terminal.written(out, List.of());
    }

    private List<String> students(Path file) {
        Consumer<String> assumed = warning -> terminal.warn(file + ": warning: " + warning);
        return column == null ? Coursework.readRoster(file, assumed) : Coursework.readRoster(file, column, assumed);
    }

    private void refuseWhatConflicts() {
        if (roster != null && count != null) {
            throw Refusal.error("--roster makes one exercise for each name, so it takes no --count");
        }
        if (roster == null && column != null) {
            throw Refusal.error("--column names a column of the --roster, and there is none");
        }
        if (plain && oracle != null) {
            throw Refusal.error("plain L* has a teacher in place of the oracles, so --plain takes no --oracle");
        }
    }
}
