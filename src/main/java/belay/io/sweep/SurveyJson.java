package belay.io.sweep;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.analysis.ProvedValue;
import belay.analysis.sweep.BreakEven;
import belay.analysis.sweep.Dimension;
import belay.analysis.sweep.Sample;
import belay.analysis.sweep.Survey;
import belay.analysis.sweep.Sweep;
import belay.check.Outlook;
import belay.model.Rationals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** What {@code sweep --json} prints. Scripts rely on these keys, so they are only ever added to. */
public final class SurveyJson {
    private static final String INFINITY = "Infinity";

    private SurveyJson() {}

    public static String of(Survey survey) {
        return block(
                '{',
                List.of(
                        member("formula", string(survey.sweep().formula())),
                        member(
                                "rows",
                                block(
                                        '[',
                                        survey.samples().values().stream()
                                                .map(sample -> row(survey.sweep(), sample))
                                                .toList(),
                                        ']')),
                        member(
                                "breakEven",
                                block(
                                        '[',
                                        survey.breakEvens().stream()
                                                .map(SurveyJson::breakEven)
                                                .toList(),
                                        ']'))),
                '}');
    }

    private static String row(Sweep sweep, Sample sample) {
        List<String> constants = new ArrayList<>();
        List<String> members = new ArrayList<>();
        for (int index = 0; index < sweep.dimensions().size(); index++) {
            Dimension dimension = sweep.dimensions().get(index);
            (dimension.kind() == Dimension.Kind.CONSTANT ? constants : members)
                    .add(member(dimension.name(), number(sample.point().get(index))));
        }
        members.add(0, member("constants", object(constants)));
        members.addAll(value("min", sample.min()));
        members.addAll(value("max", sample.max()));
        members.add(optional("holds", sample.holds(), String::valueOf));
        members.add(optional("achievable", sample.achievable(), SurveyJson::number));
        members.add(optional("standing", sample.standing(), SurveyJson::standing));
        members.add(member("proved", String.valueOf(sample.proved())));
        members.add(optional("standingProved", sample.standing(), unused -> String.valueOf(sample.standingProved())));
        members.add(optional("freedom", sample.freedom(), freedom -> String.valueOf(freedom.value())));
        members.add(optional("freedomIsEstimate", sample.freedom(), freedom -> String.valueOf(freedom.isEstimate())));
        members.add(optional("error", sample.failure(), failure -> string(failure.cause())));
        return object(members);
    }

    /** An interval's ends are doubles already. */
    private static List<String> value(String key, Optional<ProvedValue> value) {
        Optional<ProvedValue> exact = value.filter(ProvedValue::isExact);
        return List.of(
                optional(key, exact, own -> end(own.low())),
                optional(
                        key + "Exact",
                        exact,
                        own -> string(own.low().map(Rationals::fraction).orElse(INFINITY))),
                optional(
                        key + "Interval",
                        value.filter(unused -> exact.isEmpty()),
                        own -> list(List.of(own.low(), own.high()), SurveyJson::end)));
    }

    private static String end(Optional<BigFraction> end) {
        return end.map(SurveyJson::number).orElse(string(INFINITY));
    }

    private static String breakEven(BreakEven change) {
        return object(List.of(
                member("below", number(change.below())),
                member("before", standing(change.before())),
                member("above", number(change.above())),
                member("after", standing(change.after()))));
    }

    private static String standing(Outlook.Standing standing) {
        return string(standing.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    private static String number(BigFraction number) {
        return Rationals.isWhole(number) ? Rationals.fraction(number) : String.valueOf(number.doubleValue());
    }

    private static <T> String optional(String key, Optional<T> value, Function<T, String> written) {
        return member(key, value.map(written).orElse("null"));
    }
}
