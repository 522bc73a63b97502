package belay.api;

import belay.analysis.exercise.Exercise;
import belay.analysis.exercise.Exercises;
import belay.io.report.Handout;
import belay.io.report.Roster;
import belay.io.report.Worksheets;
import belay.model.Dynamics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Fresh small problems, one for each seed: languages, or models that need a supervisor and have round numbers. */
public final class Coursework {
    private final Exercises exercises;

    /** In each, this oracle objects at least once: P, B or S. Its run has at most so many iterations. */
    public Coursework(char oracle, int mostIterations) {
        this(BadInputException.refusing(
                () -> new Exercises(Character.toUpperCase(oracle), mostIterations, false, false)));
    }

    private Coursework(Exercises exercises) {
        this.exercises = exercises;
    }

    /** Exercises in plain L*, whose runs have at most so many iterations. */
    public static Coursework plain(int mostIterations) {
        return new Coursework(BadInputException.refusing(() -> new Exercises('S', mostIterations, false, true)));
    }

    /** The same, where every run has exactly that many iterations. */
    public Coursework withSameLength() {
        return new Coursework(new Exercises(exercises.oracle(), exercises.iterations(), true, exercises.plain()));
    }

    /** The names in a table as a spreadsheet saves it. {@code warnings} is told what was assumed or left out. */
    public static List<String> readRoster(Path file, Consumer<String> warnings) {
        return readRoster(file, Optional.empty(), warnings);
    }

    /** The same, with the heading or the number of the column of names. */
    public static List<String> readRoster(Path file, String column, Consumer<String> warnings) {
        return readRoster(file, Optional.of(column), warnings);
    }

    private static List<String> readRoster(Path file, Optional<String> column, Consumer<String> warnings) {
        Roster roster = Worker.call(() -> Roster.read(file, column));
        roster.warnings().forEach(warnings);
        return roster.names();
    }

    /** Its first formula is the task. In plain L* it is a DFA, whose accepting states have the label {@code accept}. */
    public Model exercise(long seed) {
        Exercise made = BadInputException.refusing(() -> Worker.call(() -> exercises.make(seed)));
        return new Model(new Dynamics(made.model()), Provenance.made(List.of()));
    }

    /** Writes a model, a worksheet and a key for each seed from the first, in HTML or in LaTeX, and returns the files. A file
     * that is there with other content is kept under another name, such as {@code exercise-1-key.old-1.html}, with a warning to the
     * {@link System.Logger} named {@code belay}.
     */
    public List<Path> saveWorksheets(Path folder, long firstSeed, int count, boolean latex) {
        Consumer<String> log = warning -> System.getLogger("belay").log(System.Logger.Level.WARNING, warning);
        return saveWorksheets(folder, firstSeed, count, latex, log);
    }

    /** The same, where {@code warnings} is told of each file that is kept. */
    public List<Path> saveWorksheets(Path folder, long firstSeed, int count, boolean latex, Consumer<String> warnings) {
        return saveWorksheets(
                folder, firstSeed, BadInputException.refusing(() -> Worksheets.unnamed(count)), latex, warnings);
    }

    /** The same for students, whose names go into their files and the names of those. */
    public List<Path> saveWorksheets(
            Path folder, long firstSeed, List<String> students, boolean latex, Consumer<String> warnings) {
        Map<String, String> files = BadInputException.refusing(() -> Worker.call(() ->
                Worksheets.of(exercises, firstSeed, students, latex ? Handout.Format.LATEX : Handout.Format.HTML)));
        return Worker.waiting(() -> Worksheets.write(files, folder, warnings));
    }
}
