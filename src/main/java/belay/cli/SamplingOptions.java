package belay.cli;

import belay.api.Specification;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of checker. */
final class SamplingOptions {
    private static final int USUAL_SIMULATIONS = 100_000;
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

    /** Refuses options that contradict each other. */
    boolean usesPomcp() {
        if (simulations != null && (simulations < 1 || checker == Checker.EXACT)) {
            throw Refusal.error("--simulations " + (simulations < 1 ? "must be 1 or more" : "needs --checker pomcp"));
        }
        return checker == Checker.POMCP;
    }

    /** A long search reports its progress. */
    Specification applyTo(Specification specification, Terminal terminal) {
        Specification seeded = specification.withSeed(seed);
        if (!usesPomcp()) {
            return seeded;
        }
        return seeded.withPomcp(simulations == null ? USUAL_SIMULATIONS : simulations, line -> {
            if (System.nanoTime() - lastReport > QUIET_NANOS) {
                lastReport = System.nanoTime();
                terminal.message(line);
            }
        });
    }
}
