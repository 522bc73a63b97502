package belay.api;

import belay.analysis.Question;
import belay.analysis.Synthesis;
import belay.analysis.Task;
import belay.check.Sampling;
import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** How a specification is worked on. Each is filled in as it is made, and never changed after that. */
final class Settings {
    long seed = Synthesis.USUAL_SEED;

    /** Of each POMCP search; 0 for the exact checker. */
    int simulations;

    Consumer<String> progress = line -> {};
    Ban ban = Ban.TWINS;
    Optional<Consumer<Step>> steps = Optional.empty();
    Consumer<CheckResult> earlyVerdict = verdict -> {};
    double precision = Question.USUAL_PRECISION;
    CounterexampleHandler handler = Handlers.DEFAULT;
    boolean forecasts = true;
    Optional<Consumer<String>> shorterRuns = Optional.empty();

    Settings with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.seed = seed;
        copy.simulations = simulations;
        copy.progress = progress;
        copy.ban = ban;
        copy.steps = steps;
        copy.earlyVerdict = earlyVerdict;
        copy.precision = precision;
        copy.handler = handler;
        copy.forecasts = forecasts;
        copy.shorterRuns = shorterRuns;
        change.accept(copy);
        return copy;
    }

    Optional<Sampling> sampling() {
        return simulations == 0 ? Optional.empty() : Optional.of(new Sampling(simulations, seed, this::report));
    }

    private void report(Sampling.Sample sample) {
        String policy = sample.worst() ? "worst" : "safest";

        progress.accept(String.format(
                Locale.ROOT,
                "POMCP, %s policy: %d of %d simulations, about %.4f",
                policy,
                sample.simulations(),
                simulations,
                sample.probability()));
    }

    Run run(Formula formula) {
        return new Run(formula, BanStrategy.valueOf(ban.name()), sampling(), handler);
    }

    /** Does work with or without the forecast of its memory. */
    <T> T applyTo(Supplier<T> work) {
        return forecasts ? work.get() : Task.insisting(work);
    }

    static CounterexampleHandler handlerNamed(String name) {
        return BadInputException.refusing(() -> Handlers.named(name));
    }
}
