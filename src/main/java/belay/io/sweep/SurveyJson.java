package belay.io.sweep;

import static belay.io.json.JsonOutput.lines;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.analysis.ProvedValue;
import belay.analysis.sweep.BreakEven;
import belay.analysis.sweep.Dimension;
import belay.analysis.sweep.Sample;
import belay.analysis.sweep.Survey;
import belay.analysis.sweep.Sweep;
import belay.io.json.JsonObject;
import belay.io.result.ResultJson;
import belay.model.Rationals;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code sweep --json} prints. Scripts rely on these keys, so they are only ever added to. */
public final class SurveyJson {

    private SurveyJson() {}

    public static String of(Survey survey) {
        return new JsonObject()
                .text("formula", survey.sweep().formula())
                .put("rows", lines(survey.samples().values(), sample -> row(survey.sweep(), sample)))
                .put("breakEven", lines(survey.breakEvens(), SurveyJson::breakEven))
                .block();
    }

    private static JsonObject row(Sweep sweep, Sample sample) {
        JsonObject constants = new JsonObject();
        // A key keeps its first place.
        JsonObject row = new JsonObject().put("constants", "");
        for (int index = 0; index < sweep.dimensions().size(); index++) {
            Dimension dimension = sweep.dimensions().get(index);
            (dimension.kind() == Dimension.Kind.CONSTANT ? constants : row)
                    .put(dimension.name(), number(sample.point().get(index)));
        }
        row.put("constants", constants);
        putValue(row, "min", sample.min());
        putValue(row, "max", sample.max());
        row.putOrNull("holds", sample.holds(), String::valueOf);
        row.putOrNull("achievable", sample.achievable(), SurveyJson::number);
        row.putOrNull("standing", sample.standing(), ResultJson::name);
        row.put("proved", String.valueOf(sample.proved()));
        row.putOrNull("standingProved", sample.standing(), unused -> String.valueOf(sample.standingProved()));
        row.putOrNull("freedom", sample.freedom(), freedom -> String.valueOf(freedom.value()));
        row.putOrNull("freedomIsEstimate", sample.freedom(), freedom -> String.valueOf(freedom.isEstimate()));
        row.putOrNull("error", sample.failure(), failure -> string(failure.cause()));
        return row;
    }

    private static void putValue(JsonObject row, String key, Optional<ProvedValue> value) {
        Optional<ProvedValue> exact = value.filter(ProvedValue::isExact);
        Optional<ProvedValue> interval = value.filter(own -> !own.isExact());
        row.putOrNull(key, exact, own -> own.low().map(SurveyJson::number).orElseGet(() -> ResultJson.fraction(own)));
        row.putOrNull(key + "Exact", exact, ResultJson::fraction);
        row.putOrNull(
                key + "Interval",
                interval,
                own -> list(List.of(own.enclosure().low(), own.enclosure().high()), SurveyJson::end));
    }

    private static String end(double end) {
        return Double.isFinite(end) ? number(BigFraction.from(end)) : string(String.valueOf(end));
    }

    private static JsonObject breakEven(BreakEven change) {
        return new JsonObject()
                .put("below", number(change.below()))
                .put("before", ResultJson.name(change.before()))
                .put("above", number(change.above()))
                .put("after", ResultJson.name(change.after()));
    }

    private static String number(BigFraction number) {
        return Rationals.isWhole(number) ? Rationals.fraction(number) : String.valueOf(number.doubleValue());
    }
}
