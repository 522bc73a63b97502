package belay.api;

import belay.analysis.exercise.Exercises;
import belay.io.report.Handout;
import belay.io.report.Worksheets;
import belay.pctl.Formula;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Fresh small problems that need a supervisor and have round numbers, one for each seed. */
public final class Coursework {
    private final Exercises exercises;

    /** In each, this oracle objects at least once: P, B or S. Its run has at most so many iterations. */
    public Coursework(char oracle, int mostIterations) {
        exercises = BadInputException.refusing(() -> new Exercises(Character.toUpperCase(oracle), mostIterations));
    }

    /** Its first formula is the task. */
    public Model exercise(long seed) {
        Formula formula = Worker.call(() -> exercises.make(seed))
                .orElseThrow(() -> new BadInputException("error: " + exercises.failure()));
        return new Model(formula.dynamics(), Provenance.made(List.of()));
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
        Map<String, String> files = BadInputException.refusing(() -> Worker.call(
                () -> Worksheets.of(exercises, firstSeed, count, latex ? Handout.Format.LATEX : Handout.Format.HTML)));
        return Worker.waiting(() -> Worksheets.write(files, folder, warnings));
    }
}
