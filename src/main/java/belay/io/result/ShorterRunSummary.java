package belay.io.result;

import belay.analysis.ShorterRun;
import belay.check.simulation.Freedom;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import java.util.Optional;

/** What a shorter run of L* saves and what it costs. */
public final class ShorterRunSummary {
    private ShorterRunSummary() {}

    /** A sentence with no full stop, to follow the name of the strategy. {@code own} is the long run's result, once that is known. */
    public static String of(ShorterRun shorter, Optional<ShorterRun> own) {
        String length = "L* needs " + Prose.count(shorter.iterations(), "iteration")
                + own.map(known -> " in place of " + known.iterations()).orElse("");
        Optional<Freedom> before = own.flatMap(known -> known.solution().freedom());
        return length
                + shorter.solution().freedom().map(after -> cost(after, before)).orElse("");
    }

    private static String cost(Freedom after, Optional<Freedom> before) {
        String shown = Numbers.freedom(after);
        if (before.isEmpty()) {
            return ", and its supervisor has a freedom of " + shown;
        }
        if (shown.equals(Numbers.freedom(before.get()))) {
            return ", at the same freedom of " + shown;
        }
        return (after.value() < before.get().value()
                        ? ", but the freedom falls from "
                        : ", and the freedom rises from ")
                + Numbers.freedom(before.get()) + " to " + shown;
    }
}
