package belay.ui.formula;

import belay.analysis.Answer;
import belay.analysis.IntervalVerdict;
import belay.analysis.ProvedValue;
import belay.check.Outlook;
import belay.check.unbounded.Approximation;
import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.pctl.ProbabilityOperator;
import belay.pctl.UnboundedQuery;
import belay.ui.common.Background;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.document.Analysis;
import belay.ui.document.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kordamp.ikonli.feather.Feather;

/**
 * What the formula panel says about the document as it is now.
 *
 * @param supervised the formula that the current supervisor is proved to keep
 */
record FormulaViewModel(Analysis analysis, Settings settings, ObservableValue<Optional<Formula>> supervised) {

    /** The verdict in a word or two. Its style is {@code fine}, {@code open}, {@code bad} or {@code unknown}. */
    record Badge(String text, Feather icon, String style, String explanation) {}

    /** A fault in the text. Some, such as a division by zero in one state, come to light only in checking. */
    Optional<FormulaException> fault() {
        Optional<FormulaException> inText =
                analysis.reading().filter(read -> !read.text().isBlank()).flatMap(Reading::fault);
        Throwable failure = analysis.failureProperty().get().orElse(null);
        return inText.isEmpty() && failure instanceof FormulaException found ? Optional.of(found) : inText;
    }

    /** The formula in plain words, or what stands in the way. */
    String readback() {
        Optional<FormulaException> fault = fault();
        if (fault.isPresent()) {
            return "Column " + (fault.get().span().start() + 1) + ": "
                    + fault.get().getMessage();
        }
        Optional<Throwable> failure = analysis.failureProperty().get();
        if (failure.isPresent() && !analysis.isSettled()) {
            return Background.describe(failure.get());
        }
        Optional<String> meaning = analysis.formula(Reading::formula).map(FormulaViewModel::inWords);
        return doubt().or(this::narrowed).or(() -> meaning).orElseGet(analysis::obstacle);
    }

    /** With no step bound, the interval is the answer, so it is spelt out. */
    private Optional<String> narrowed() {
        if (!(analysis.currentAnswer().orElse(null) instanceof IntervalVerdict found)
                || warning(found.formula()).isPresent()) {
            return Optional.empty();
        }
        Approximation known = found.approximation();
        return Optional.of(
                "The " + extreme(known) + known.formula().operators().get(0).subject() + " is "
                        + Numbers.between(known.interval(), known.bound()) + ".");
    }

    private static String extreme(Approximation known) {
        return known.max().isEmpty() ? "least " : known.min().isEmpty() ? "greatest " : "";
    }

    boolean lacksHorizon() {
        return analysis.reading().filter(Reading::lacksHorizon).isPresent();
    }

    private Optional<String> doubt() {
        Optional<Answer> answer = analysis.currentAnswer();
        String broken = "Some controller is proved to break this. Whether another keeps it is not proved: ";
        return answer.flatMap(Answer::standingDoubt)
                .map(cause -> answer.get().isViolationProved() ? broken + cause + "." : Narrator.notProved(cause));
    }

    boolean warns() {
        return analysis.formula(Reading::formula)
                .flatMap(FormulaViewModel::warning)
                .isPresent();
    }

    private static Optional<String> warning(Formula formula) {
        return Stream.concat(formula.warnings().stream(), formula.slips().stream())
                .findFirst()
                .map(clause -> Widgets.sentence("Warning: " + clause));
    }

    /** Its first warning, and then what it means. */
    static String inWords(Formula formula) {
        return warning(formula).map(own -> own + " ").orElse("") + meaning(formula);
    }

    private static String meaning(Formula formula) {

        if (formula.soleOperator().isPresent()) {
            return formula.soleOperator().get().reading() + ".";
        }
        return formula.isConjunction()
                ? formula.operators().stream()
                        .map(ProbabilityOperator::reading)
                        .collect(Collectors.joining(". ", "", "."))
                : "A combination, which is checked at the start. A supervisor needs one bound, or several joined by &.";
    }

    /** Whether the gauge shows the answer to an older model or formula. */
    boolean isStale() {
        return analysis.answerProperty().get().isPresent()
                && (analysis.currentAnswer().isEmpty()
                        || analysis.rebuilder().staleProperty().get());
    }

    /** Whether there are exact values to be had that are not yet known. */
    boolean lacksExactValues() {
        return analysis.formula(Reading::formula).isPresent()
                && analysis.currentAnswer().filter(Answer::isComplete).isEmpty()
                && fault().isEmpty();
    }

    /** Of one of so many operators, in the latest answer, stale or not. */
    private Optional<Gauge.Extremes> extremes(int operator, int count) {
        return analysis.answerProperty()
                .get()
                .filter(found -> found.extremes().size() == count)
                .map(found -> {
                    if (found instanceof IntervalVerdict interval) {
                        return Gauge.Extremes.of(interval.approximation(), extreme(interval.approximation()));
                    }
                    Answer.Extremes known = found.extremes().get(operator);
                    return Gauge.Extremes.of(
                            known.min().flatMap(ProvedValue::finite).orElseThrow(),
                            known.max().flatMap(ProvedValue::finite).orElseThrow(),
                            found.formula().operators().get(operator).reward().isPresent());
                });
    }

