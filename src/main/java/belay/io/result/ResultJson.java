package belay.io.result;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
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
import belay.io.json.JsonOutput;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Solver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code --json} prints. Scripts rely on these keys, so they are only ever added to. */
public final class ResultJson {
    static final String NULL = "null";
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
        Supplier<Alphabet> alphabet =
                () -> answer.orElseThrow().formula().dynamics().alphabet();
        List<String> members = interleaved(
                exactly("min", only.flatMap(Answer.Extremes::min), sure),
                exactly("max", only.flatMap(Answer.Extremes::max), sure));
        members.add(member("holds", orNull(answer.flatMap(Answer::holds), String::valueOf)));
        members.add(member(
                "blocking",
                orNull(
                        answer.filter(
                                known -> known.isComplete() || known.holds().isPresent()),
                        known -> String.valueOf(known.block().isPresent()))));
        members.add(
                member("proved", String.valueOf(answer.filter(Answer::isProved).isPresent())));
        members.add(member(
                "violationProved",
                String.valueOf(answer.filter(Answer::isViolationProved).isPresent())));
        members.addAll(exactly("value", answer.flatMap(Answer::value), sure));
        members.add(member(
                "counterexample", orNull(answer.flatMap(Answer::counterexample), word -> pairs(word, alphabet.get()))));
        members.add(member("block", orNull(answer.flatMap(Answer::block), found -> darkState(found, alphabet.get()))));
        members.add(member(
                "operators", exact.map(known -> operators(known.verdict())).orElse("[]")));
        members.add(bounds(bounded.flatMap(BoundVerdict::bounds)));
        members.add(member(
                "interval",
                orNull(
                        form(answer, IntervalVerdict.class)
                                .map(IntervalVerdict::interval)
                                .or(() -> answer.filter(unused -> sure).flatMap(Answer::value)),
                        value -> "[" + outward(value.low(), RoundingMode.FLOOR) + ", "
                                + outward(value.high(), RoundingMode.CEILING) + "]")));
        members.addAll(number(
                "worstCase",
                bounded.flatMap(known -> known.guarantees().stream().findFirst()),
                true));
        return block('{', members, '}');
    }

    private static <T extends Answer> Optional<T> form(Optional<Answer> answer, Class<T> type) {
        return answer.filter(type::isInstance).map(type::cast);
    }

    private static String operators(Verdict verdict) {
        List<String> operators = new ArrayList<>();
        for (int index = 0; index < verdict.ranges().size(); index++) {
            List<String> operator = range(Optional.of(verdict.ranges().get(index)), verdict.proved());
            operator.add(
                    0,
                    member(
                            "formula",
                            string(verdict.formula().operators().get(index).text())));
            operators.add(object(operator));
        }
        return block('[', operators, ']');
    }

    /** Null unless the two ends meet. */
    private static List<String> exactly(String key, Optional<ProvedValue> known, boolean exact) {
        Optional<ProvedValue> value = known.filter(ProvedValue::isExact);
        return value.filter(ProvedValue::isInfinite).isPresent()
                ? List.of(member(key, INFINITY), member(key + "Exact", INFINITY))
                : number(key, value.flatMap(ProvedValue::low), exact);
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

    private static String darkState(Product.DarkState found, Alphabet alphabet) {
        return object(List.of(
                member("history", pairs(found.history(), alphabet)),
                member("observation", string(alphabet.observations().get(found.observation())))));
    }

    static String bounds(Optional<Bounds> bounds) {
        return member(
                "bounds",
                orNull(
                        bounds,
                        known -> object(List.of(
                                member("min", interval(known.min())),
                                member("max", interval(known.max())),
                                member("achievable", interval(known.achievable()))))));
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
        List<String> members = new ArrayList<>(List.of(
                member("runs", String.valueOf(tally.runs())),
                member("satisfied", String.valueOf(tally.satisfied())),
                member("estimate", String.valueOf(tally.estimate())),
                member("interval", list(tally.interval(), String::valueOf)),
                member("blocking", String.valueOf(blocking)),
                member("blocked", String.valueOf(tally.blocked()))));
        members.addAll(number("value", exact, true));
        return block('{', members, '}');
    }

    static List<String> range(Optional<Solver.Range> range, boolean exact) {
        return interleaved(
                number("min", range.map(Solver.Range::min), exact), number("max", range.map(Solver.Range::max), exact));
    }

    /** Both decimals come before both fractions. */
    private static List<String> interleaved(List<String> min, List<String> max) {
        return new ArrayList<>(List.of(min.get(0), max.get(0), min.get(1), max.get(1)));
    }

    /** The nearest double, and unless it is an estimate the exact fraction. */
    static List<String> number(String key, Optional<BigFraction> number, boolean exact) {
        return List.of(
                member(key, orNull(number, ResultJson::decimal)),
                member(
                        key + "Exact",
                        orNull(number.filter(unused -> exact), found -> string(Rationals.fraction(found)))));
    }

    static String decimal(BigFraction number) {
        double nearest = number.doubleValue();
        return Double.isFinite(nearest) ? String.valueOf(nearest) : NULL;
    }

    /** A constant in lower case, with hyphens. */
    public static String name(Enum<?> constant) {
        return string(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    static <T> String orNull(Optional<T> value, Function<T, String> json) {
        return value.map(json).orElse(NULL);
    }
}
