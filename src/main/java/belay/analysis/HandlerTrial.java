package belay.analysis;

import belay.learn.CounterexampleHandler;
import belay.learn.Handlers;
import belay.synthesis.Effort;
import belay.synthesis.Run;
import java.util.List;

/** One counterexample handler, tried for comparing it with the others. It is given up after {@link MethodTrial#MOST_ITERATIONS}. */
public record HandlerTrial(CounterexampleHandler handler, Effort effort, boolean finished) {
    /** Tries each on the problem of a run, which is left as it is. */
    public static List<HandlerTrial> allLike(Run run) {
        return Handlers.ALL.stream().map(handler -> of(run.afresh(handler))).toList();
    }

    private static HandlerTrial of(Run run) {
        run.seek(0, step -> step.iteration() > MethodTrial.MOST_ITERATIONS);
        return new HandlerTrial(run.handler(), run.effort(), run.isOver());
    }
}
