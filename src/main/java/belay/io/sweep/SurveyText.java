package belay.io.sweep;

import belay.analysis.ProvedValue;
import belay.analysis.sweep.BreakEven;
import belay.analysis.sweep.Dimension;
import belay.analysis.sweep.Sample;
import belay.analysis.sweep.Survey;
import belay.analysis.sweep.Sweep;
import belay.check.Outlook;
import belay.check.pointbased.Interval;
import belay.io.figure.Escape;
import belay.io.result.Trace;
import belay.io.text.Numbers;
import belay.model.Rationals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A survey in words, and as a table. */
public final class SurveyText {
    private static final String CSV_COLUMNS =
            "min,max,exact,holds,achievable,standing,freedom,error,minLow,minHigh,maxLow,maxHigh";

    private SurveyText() {}

    public static String name(Outlook.Standing standing) {
        return switch (standing) {
            case ALWAYS_SATISFIED -> "always safe";
            case NEEDS_SUPERVISOR -> "needs a supervisor";
            case IMPOSSIBLE -> "impossible";
        };
    }

    /** Its standing or its verdict, or why it has neither. */
    public static String verdict(Sample sample) {
        return sample.failure()
                .map(failure -> (sample.min().isPresent() ? "only bounds: " : "no answer: ") + failure.cause())
                .or(() -> sample.standing()
                        .filter(unused -> sample.standingProved() || !sample.proved())
                        .map(SurveyText::name)
                        .or(() -> sample.holds().map(holds -> holds ? "holds" : "violated"))
                        .map(verdict -> verdict + (sample.proved() ? "" : " (not proved)")))
                .orElse("");
    }

    /** One point, as a sentence. */
    public static String describe(Sweep sweep, Sample sample) {
        StringJoiner facts = new StringJoiner(", ", sweep.describe(sample.point()) + ": ", ".");
        if (!verdict(sample).isEmpty()) {
            facts.add(verdict(sample));
        }
        sample.min().ifPresent(least -> facts.add("least " + shown(least, sample)));
        sample.max().ifPresent(greatest -> facts.add("greatest " + shown(greatest, sample)));
        sample.freedom().ifPresent(freedom -> facts.add("freedom " + Numbers.freedom(freedom)));
        return facts.toString();
    }

    private static String shown(ProvedValue value, Sample sample) {
        if (value.finite().isEmpty()) {
            return Numbers.between(value.enclosure(), sample.bound());
        }
        Interval ends = value.finite().get();
        return value.isExact() ? Numbers.DECIMALS.beside(ends.low(), sample.bound()) : Numbers.between(ends);
    }

    /** Where a supervisor exists, and where none is needed, as far as either changes within the range. */
    public static List<String> breakEvens(Survey survey) {
        List<String> lines = new ArrayList<>();
        stretches(survey, "For a supervisor to exist, ", own -> own != Outlook.Standing.IMPOSSIBLE)
                .ifPresent(lines::add);
        stretches(survey, "For every controller to be safe, ", Outlook.Standing.ALWAYS_SATISFIED::equals)
                .ifPresent(lines::add);
        return lines;
    }

    /** The end that has the property; or both, if the search ended early at points that got no verdict. */
    private static String end(Survey survey, BreakEven change, BigFraction checked) {
        return isOpen(survey, change)
                ? "a value between " + Rationals.exact(change.below()) + " and " + Rationals.exact(change.above())
                : Rationals.exact(checked);
    }

    /** For a chart: the end on its safer side, or both. */
    static String briefly(Survey survey, BreakEven change) {
        if (isOpen(survey, change)) {
            return Rationals.exact(change.below()) + "–" + Rationals.exact(change.above());
        }
        boolean improves =
                change.before() == Outlook.Standing.IMPOSSIBLE || change.after() == Outlook.Standing.ALWAYS_SATISFIED;
        return Rationals.exact(improves ? change.above() : change.below());
    }

    private static boolean isOpen(Survey survey, BreakEven change) {
        BigFraction resolution = survey.sweep().dimensions().get(0).resolution();
        return Rationals.compare(change.above().subtract(change.below()), resolution) > 0;
    }

