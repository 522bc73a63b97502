package belay.cli;

import belay.api.StoppedException;
import belay.api.TimeLimit;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command's time limit, and the words for work that has reached a limit. */
final class Timeout {
    private OptionalLong began = OptionalLong.empty();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stops with status 3 after this long.")
    private @Nullable Double seconds;

    /** Runs a block in the time that is left. The first call starts the clock. */
    <T> T limit(Supplier<T> block) {
        return share(1, block);
    }

    /** The same for work that leaves nothing when it is stopped. */
    <T> T insist(Supplier<T> block) {
        try {
            return limit(block);
        } catch (StoppedException e) {
            throw Refusal.stopped("stopped with no result: the work " + why(e.reason(), "") + ".");
        }
    }

    /** The same for work that writes a file. {@code work} names it. */
    <T> T writing(String work, Supplier<T> block) {
        try {
            return limit(block);
        } catch (StoppedException e) {
            String cause =
                    e.reason() == StoppedException.Reason.UNDECIDED ? e.getMessage() : work + " " + why(e.reason());
            throw Refusal.stopped("stopped with nothing written: " + cause + ".");
        }
    }

    /** Runs a block in an even share of the time that is left for this many. */
    <T> T share(int sharers, Supplier<T> block) {
        if (seconds == null) {
            return block.get();
        }
        if (!(seconds > 0)) {
            throw Refusal.error("--timeout must be a number of seconds above 0");
        }
        began = OptionalLong.of(began.orElseGet(System::nanoTime));
        double nanosLeft = seconds * 1e9 - (System.nanoTime() - began.getAsLong());
        return TimeLimit.within(Duration.ofNanos((long) (nanosLeft / sharers)), block);
    }

    /** What can follow "the check" or "the run". */
    String why(StoppedException.Reason reason) {
        return why(reason, "a shorter horizon, or ");
    }

    /** {@code lessWork} is the advice that comes before raising the limit. */
    private String why(StoppedException.Reason reason, String lessWork) {
        return switch (reason) {
            case CANCELLED -> "was interrupted";
            case OUT_OF_MEMORY -> "would run out of memory. Try " + lessWork + "more memory with java -Xmx";
            case TIME_LIMIT -> {
                BigDecimal given =
                        BigDecimal.valueOf(Objects.requireNonNull(seconds)).stripTrailingZeros();
                yield "reached the time limit of " + given.toPlainString() + " s. Try " + lessWork
                        + "a longer --timeout";
            }
            case UNDECIDED -> "settled nothing";
        };
    }
}
