package belay.api;

import belay.io.report.Handout;
import belay.io.text.Notation;
import belay.synthesis.Run;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One run of L*, whose steps are made as they are asked for and then kept. A call that is stopped loses nothing. Threads may share one. */
public final class LearningRun implements Iterable<Step> {
    private final Specification specification;
    private final Run run;

    LearningRun(Specification specification) {
        this.specification = specification;
        run = specification.settings().run(specification.formula());
        // This refuses a formula with no step bound at once, and not at the first step.
        run.horizon();
    }

    /** The step with this index, counted from 0; nothing if the run ends before it. */
    public Optional<Step> step(int index) {
        if (index < 0) {
            throw new BadInputException("steps are counted from 0, so there is no step " + index);
        }
        boolean exists = index < run.size() || work(() -> run.seek(index, step -> true) == index);
        return exists ? Optional.of(new Step(run, index)) : Optional.empty();
    }

    /** From the first step to the last, however many have been made. */
    @Override
    public Iterator<Step> iterator() {
        return Stream.iterate(0, index -> index + 1)
                .map(this::step)
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .iterator();
    }

    /** Makes the steps that are left. */
    public SynthesisResult finish() {
        work(run::finish);
        return SynthesisResult.of(specification, run);
    }

    /**
     * Writes the whole run as a handout, in a file that ends in {@code .html} or {@code .tex}.
     *
     * @param worksheet blanks the cells and the answers, and adds a key
     */
    public void saveHandout(Path file, boolean worksheet) {
        Handout.Format format = formatOf(file);
        specification.model().refuseToOverwrite(file);
        Worker.write(file, work(() -> Handout.of(run, Notation.of(run), format, worksheet)));
    }

    static Handout.Format formatOf(Path file) {
        return Handout.Format.byExtension(file.toString())
                .orElseThrow(() -> new BadInputException(file + ": error: its extension must be .html or .tex"));
    }

    /** The lock is taken by the worker, so that one which was stopped and has not yet ended is waited for. */
    private <T> T work(Supplier<T> job) {
        return specification.call(() -> {
            synchronized (run) {
                return job.get();
            }
        });
    }
}