    private static Optional<String> stretches(Survey survey, String opening, Predicate<Outlook.Standing> property) {
        List<String> stretches = new ArrayList<>();
        Optional<String> from = Optional.empty();
        for (BreakEven change : survey.breakEvens()) {
            if (!property.test(change.before()) && property.test(change.after())) {
                from = Optional.of(end(survey, change, change.above()));
            } else if (property.test(change.before()) && !property.test(change.after())) {
                String to = end(survey, change, change.below());
                stretches.add(from.map(start -> start.equals(to) ? to : "from " + start + " to " + to)
                        .orElse("at most " + to));
                from = Optional.empty();
            }
        }
        from.ifPresent(start -> stretches.add("at least " + start));
        return stretches.isEmpty()
                ? Optional.empty()
                : Optional.of(opening + survey.sweep().dimensions().get(0).name() + " must be "
                        + String.join(", or ", stretches) + ".");
    }

    /** For people. */
    public static String of(Survey survey) {
        List<List<String>> rows = new ArrayList<>(List.of(heading(survey, "least", "greatest", "freedom", "verdict")));
        for (Sample sample : survey.samples().values()) {
            rows.add(row(
                    sample,
                    sample.min().map(value -> shown(value, sample)),
                    sample.max().map(value -> shown(value, sample)),
                    sample.freedom().map(Numbers::freedom),
                    Optional.of(verdict(sample))));
        }
        List<String> lines = new ArrayList<>(List.of(survey.sweep().formula(), ""));
        lines.addAll(Trace.aligned(rows));
        if (!survey.breakEvens().isEmpty()) {
            lines.add("");
            lines.addAll(breakEvens(survey));
        }
        return String.join("\n", lines);
    }

    /** For a spreadsheet. A value that is not exact is given by the middle of its interval, whose ends come last. */
    public static String csv(Survey survey) {
        List<List<String>> rows = new ArrayList<>(List.of(heading(survey, CSV_COLUMNS.split(","))));
        for (Sample sample : survey.samples().values()) {
            boolean answered = sample.failure().isEmpty() || sample.min().isPresent();
            boolean exact = sample.proved() && sample.isExact();
            rows.add(row(
                    sample,
                    sample.min().flatMap(SurveyText::middle).map(String::valueOf),
                    sample.max().flatMap(SurveyText::middle).map(String::valueOf),
                    answered ? Optional.of(String.valueOf(exact)) : Optional.empty(),
                    sample.holds().map(String::valueOf),
                    sample.achievable().map(value -> String.valueOf(value.doubleValue())),
                    sample.standing().map(SurveyText::name),
                    sample.freedom().map(freedom -> String.valueOf(freedom.value())),
                    sample.failure().map(Sample.Failure::cause),
                    edge(sample.min(), false),
                    edge(sample.min(), true),
                    edge(sample.max(), false),
                    edge(sample.max(), true)));
        }
        // A negative number is no formula, and a fraction would be read as a date.
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.matches("-?\\d+/\\d+")
                                ? String.valueOf(Rationals.parse(cell).doubleValue())
                                : cell.matches("-[\\d.E-]+") ? cell : Escape.cell(cell))
                        .collect(Collectors.joining(",", "", "\r\n")))
                .collect(Collectors.joining());
    }

    private static Optional<String> edge(Optional<ProvedValue> value, boolean high) {
        return value.filter(own -> !own.isExact())
                .map(ProvedValue::outward)
                .map(own ->
                        (high ? own.high() : own.low()).map(Rationals::exact).orElse(high ? "Infinity" : "-Infinity"));
    }

    /** Nothing while it is open whether the value is finite. */
    static Optional<Double> middle(ProvedValue value) {
        return value.isInfinite()
                ? Optional.of(value.enclosure().low())
                : value.finite()
                        .map(ends -> ends.low().add(ends.high()).divide(2).doubleValue());
    }

    private static List<String> heading(Survey survey, String... columns) {
        return Stream.concat(survey.sweep().dimensions().stream().map(Dimension::name), Stream.of(columns))
                .toList();
    }

    @SafeVarargs
    private static List<String> row(Sample sample, Optional<String>... cells) {
        return Stream.concat(
                        sample.point().stream().map(Rationals::exact),
                        Stream.of(cells).map(cell -> cell.orElse("")))
                .toList();
    }
}
