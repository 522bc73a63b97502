package belay.check;

import belay.automaton.Dfa;
import belay.check.exact.Decision;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An automaton in one of its states. Two are equal if they are in the same state of one run.
 *
 * @param known by state and observation, with one more state for past the horizon. All states of a run share it, so
 *     that a simulated step makes no list. Threads may too: at worst an entry is made twice
 */
@SuppressWarnings("ArrayRecordComponent")
record AutomatonState(Supervisor supervisor, Alphabet alphabet, Enabled[][] known, int step, int state)
        implements SupervisorState {
    record Enabled(List<Integer> actions, int[] symbolByAction) {}

    /** Before the first decision. */
    AutomatonState(Supervisor supervisor, Alphabet alphabet) {
        this(supervisor, alphabet, new Enabled[supervisor.dfa().stateCount() + 1][], 0, Dfa.INITIAL);
    }

    private AutomatonState after(int symbol) {
        int next = supervisor.dfa().next(state, symbol);
        return new AutomatonState(supervisor, alphabet, known, supervisor.isForever() ? 0 : step + 1, next);
    }

    private Enabled enabled(int observation) {
        int row = step < supervisor.horizon() ? state : known.length - 1;
        Enabled[] byObservation = known[row];
        if (byObservation == null) {
            byObservation = new Enabled[alphabet.observations().size()];
            known[row] = byObservation;
        }
        Enabled enabled = byObservation[observation];
        if (enabled == null) {
            List<Integer> symbols = supervisor.enabled(alphabet, step, state, observation);
            int[] symbolByAction = new int[alphabet.actions().size()];
            symbols.forEach(symbol -> symbolByAction[alphabet.action(symbol)] = symbol);
            enabled = new Enabled(symbols.stream().map(alphabet::action).toList(), symbolByAction);
            byObservation[observation] = enabled;
        }
        return enabled;
    }

    @Override
    public Decision observe(int observation) {
        Enabled enabled = enabled(observation);
        return new Decision() {
            @Override
            public List<Integer> enabled() {
                return enabled.actions();
            }

            @Override
            public SupervisorState take(int action) {
                return step < supervisor.horizon() ? after(enabled.symbolByAction()[action]) : AutomatonState.this;
            }
        };
    }

    /** Hashing the whole automaton at every step would cost more than the step. */
    @Override
    public int hashCode() {
        return 31 * step + state;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AutomatonState that && known == that.known && step == that.step && state == that.state;
    }
}
