package belay.io.result;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.analysis.Answer;
import belay.analysis.BoundVerdict;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.analysis.ProvedValue;
import belay.automaton.Word;
import belay.check.Product;
import belay.check.Verdict;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.Interval;
import belay.check.simulation.Simulated;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import belay.pctl.monitor.TaskProgress;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code --json} prints. Scripts rely on these keys, so they are only ever added to. */
public final class ResultJson {

    private ResultJson() {}

    public static String of(Answer answer) {
        return of(Optional.of(answer));
    }

    /** Of a search that was stopped before it had one. */
    public static String ofNoController() {
        return SolveReport.json(Optional.empty());
    }

    /** Of a check that never began. */
    public static String ofNothing() {
        return of(Optional.empty());
    }

    private static String of(Optional<Answer> answer) {
        Optional<ExactVerdict> exact = answer.flatMap(known -> known.as(ExactVerdict.class));
        Optional<BoundVerdict> bounded = answer.flatMap(known -> known.as(BoundVerdict.class));
        Optional<IntervalVerdict> enclosed = answer.flatMap(known -> known.as(IntervalVerdict.class));
        boolean sure = exact.filter(ExactVerdict::isEstimate).isEmpty();
        List<Answer.Extremes> extremes = answer.map(Answer::extremes).orElse(List.of());
        Optional<Answer.Extremes> only =
                bounded.isEmpty() && extremes.size() == 1 ? Optional.of(extremes.get(0)) : Optional.empty();
        Optional<Answer> settled =
                answer.filter(known -> known.isComplete() || known.holds().isPresent());
        Optional<ProvedValue> value = answer.flatMap(Answer::value);
        Optional<ProvedValue> interval =
                enclosed.map(IntervalVerdict::interval).or(() -> sure ? value : Optional.empty());
        Supplier<Alphabet> alphabet = () -> answer.orElseThrow().formula().alphabet();

        JsonObject json = new JsonObject();
        putExtremes(json, only.flatMap(Answer.Extremes::min), only.flatMap(Answer.Extremes::max), sure);
        json.putOrNull("holds", answer.flatMap(Answer::holds), String::valueOf);
        json.putOrNull("blocking", settled, known -> known.block().isPresent());
        json.put("proved", answer.filter(Answer::isProved).isPresent());
        json.put("violationProved", answer.filter(Answer::isViolationProved).isPresent());
        putValue(json, "value", value, sure);
        json.putOrNull("counterexample", answer.flatMap(Answer::counterexample), word -> pairs(word, alphabet.get()));
        answer.flatMap(Answer::cause).ifPresent(stage -> json.put("cause", cause(stage)));
        json.putOrNull("block", answer.flatMap(Answer::block), found -> darkState(found, alphabet.get()));
        json.put("operators", exact.map(known -> operators(known.verdict())).orElse("[]"));
        json.putOrNull("bounds", bounded.flatMap(BoundVerdict::bounds), ResultJson::bounds);
        json.putOrNull("interval", interval, ResultJson::outward);
        Optional<BigFraction> worstCase =
                bounded.flatMap(known -> known.guarantees().stream().findFirst());
        return putNumber(json, "worstCase", worstCase, true).block();
    }

    private static String operators(Verdict verdict) {
        return operators(
                verdict.formula(),
                (json, index) -> putRange(json, verdict.ranges().get(index), verdict.proved()));
    }

    /** An object for each outermost operator, with its text and what {@code values} adds for its index. */
    static String operators(Formula formula, ObjIntConsumer<JsonObject> values) {
        List<JsonObject> objects = new ArrayList<>();
        for (ProbabilityOperator operator : formula.operators()) {
            JsonObject json = new JsonObject().text("formula", operator.text());
            values.accept(json, objects.size());
            objects.add(json);
        }
        return JsonOutput.lines(objects, Function.identity());
    }

    private static String outward(ProvedValue ends) {
        return "[" + end(ends, false) + ", " + end(ends, true) + "]";
    }

    /** One end, rounded outward. */
    static String end(ProvedValue ends, boolean high) {
        return high
                ? ends.high()
                        .map(own -> outward(own, RoundingMode.CEILING))
                        .orElseGet(() -> infinite(ends.enclosure().high()))
                : ends.low()
                        .map(own -> outward(own, RoundingMode.FLOOR))
                        .orElseGet(() -> infinite(ends.enclosure().low()));
    }

