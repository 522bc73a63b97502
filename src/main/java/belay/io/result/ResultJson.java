package belay.io.result;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.Evidence;
import belay.check.Product;
import belay.check.RoundingSensitivity;
import belay.check.Verdict;
import belay.check.pointbased.Bounds;
import belay.check.pointbased.Interval;
import belay.check.unbounded.Approximation;
import belay.check.unbounded.Enclosure;
import belay.io.json.JsonOutput;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.pctl.Solver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code --json} prints. Scripts rely on these keys, so they are only ever added to. */
public final class ResultJson {
    static final String NULL = "null";
    private static final String INFINITY = string("Infinity");

    private ResultJson() {}

    static String of(Verdict verdict, Optional<Evidence> witness) {
        boolean standing = RoundingSensitivity.stands(verdict);
        Optional<Solver.Range> only =
                verdict.ranges().size() == 1 ? Optional.of(verdict.ranges().get(0)) : Optional.empty();
        List<String> members = range(only, verdict.proved());
        members.add(member("holds", orNull(verdict.holds(), String::valueOf)));
        members.add(member("blocking", String.valueOf(verdict.block().isPresent())));
        members.add(member("proved", String.valueOf(verdict.proved() && standing)));
        members.add(member("violationProved", String.valueOf(verdict.isViolationProved() && standing)));
        members.addAll(number("value", verdict.number(), verdict.proved()));
        Alphabet alphabet = verdict.formula().dynamics().alphabet();
        members.add(member("counterexample", orNull(witness, found -> pairs(found.word(), alphabet))));
        members.add(member("block", orNull(verdict.block(), found -> darkState(found, alphabet))));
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
        members.add(member("operators", block('[', operators, ']')));
        members.add(bounds(Optional.empty()));
        Optional<Solver.Range> asked = verdict.number()
                .map(value -> new Solver.Range(value, value))
                .or(() -> only.filter(unused -> verdict.holds().isEmpty()));
        members.add(member(
                "interval",
                orNull(
                        asked.filter(unused -> verdict.proved()),
                        range -> "[" + outward(range.min(), RoundingMode.FLOOR) + ", "
                                + outward(range.max(), RoundingMode.CEILING) + "]")));
        members.addAll(number("worstCase", Optional.empty(), false));
        return block('{', members, '}');
    }

    /** For a verdict, or the lack of one, that comes with no exact values. */
    static String of(BoundVerdict ruling) {
        boolean standing = ruling.stands();
        List<String> members = range(Optional.empty(), false);
        members.add(member("holds", orNull(ruling.holds(), String::valueOf)));
        members.add(member(
                "blocking",
                orNull(ruling.holds(), unused -> String.valueOf(ruling.block().isPresent()))));
        members.add(member("proved", String.valueOf(ruling.holds().isPresent() && standing)));
        members.add(member("violationProved", String.valueOf(!ruling.holds().orElse(true) && standing)));
        members.addAll(number("value", Optional.empty(), false));
        Supplier<Alphabet> alphabet =
                () -> ruling.formula().orElseThrow().dynamics().alphabet();
        members.add(member("counterexample", orNull(ruling.counterexample(), word -> pairs(word, alphabet.get()))));
        members.add(member("block", orNull(ruling.block(), found -> darkState(found, alphabet.get()))));
        members.add(member("operators", "[]"));
        members.add(bounds(ruling.bounds()));
        members.add(member("interval", NULL));
        members.addAll(number("worstCase", ruling.worstCases().stream().findFirst(), true));
        return block('{', members, '}');
    }

    static String of(IntervalVerdict found) {
        Approximation known = found.approximation();
        Alphabet alphabet = known.formula().dynamics().alphabet();
        List<String> min = exactly("min", known.min());
        List<String> max = exactly("max", known.max());
        List<String> members = new ArrayList<>(List.of(min.get(0), max.get(0), min.get(1), max.get(1)));
        members.add(member("holds", orNull(found.holds(), String::valueOf)));
        members.add(member("blocking", String.valueOf(found.block().isPresent())));
        members.add(member("proved", String.valueOf(found.stands() && !found.isUndecided())));
        members.add(member(
                "violationProved",
                String.valueOf(found.stands() && !found.holds().orElse(true))));
        members.addAll(exactly(
                "value",
                Optional.of(known.interval()).filter(unused -> known.bound().isEmpty())));
        members.add(member("counterexample", NULL));
        members.add(member("block", orNull(found.block(), dark -> darkState(dark, alphabet))));
        members.add(member("operators", "[]"));
        members.add(bounds(Optional.empty()));
        members.add(member(
                "interval",
                "[" + outward(known.interval().low(), RoundingMode.FLOOR) + ", "
                        + outward(known.interval().high(), RoundingMode.CEILING) + "]"));
        members.addAll(number("worstCase", Optional.empty(), false));
        return block('{', members, '}');
    }

    /** Null unless the two ends meet. */
    private static List<String> exactly(String key, Optional<Enclosure> known) {
        Optional<Double> value = known.filter(Enclosure::isExact).map(Enclosure::low);
        return value.filter(number -> number.isInfinite()).isPresent()
                ? List.of(member(key, INFINITY), member(key + "Exact", INFINITY))
                : number(key, value.map(BigFraction::from), true);
    }

    private static String outward(double end, RoundingMode mode) {
        return Double.isInfinite(end) ? INFINITY : outward(BigFraction.from(end), mode);
    }

    /** With few enough digits that the nearest double is still outside. */
    private static String outward(BigFraction end, RoundingMode mode) {
        BigDecimal shown = new BigDecimal(end.getNumerator())
                .divide(new BigDecimal(end.getDenominator()), new MathContext(12, mode))
                .stripTrailingZeros();
        return shown.scale() < 0 ? shown.toPlainString() : shown.toString();
    }

    /** Of a check that never began. */
    public static String ofNothing() {
        return of(BoundVerdict.undecided(Optional.empty()));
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
        List<String> min = number("min", range.map(Solver.Range::min), exact);
        List<String> max = number("max", range.map(Solver.Range::max), exact);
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

    static <T> String orNull(Optional<T> value, Function<T, String> json) {
        return value.map(json).orElse(NULL);
    }
}
