package belay.synthesis;

import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.synthesis.shield.ShieldedLoop;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** A model, a supervisor of either kind and a controller, ready to be simulated. For one thread. */
public final class SupervisedLoop {
    private final Function<Random, ClosedLoop.Episode> once;
    private final BiFunction<Integer, Long, Count> often;

    /** Many runs, and the exact probability if that is within reach. */
    public record Count(ClosedLoop.Tally tally, Optional<BigFraction> exact) {}

    private SupervisedLoop(Function<Random, ClosedLoop.Episode> once, BiFunction<Integer, Long, Count> often) {
        this.once = once;
        this.often = often;
    }

    /**
     * Counts the objective of a checker. A small shield is written out, so that its worst and safest policies are the true ones.
     *
     * @param sampling has POMCP find those policies under an automaton
     */
    public static SupervisedLoop of(
            ExactChecker checker, Supervision supervision, ClosedLoop.Driver driver, Optional<Sampling> sampling) {
        Optional<Supervisor> automaton = supervision.asAutomaton();
        if (automaton.isPresent()) {
            ClosedLoop loop = sampling.isPresent()
                    ? ClosedLoop.sampled(checker, automaton.get(), driver, sampling.get())
                    : ClosedLoop.of(checker, automaton.get(), driver);
            return new SupervisedLoop(
                    loop::run, (runs, seed) -> new Count(loop.simulate(runs, seed), Optional.of(loop.probability())));
        }
        ShieldedLoop loop = new ShieldedLoop(
                ((Supervision.ByShield) supervision).shield(),
                checker.beliefs().dynamics(),
                checker.beliefs().objective(),
                driver);
        return new SupervisedLoop(loop::run, (runs, seed) -> new Count(loop.simulate(runs, seed), Optional.empty()));
    }

    public ClosedLoop.Episode run(Random random) {
        return once.apply(random);
    }

    public Count count(int runs, long seed) {
        return often.apply(runs, seed);
    }
}
