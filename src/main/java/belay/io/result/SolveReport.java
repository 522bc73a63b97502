package belay.io.result;

import belay.analysis.ProvedValue;
import belay.analysis.Solved;
import belay.io.json.JsonObject;
import belay.io.json.SupervisorJson;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import java.util.Optional;

/** The controller for a query, in words and as JSON. Scripts rely on the keys, so they are only ever added to. */
public final class SolveReport {
    private SolveReport() {}

    public static String text(Solved solved) {
        Summary summary = new Summary();
        summary.field("formula", solved.formula().text());
        summary.field("controller", Prose.count(solved.controller().stateCount(), "state"));
        String doubt = solved.doubt().isEmpty() ? ", proved" : " (not proved)";
        summary.field("achieved", achieved(solved, Numbers.DECIMALS) + doubt);
        summary.field(
                "bound",
                solved.optimum().isExact()
                        ? "the same: no controller does better"
                        : bound(solved) + ", for any controller");
        return summary.toString();
    }

    /** {@code at least 19.3713}, or the value if that is known to be the best. */
    public static String achieved(Solved solved, Numbers numbers) {
        return solved.exact()
                .map(numbers::format)
                .orElseGet(() -> Numbers.end(solved.optimum().enclosure(), !solved.maximises()));
    }

    /** {@code at most 19.3714}. */
    public static String bound(Solved solved) {
        return Numbers.end(solved.optimum().enclosure(), solved.maximises());
    }

    /** With nulls if no controller was found. */
    public static String json(Optional<Solved> found) {
        JsonObject json = new JsonObject();
        json.putOrNull("achieved", found, solved -> ResultJson.end(solved.optimum(), !solved.maximises()));
        json.putOrNull("achievedExact", found.map(Solved::optimum).filter(ProvedValue::isExact), ResultJson::fraction);
        json.putOrNull("bound", found, solved -> ResultJson.end(solved.optimum(), solved.maximises()));
        json.put("proved", found.filter(solved -> solved.doubt().isEmpty()).isPresent());
        json.putOrNull("states", found, solved -> solved.controller().stateCount());
        json.put("operators", found.map(SolveReport::operators).orElse("[]"));
        return json.putOrNull(
                        "supervisor",
                        found,
                        solved -> SupervisorJson.write(
                                        solved.controller(),
                                        solved.formula().alphabet(),
                                        Optional.of(solved.formula().text()))
                                .strip())
                .block();
    }

    private static String operators(Solved solved) {
        return ResultJson.operators(
                solved.formula(),
                (json, index) -> json.put("achieved", ResultJson.end(solved.optimum(), !solved.maximises())));
    }
}
