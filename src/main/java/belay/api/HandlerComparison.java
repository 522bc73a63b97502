package belay.api;

import belay.analysis.HandlerTrial;
import belay.io.figure.TextTable;
import belay.io.json.JsonOutput;
import belay.io.result.Trace;
import belay.learn.CounterexampleHandler;
import belay.synthesis.Effort;
import belay.synthesis.Run;
import java.util.List;
import java.util.stream.Stream;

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

    private HandlerComparison(List<HandlerTrial> trials) {
        this.trials = trials;
    }

    static HandlerComparison of(Run run) {
        return new HandlerComparison(Worker.call(() -> HandlerTrial.allLike(run)));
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

    static List<String> members(CounterexampleHandler handler, Effort effort) {
        return List.of(
                JsonOutput.member("handler", JsonOutput.string(handler.name())),
                count("states", effort.states()),
                count("membershipQueries", effort.membershipQueries()),
                count("equivalenceQueries", effort.equivalenceQueries()),
                count("rows", effort.rows()),
                count("columns", effort.columns()));
    }

    private static String count(String key, int count) {
        return JsonOutput.member(key, String.valueOf(count));
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public String toJson() {
        List<String> rows = trials.stream()
                .map(trial -> JsonOutput.object(Stream.concat(
                                members(trial.handler(), trial.effort()).stream(),
                                Stream.of(JsonOutput.member("finished", String.valueOf(trial.finished()))))
                        .toList()))
                .toList();
        return JsonOutput.block('{', List.of(JsonOutput.member("handlers", JsonOutput.block('[', rows, ']'))), '}');
    }

    @Override
    public String toString() {
        return String.join("\n", Trace.aligned(TextTable.ofHandlers(trials).rows()));
    }
}
