package belay.check.simulation;

import static java.util.stream.Collectors.joining;

import belay.check.Supervisor;
import belay.check.product.BeliefSupport;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A supervisor beside a running system: it is told each observation, says what is enabled, and is told the action taken. A
 * call that makes no sense is refused with a message for the user, and changes nothing. For one thread at a time.
 */
public final class Monitor {
    private final ProductPomdp model;
    private final Alphabet alphabet;
    private final SupervisorState start;
    private final int horizon;
    private final Map<String, Integer> observations = new HashMap<>();
    private SupervisorState supervisor;
    private long step;

    /** What can be seen next, whether or not the formula is decided. Earlier ones are not kept, so a run takes constant memory. */
    private List<BeliefSupport> possible = List.of();

    private @Nullable Pending pending;

    /** An observation that awaits its action. */
    private record Pending(BeliefSupport support, SupervisorState.Decision decision) {}

    /** A call was refused. */
    public static final class Misuse extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Misuse(String message) {
            super(message);
        }
    }

    /** {@code horizon} may be {@link Supervisor#FOREVER}. */
    public Monitor(Dynamics dynamics, SupervisorState start, int horizon) {
        model = ProductPomdp.ofModel(dynamics, () -> {});
        this.start = start;
        this.horizon = horizon;
        alphabet = dynamics.alphabet();
        alphabet.observations().forEach(name -> observations.put(name, observations.size()));
        supervisor = start;
        reset();
    }

    /** Goes back to before the first observation. */
    public void reset() {
        supervisor = start;
        step = 0;
        pending = null;
        possible = BeliefSupport.initial(model);
    }

    /** How many actions have been taken. */
    public long step() {
        return step;
    }

    /**
     * The names of the actions that are enabled on an observation, in the model's order.
     *
     * @throws Misuse if it is unknown, cannot occur, comes out of turn or lies past the horizon
     */
    public List<String> observe(String name) {
        if (pending != null) {
            throw new Misuse("an action must be taken before the next observation");
        }
        requireBeforeHorizon();
        Integer observation = observations.get(name);
        if (observation == null) {
            throw new Misuse("there is no observation \"" + name + "\"" + Spelling.hint(name, alphabet.observations()));
        }
        Optional<BeliefSupport> support = possible.stream()
                .filter(own -> own.observation() == observation)
                .findFirst();
        if (support.isEmpty()) {
            Stream<String> first = model.firstObservations().stream().map(alphabet.observations()::get);
            throw new Misuse("the observation \"" + name + "\" cannot occur "
                    + (step > 0
                            ? "after this history"
                            : "at the start, where there can be: " + first.collect(joining(", "))));
        }
        SupervisorState.Decision decision = supervisor.observe(observation);
        pending = new Pending(support.get(), decision);
        return names(decision.enabled());
    }

    /**
     * Notes the action that the controller has taken.
     *
     * @throws Misuse if it is unknown, disabled or out of turn
     */
    public void take(String name) {
        requireBeforeHorizon();
        Pending awaiting = pending;
        if (awaiting == null) {
            throw new Misuse("an observation must come before an action");
        }
        int action = alphabet.actions().indexOf(name);
        if (action < 0) {
            throw new Misuse("there is no action \"" + name + "\"" + Spelling.hint(name, alphabet.actions()));
        }
        List<Integer> enabled = awaiting.decision().enabled();
        if (!enabled.contains(action)) {
            int seen = awaiting.support().observation();
            String cause = alphabet.symbol(seen, action).isPresent() ? "disabled" : "not offered on this observation";
            String rest = enabled.isEmpty()
                    ? "the supervisor blocks here"
                    : "enabled are: " + String.join(", ", names(enabled));
            throw new Misuse("the action \"" + name + "\" is " + cause + "; " + rest);
        }
        supervisor = awaiting.decision().take(action);
        possible = awaiting.support().successors(model, action);
        pending = null;
        step++;
    }

    private void requireBeforeHorizon() {
        if (horizon != Supervisor.FOREVER && step >= horizon) {
            throw new Misuse("the supervisor's horizon of " + horizon + " is reached; reset to start a new run");
        }
    }

    private List<String> names(List<Integer> actions) {
        return actions.stream().map(alphabet.actions()::get).toList();
    }
}
