package belay.synthesis;

import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.Unrolling;
import java.util.List;
import java.util.Optional;

/** A supervisor of either kind. */
public sealed interface Supervision {
    /** Before the first observation. */
    SupervisorState start(Alphabet alphabet);

    /** The decisions that it governs, which may be {@link Supervisor#FOREVER}. */
    int horizon();

    /** One that is written out in full. */
    record ByAutomaton(Supervisor supervisor) implements Supervision {
        @Override
        public SupervisorState start(Alphabet alphabet) {
            return supervisor.start(alphabet);
        }

        @Override
        public int horizon() {
            return supervisor.horizon();
        }
    }

    /** One that is computed as the run goes. */
    record ByShield(Shield shield) implements Supervision {
        @Override
        public SupervisorState start(Alphabet alphabet) {
            return shield.start();
        }

        @Override
        public int horizon() {
            return shield.horizon();
        }
    }

    /** The very same supervisor as an automaton, unless it is a shield with too many histories for that. */
    default Optional<Supervisor> asAutomaton() {
        return this instanceof ByShield proved
                ? Unrolling.exactly(proved.shield())
                : Optional.of(((ByAutomaton) this).supervisor());
    }

    /**
     * The loop that counts a checker's objective. A small shield is written out, so that its worst and safest policies are the
     * true ones.
     *
     * @param sampling has POMCP find those policies under an automaton
     */
    default ClosedLoop loop(ExactChecker checker, ClosedLoop.Driver driver, Optional<Sampling> sampling) {
        return asAutomaton()
                .map(automaton -> sampling.map(settings -> ClosedLoop.sampled(checker, automaton, driver, settings))
                        .orElseGet(() -> ClosedLoop.of(checker, automaton, driver)))
                .orElseGet(() -> ((ByShield) this).shield().loop(checker.pomdp(), driver));
    }

    /** The actions that are disabled on an observation after a history; none if it does not allow that history. */
    default List<Integer> disabled(Alphabet alphabet, Word history, int observation) {
        SupervisorState state = start(alphabet);
        for (int symbol : history.symbols().toArray()) {
            SupervisorState.Decision decision = state.observe(alphabet.observation(symbol));
            if (!decision.enabled().contains(alphabet.action(symbol))) {
                return List.of();
            }
            state = decision.take(alphabet.action(symbol));
        }
        List<Integer> enabled = state.observe(observation).enabled();
        return alphabet.choices(observation).stream()
                .map(alphabet::action)
                .filter(action -> !enabled.contains(action))
                .toList();
    }
}
