package belay.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What came of work that had only so long.
 *
 * @param result the last that it told, even if it was then stopped
 * @param limit what stopped it; nothing if it came to its end
 */
public record Attempt<T>(Optional<T> result, Optional<Limit> limit) {
    /** Runs a job as a {@link Task}, and waits for it. */
    public static <T> Attempt<T> of(Duration time, Supplier<T> job) {
        return improving(time, tell -> tell.accept(job.get()));
    }

    /** The same for a job that tells ever better results. */
    static <T> Attempt<T> improving(Duration time, Consumer<Consumer<T>> job) {
        AtomicReference<T> latest = new AtomicReference<>();
        Optional<Limit> limit = new Task(() -> job.accept(latest::set)).await(time);
        return new Attempt<>(Optional.ofNullable(latest.get()), limit);
    }
}
