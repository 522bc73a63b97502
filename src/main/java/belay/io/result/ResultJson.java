package belay.io.result;

import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.analysis.Answer;
import belay.analysis.BoundVerdict;
import belay.analysis.ExactVerdict;
import belay.analysis.IntervalVerdict;
import belay.analysis.ProvedValue;
import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.Product;
import belay.check.Verdict;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.Interval;
import belay.io.json.JsonObject;
import belay.io.json.JsonOutput;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Solver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code --json} prints. Scripts rely on these keys, so they are only ever added to. */
public final class ResultJson {

    private static final String INFINITY = string("Infinity");

    private ResultJson() {}

    public static String of(Answer answer) {
        return of(Optional.of(answer));
    }

    /** Of a check that never began. */
    public static String ofNothing() {
        return of(Optional.empty());
    }

    private static String of(Optional<Answer> answer) {
        Optional<ExactVerdict> exact = form(answer, ExactVerdict.class);
        Optional<BoundVerdict> bounded = form(answer, BoundVerdict.class);
        boolean sure = exact.filter(ExactVerdict::isEstimate).isEmpty();
        Optional<Answer.Extremes> only = answer.filter(
                        known -> bounded.isEmpty() && known.extremes().size() == 1)
                .map(known -> known.extremes().get(0));
        Supplier<Alphabet> alphabet = () -> answer.orElseThrow().formula().alphabet();
        JsonObject json = putExtremes(
                        new JsonObject(), only.flatMap(Answer.Extremes::min), only.flatMap(Answer.Extremes::max), sure)
                .putOrNull("holds", answer.flatMap(Answer::holds), String::valueOf)
                .putOrNull(
                        "blocking",
                        answer.filter(
                                known -> known.isComplete() || known.holds().isPresent()),
                        known -> known.block().isPresent())
                .put("proved", answer.filter(Answer::isProved).isPresent())
                .put("violationProved", answer.filter(Answer::isViolationProved).isPresent());
        Optional<ProvedValue> value = answer.flatMap(Answer::value);
        putValue(json, "value", value, sure)
                .putOrNull(
                        "counterexample", answer.flatMap(Answer::counterexample), word -> pairs(word, alphabet.get()))
                .putOrNull("block", answer.flatMap(Answer::block), found -> darkState(found, alphabet.get()))
                .put("operators", exact.map(known -> operators(known.verdict())).orElse("[]"))
                .putOrNull("bounds", bounded.flatMap(BoundVerdict::bounds), ResultJson::bounds)
                .putOrNull(
                        "interval",
                        form(answer, IntervalVerdict.class)
                                .map(IntervalVerdict::interval)
                                .or(() -> value.filter(unused -> sure)),
                        ends -> "[" + outward(ends.low(), RoundingMode.FLOOR) + ", "
                                + outward(ends.high(), RoundingMode.CEILING) + "]");
        return putNumber(
                        json,
                        "worstCase",
                        bounded.flatMap(known -> known.guarantees().stream().findFirst()),
                        true)
                .block();
    }

    private static <T extends Answer> Optional<T> form(Optional<Answer> answer, Class<T> type) {
        return answer.filter(type::isInstance).map(type::cast);
    }

    private static String operators(Verdict verdict) {
        return JsonOutput.lines(
                IntStream.range(0, verdict.ranges().size()).boxed().toList(),
                index -> putRange(
                        new JsonObject()
                                .text(
                                        "formula",
                                        verdict.formula().operators().get(index).text()),
                        verdict.ranges().get(index),
                        verdict.proved()));
    }

    private static String outward(Optional<BigFraction> end, RoundingMode mode) {
        return end.map(finite -> outward(finite, mode)).orElse(INFINITY);
    }

    /** With few enough digits that the nearest double is still outside. */
    private static String outward(BigFraction end, RoundingMode mode) {
        BigDecimal shown = new BigDecimal(end.getNumerator())
                .divide(new BigDecimal(end.getDenominator()), new MathContext(12, mode))
                .stripTrailingZeros();
        return shown.scale() < 0 ? shown.toPlainString() : shown.toString();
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
                symbol -> list(
                        List.of(alphabet.observationName(symbol), alphabet.actionName(symbol)), JsonOutput::string));
    }

    public static String of(ClosedLoop.Tally tally, Optional<BigFraction> exact, boolean blocking) {
        JsonObject json = new JsonObject()
                .put("runs", tally.runs())
                .put("satisfied", tally.satisfied())
                .put("estimate", tally.estimate())
                .put("interval", list(tally.interval(), String::valueOf))
                .put("blocking", blocking)
                .put("blocked", tally.blocked());
        return putNumber(json, "value", exact, true).block();
    }

    static JsonObject putRange(JsonObject json, Solver.Range range, boolean exact) {
        return putExtremes(
                json,
                Optional.of(ProvedValue.exactly(range.min())),
                Optional.of(ProvedValue.exactly(range.max())),
                exact);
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
        return json.putOrNull(
                        key, value, own -> own.low().map(ResultJson::decimal).orElse(INFINITY))
                .putOrNull(
                        key + "Exact",
                        value.filter(unused -> exact),
                        own -> own.low()
                                .map(Rationals::fraction)
                                .map(JsonOutput::string)
                                .orElse(INFINITY));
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
