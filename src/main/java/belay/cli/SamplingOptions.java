package belay.cli;

import belay.check.Sampling;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of checker. */
final class SamplingOptions {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);

    @Option(
            names = "--checker",
            paramLabel = "exact|pomcp",
            description = "POMCP only estimates. The default is exact.")
    private Checker checker = Checker.EXACT;

    @Option(names = "--simulations", paramLabel = "N", description = "For each POMCP search; by default 100000.")
    private @Nullable Integer simulations;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "For shields, POMCP and simulation. The same seed gives the same result; by default 1.")
    private long seed = 1;

    private long lastReport = System.nanoTime();

    private enum Checker {
        EXACT,
        POMCP
    }

    long seed() {
        return seed;
    }

    /** Nothing for the exact checker. A long search reports its progress. */
    Optional<Sampling> sampling(Terminal terminal) {
        if (simulations != null && (simulations < 1 || checker == Checker.EXACT)) {
            throw new Refusal(
                    ExitStatus.BAD_INPUT,
                    simulations < 1
                            ? "error: --simulations must be 1 or more"
                            : "error: --simulations needs --checker pomcp");
        }
        int count = simulations == null ? Sampling.USUAL_SIMULATIONS : simulations;
        return Optional.of(new Sampling(count, seed, sample -> {
                    if (System.nanoTime() - lastReport > QUIET_NANOS) {
                        lastReport = System.nanoTime();
                        terminal.message(String.format(
                                Locale.ROOT,
                                "POMCP, %s policy: %d of %d simulations, about %.4f",
                                sample.worst() ? "worst" : "safest",
                                sample.simulations(),
                                count,
                                sample.probability()));
                    }
                }))
                .filter(unused -> checker == Checker.POMCP);
    }
}
