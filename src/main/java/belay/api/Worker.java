package belay.api;

import belay.analysis.Attempt;
import belay.analysis.Limit;
import belay.io.FileException;
import belay.io.TextFile;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Does a caller's work under its {@link TimeLimit}, and turns every way in which it can end into this package's terms. */
final class Worker {
    private Worker() {}

    /** On a thread with a deep stack. Throws a {@link StoppedException} unless the job comes to its end. */
    static <T> T call(Supplier<T> job) {
        Attempt<T> done = attempt(job);
        return done.result()
                .orElseThrow(() -> new StoppedException(reason(done.limit().orElseThrow()), null));
    }

    /** The same, where reaching a limit is no failure. Being cancelled throws. */
    static <T> Attempt<T> attempt(Supplier<T> job) {
        return waiting(() -> Attempt.of(TimeLimit.left(), job));
    }

    /** For a call that does its work on threads of its own, and waits for them. */
    static <T> T waiting(Supplier<T> call) {
        try {
            return call.get();
        } catch (belay.check.StoppedException e) {
            throw new StoppedException(StoppedException.Reason.CANCELLED, null);

        } catch (FileException e) {
            throw BadInputException.of(e);
        }
    }

    static StoppedException.Reason reason(Limit limit) {
        return limit == Limit.TIME ? StoppedException.Reason.TIME_LIMIT : StoppedException.Reason.OUT_OF_MEMORY;
    }

    /** On the caller's thread, so that nothing is written once a call has been stopped. */
    static void write(Path file, String text) {
        try {
            TextFile.write(file, text);
        } catch (FileException e) {
            throw BadInputException.of(e);
        }
    }
}
