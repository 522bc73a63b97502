package belay.api;

import belay.analysis.HandlerTrial;
import belay.io.figure.TextTable;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.io.result.Trace;
import belay.learn.CounterexampleHandler;
import belay.synthesis.Effort;
import belay.synthesis.Run;
import java.util.List;

/** What L* costs on one problem with each counterexample handler. */
public final class HandlerComparison implements Result {
    private final List<HandlerTrial> trials;

    /** One handler's run. If it was not {@code finished} in 400 iterations, the figures are those so far. */
    public record Row(
            String handler,
            boolean finished,
            int membershipQueries,
            int equivalenceQueries,
            int rows,
            int columns,
            int states) {}

    HandlerComparison(Run run) {
        trials = Worker.call(() -> HandlerTrial.allLike(run));
    }

    public List<Row> rows() {
        return trials.stream()
                .map(trial -> new Row(
                        trial.handler().name(),
                        trial.finished(),
                        trial.effort().membershipQueries(),
                        trial.effort().equivalenceQueries(),
                        trial.effort().rows(),
                        trial.effort().columns(),
                        trial.effort().states()))
                .toList();
    }

    static JsonObject json(CounterexampleHandler handler, Effort effort) {
        return new JsonObject()
                .text("handler", handler.name())
                .put("states", effort.states())
                .put("membershipQueries", effort.membershipQueries())
                .put("equivalenceQueries", effort.equivalenceQueries())
                .put("rows", effort.rows())
                .put("columns", effort.columns());
    }

    @Override
    public String toJson() {
        String rows = JsonOutput.lines(
                trials, trial -> json(trial.handler(), trial.effort()).put("finished", trial.finished()));
        return new JsonObject().put("handlers", rows).block();
    }

    @Override
    public String toString() {
        return String.join("\n", Trace.aligned(TextTable.ofHandlers(trials).rows()));
    }
}