    /** JSON has no such number, so it is the text {@code "Infinity"} or {@code "-Infinity"}. */
    private static String infinite(double end) {
        return string(String.valueOf(end));
    }

    /** With few enough digits that the nearest double is still outside. */
    private static String outward(BigFraction end, RoundingMode mode) {
        BigDecimal shown = Numbers.rounded(end, 12, mode).stripTrailingZeros();
        return shown.scale() < 0 ? shown.toPlainString() : shown.toString();
    }

    static JsonObject cause(TaskProgress.Stage stage) {
        return new JsonObject()
                .put("status", name(stage.status()))
                .put("step", stage.lastStep())
                .text("part", stage.part());
    }

    private static JsonObject darkState(Product.DarkState found, Alphabet alphabet) {
        return new JsonObject()
                .put("history", pairs(found.history(), alphabet))
                .text("observation", alphabet.observations().get(found.observation()));
    }

    static JsonObject bounds(Bounds known) {
        return new JsonObject()
                .put("min", interval(known.min()))
                .put("max", interval(known.max()))
                .put("achievable", interval(known.achievable()));
    }

    /** In full, because the nearest double could lie inside it. */
    private static String interval(Interval interval) {
        Interval wide = interval.outward();
        return list(
                List.of(wide.low(), wide.high()), end -> end.bigDecimalValue().toString());
    }

    static String pairs(Word word, Alphabet alphabet) {
        return list(
                word.symbols().boxed().toList(),
                symbol -> JsonOutput.strings(List.of(alphabet.observationName(symbol), alphabet.actionName(symbol))));
    }

    public static String of(Simulated found, boolean blocking) {
        JsonObject json = new JsonObject()
                .put("runs", found.tally().runs())
                .put("satisfied", found.tally().satisfied())
                .put("estimate", found.estimate())
                .put(
                        "interval",
                        list(found.interval(), end -> Double.isFinite(end) ? String.valueOf(end) : infinite(end)))
                .put("blocking", blocking)
                .put("blocked", found.tally().blocked());
        found.cutOff()
                .ifPresent(cut -> json.put(
                        "cutOff",
                        new JsonObject()
                                .put("steps", cut.steps())
                                .put("runs", cut.runs())
                                .put(
                                        "remainder",
                                        cut.remainder().isPresent()
                                                ? String.valueOf(cut.remainder().getAsDouble())
                                                : "null")));
        return putNumber(json, "value", found.exact(), true).block();
    }

    static JsonObject putRange(JsonObject json, Solver.Range range, boolean exact) {
        ProvedValue min = ProvedValue.exactly(range.min());
        return putExtremes(json, Optional.of(min), Optional.of(ProvedValue.exactly(range.max())), exact);
    }

    /** Both decimals come before both fractions, as a key keeps its first place. */
    private static JsonObject putExtremes(
            JsonObject json, Optional<ProvedValue> min, Optional<ProvedValue> max, boolean exact) {
        return putValue(putValue(json.put("min", "").put("max", ""), "min", min, exact), "max", max, exact);
    }

    static JsonObject putNumber(JsonObject json, String key, Optional<BigFraction> number, boolean exact) {
        return putValue(json, key, number.map(ProvedValue::exactly), exact);
    }

    /** The nearest double, and unless it is an estimate the exact fraction. Both are null unless the two ends meet. */
    private static JsonObject putValue(JsonObject json, String key, Optional<ProvedValue> known, boolean exact) {
        Optional<ProvedValue> value = known.filter(ProvedValue::isExact);
        json.putOrNull(key, value, own -> own.low().map(ResultJson::decimal).orElseGet(() -> end(own, false)));
        return json.putOrNull(key + "Exact", exact ? value : Optional.empty(), ResultJson::fraction);
    }

    /** Of a value that is exact. */
    public static String fraction(ProvedValue value) {
        return value.low().map(Rationals::fraction).map(JsonOutput::string).orElseGet(() -> end(value, false));
    }

    /** Null if there are none. */
    static String points(List<List<BigFraction>> points) {
        return points.isEmpty() ? "null" : list(points, point -> list(point, ResultJson::decimal));
    }

    static String decimal(BigFraction number) {
        double nearest = number.doubleValue();
        return Double.isFinite(nearest) ? String.valueOf(nearest) : "null";
    }

    /** A constant in lower case, with hyphens. */
    public static String name(Object constant) {
        return string(constant.toString().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
