package belay.api;

import belay.io.json.LineProtocol;
import belay.model.Dynamics;
import belay.synthesis.Supervision;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A supervisor beside a running system: it is told each observation, says what is enabled, and is told the action taken. A
 * call that makes no sense throws a {@link BadInputException}, and changes nothing. For one thread at a time.
 */
public final class Monitor {
    private final belay.check.simulation.Monitor monitor;

    Monitor(Dynamics dynamics, Supervision supervision) {
        monitor = new belay.check.simulation.Monitor(
                dynamics, supervision.start(dynamics.alphabet()), supervision.horizon());
    }

    /**
     * The actions that are enabled on an observation, in the model's order. A model that starts from a distribution is first
     * told {@code init}.
     *
     * @throws BadInputException if it is unknown, cannot occur, comes out of turn or lies past the horizon
     */
    public List<String> observe(String observation) {
        return decide(() -> monitor.observe(observation));
    }

    /**
     * Notes the action that the controller has taken.
     *
     * @throws BadInputException if it is unknown, disabled or out of turn
     */
    public void take(String action) {
        decide(() -> {
            monitor.take(action);
            return action;
        });
    }

    /** How many actions have been taken. */
    public long step() {
        return monitor.step();
    }

    /** Goes back to before the first observation. */
    public void reset() {
        monitor.reset();
    }

    /** A decision takes microseconds and little stack, so it is made on the caller's thread. */
    private static <T> T decide(Supplier<T> decision) {
        try {
            return decision.get();
        } catch (belay.check.simulation.Monitor.Misuse e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        } catch (belay.check.StoppedException e) {
            throw new StoppedException(
                    StoppedException.Reason.valueOf(e.reason().name()), null);
        }
    }

    /**
     * Speaks the protocol of {@code belay run}: each line of JSON gets one in answer.
     *
     * @param answers is given each answer, on another thread, and returns whether to go on
     * @return how many requests were answered, once they have ended or {@code answers} has had enough
     */
    public long serve(Reader requests, Predicate<String> answers) {
        return Worker.call(() -> {
            try {
                return new LineProtocol(monitor).serve(requests, answers);
            } catch (IOException e) {
                throw new BadInputException("error: the requests cannot be read: " + e.getMessage());
            }
        });
    }
}
