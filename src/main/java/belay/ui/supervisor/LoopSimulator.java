package belay.ui.supervisor;

import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.Supervisor;
import belay.model.Dynamics;
import belay.shield.ShieldedLoop;
import belay.shield.Unrolling;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/** A model, a supervisor and a controller, ready to be simulated. For one thread. */
interface LoopSimulator {
    /** Many runs, and the exact probability if that is within reach. */
    record Count(ClosedLoop.Tally tally, Optional<BigFraction> exact) {}

    ClosedLoop.Episode run(Random random);

    Count count(int runs, long seed);

    static LoopSimulator of(ClosedLoop loop) {
        return new LoopSimulator() {
            @Override
            public ClosedLoop.Episode run(Random random) {
                return loop.run(random);
            }

            @Override
            public Count count(int runs, long seed) {
                return new Count(loop.simulate(runs, seed), Optional.of(loop.probability()));
            }
        };
    }

    /** A small shield is written out, so that its worst and safest policies are the true ones. */
    static LoopSimulator of(CheckedShield checked, ClosedLoop.Driver driver) {
        Dynamics dynamics = checked.formula().dynamics();
        Optional<Supervisor> automaton = Unrolling.exactly(checked.shield());
        if (automaton.isPresent()) {
            return of(ClosedLoop.of(new ExactChecker(dynamics, checked.objective()), automaton.get(), driver));
        }
        ShieldedLoop loop = new ShieldedLoop(checked.shield(), dynamics, checked.objective(), driver);
        return new LoopSimulator() {
            @Override
            public ClosedLoop.Episode run(Random random) {
                return loop.run(random);
            }

            @Override
            public Count count(int runs, long seed) {
                return new Count(loop.simulate(runs, seed), Optional.empty());
            }
        };
    }
}
