package belay.api;

import belay.check.Sampling;
import belay.check.unbounded.Approximation;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * How a specification is worked on.
 *
 * @param simulations of each POMCP search; nothing for the exact checker
 */
record Settings(
        long seed,
        OptionalInt simulations,
        Consumer<String> progress,
        Ban ban,
        Optional<Consumer<Step>> steps,
        double precision,
        CounterexampleHandler handler) {
    static final Settings DEFAULT = new Settings(
            1,
            OptionalInt.empty(),
            line -> {},
            Ban.TWINS,
            Optional.empty(),
            Approximation.USUAL_PRECISION,
            Handlers.DEFAULT);

    Optional<Sampling> sampling() {
        return simulations.stream()
                .mapToObj(count -> new Sampling(
                        count,
                        seed,
                        sample -> progress.accept(String.format(
                                Locale.ROOT,
                                "POMCP, %s policy: %d of %d simulations, about %.4f",
                                sample.worst() ? "worst" : "safest",
                                sample.simulations(),
                                count,
                                sample.probability()))))
                .findFirst();
    }

    Run run(Formula formula) {
        return new Run(formula, BanStrategy.valueOf(ban.name()), sampling(), handler);
    }

    static CounterexampleHandler handlerNamed(String name) {
        return BadInputException.refusing(() -> Handlers.named(name));
    }
}
