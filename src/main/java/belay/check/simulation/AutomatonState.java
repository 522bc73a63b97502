package belay.check.simulation;

import belay.check.Supervisor;
import belay.check.exact.Decision;
import belay.model.Alphabet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An automaton in one of its states. Two are equal if they are in the same state of one run's supervisor. */
record AutomatonState(Supervisor supervisor, Alphabet alphabet, int step, int state) implements SupervisorState {
    @Override
    public Decision observe(int observation) {
        boolean governs = step < supervisor.horizon();
        return new Decision() {
            @Override
            public List<Integer> enabled() {
                return alphabet.choices(observation).stream()
                        .filter(symbol -> !governs || supervisor.dfa().enables(state, symbol))
                        .map(alphabet::action)
                        .toList();
            }

            @Override
            public SupervisorState take(int action) {
                if (!governs) {
                    return AutomatonState.this;
                }
                int symbol = alphabet.symbol(observation, action).orElseThrow();
                return new AutomatonState(
                        supervisor,
                        alphabet,
                        supervisor.isForever() ? 0 : step + 1,
                        supervisor.dfa().next(state, symbol));
            }
        };
    }

    /** Hashing the whole automaton at every step would cost more than the step. */
    @Override
    public int hashCode() {
        return 31 * step + state;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // So would comparing it.
    public boolean equals(@Nullable Object other) {
        return other instanceof AutomatonState that
                && supervisor.dfa() == that.supervisor.dfa()
                && step == that.step
                && state == that.state;
    }
}
