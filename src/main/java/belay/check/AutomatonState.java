package belay.check;

import belay.check.exact.Decision;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An automaton in one of its states. Two are equal if they are in the same state of one run's supervisor. */
record AutomatonState(Supervisor supervisor, Alphabet alphabet, int step, int state) implements SupervisorState {
    @Override
    public Decision observe(int observation) {
        List<Integer> enabled = supervisor.enabled(alphabet, step, state, observation);
        List<Integer> actions = new ArrayList<>(enabled.size());
        enabled.forEach(symbol -> actions.add(alphabet.action(symbol)));
        return new Decision() {
            @Override
            public List<Integer> enabled() {
                return actions;
            }

            @Override
            public SupervisorState take(int action) {
                if (step >= supervisor.horizon()) {
                    return AutomatonState.this;
                }
                int symbol = enabled.get(actions.indexOf(action));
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
    @SuppressWarnings("ReferenceEquality") // Comparing the automata would be as slow as hashing them.
    public boolean equals(@Nullable Object other) {
        return other instanceof AutomatonState that
                && supervisor.dfa() == that.supervisor.dfa()
                && step == that.step
                && state == that.state;
    }
}