    /** What one gauge shows. */
    record GaugeData(Optional<Gauge.Extremes> extremes, Optional<Bound> bound) {}

    /** One for each bound of a conjunction, and otherwise just one. */
    List<GaugeData> gaugeData() {

        List<GaugeData> gauges = new ArrayList<>();
        List<ProbabilityOperator> operators =
                analysis.formula(Reading::conjunction).map(Formula::operators).orElse(List.of());
        operators.forEach(
                operator -> gauges.add(new GaugeData(extremes(gauges.size(), operators.size()), operator.bound())));
        return gauges.isEmpty() ? List.of(new GaugeData(extremes(0, 1), bound())) : gauges;
    }

    private Optional<Bound> bound() {
        return analysis.formula(Reading::formula)
                .or(() -> analysis.answerProperty().get().map(Answer::formula))
                .flatMap(formula -> formula.question()
                        .flatMap(UnboundedQuery::bound)
                        .or(() -> formula.soleOperator().flatMap(ProbabilityOperator::bound)));
    }

    boolean isSupervised() {
        return supervised.getValue().filter(analysis::isCurrent).isPresent();
    }

    Badge badge() {
        if (analysis.rebuilder().staleProperty().get() && isStale()) {
            return new Badge(
                    "Stale", Feather.CLOCK, "unknown", "The text has not given a model since it was last changed.");
        }
        Badge bare = withNoSupervisor();
        String why = "The current supervisor is proved to keep this. The gauge shows the system without it.";
        return isSupervised() && !bare.style().equals("fine")
                ? new Badge("Supervised", Feather.CHECK_CIRCLE, "fine", why)
                : bare;
    }

    private Badge withNoSupervisor() {
        if (analysis.isSettled()) {
            Badge sure = badge(analysis.currentAnswer().orElseThrow());
            return doubt().map(why -> new Badge(sure.text() + "?", Feather.HELP_CIRCLE, "unknown", why))
                    .orElse(sure);
        }
        if (analysis.busyProperty().get()) {
            return new Badge("Checking…", Feather.CLOCK, "unknown", "The exact check is under way.");
        }
        return isStale()
                ? new Badge("Stale", Feather.CLOCK, "unknown", "These figures are for an older model or formula.")
                : new Badge("Not checked", Feather.MINUS_CIRCLE, "unknown", "There is no answer to this formula yet.");
    }

    private static Badge badge(Outlook.Standing standing) {
        return switch (standing) {
            case ALWAYS_SATISFIED ->
                new Badge("Always satisfied", Feather.CHECK_CIRCLE, "fine", "Every controller keeps the bound.");
            case NEEDS_SUPERVISOR ->
                new Badge(
                        "Needs a supervisor",
                        Feather.SHIELD,
                        "open",
                        "Some controllers keep the bound, and others break it.");
            case IMPOSSIBLE ->
                new Badge(
                        "Impossible",
                        Feather.X_OCTAGON,
                        "bad",
                        "No deterministic controller keeps the bound whichever observation comes first. Click to see why.");
        };
    }

    private static Badge badge(Formula formula, boolean holds) {
        if (!holds && formula.isConjunction()) {
            String why = "Some controller breaks a bound. Learn > Find a Supervisor looks for one that keeps them all.";
            return new Badge("Can be broken", Feather.SHIELD, "open", why);
        }
        return holds
                ? new Badge("Holds", Feather.CHECK_CIRCLE, "fine", "The formula holds under every controller.")
                : new Badge("Violated", Feather.X_OCTAGON, "bad", "The formula fails under some controller.");
    }

    private Badge badge(Answer answer) {
        if (answer.standing().isPresent()) {
            return badge(answer.standing().get());
        }
        if (answer.holds().isPresent()) {
            return badge(answer.formula(), answer.holds().get());
        }
        if (answer instanceof IntervalVerdict found) {
            String interval = Numbers.rounded(found.approximation().interval());
            String inside = "The bound lies inside the interval that is proved so far.";
            return found.isUndecided()
                    ? new Badge("Undecided", Feather.HELP_CIRCLE, "unknown", inside)
                    : new Badge(
                            interval,
                            Feather.HASH,
                            "fine",
                            "The value is "
                                    + Numbers.between(found.approximation().interval(), Optional.empty()) + ".");
        }
        Optional<BigFraction> exact =
                answer.value().filter(ProvedValue::isExact).flatMap(ProvedValue::low);
        if (exact.isEmpty()) {
            return new Badge(
                    "Depends on control", Feather.HASH, "open", "The gauge shows the least and the greatest value.");
        }
        String text = settings.numbers().format(exact.get());
        return new Badge(text, Feather.HASH, "fine", "The value that the formula asks for: " + text);
    }
}
