package belay.analysis.sweep;

import belay.analysis.Attempt;
import belay.analysis.Check;
import belay.analysis.Limit;
import belay.analysis.Limits;
import belay.analysis.Question;
import belay.analysis.Synthesis;
import belay.analysis.Synthesiser;
import belay.check.Outlook;
import belay.check.simulation.Freedom;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Checks single points of a sweep, each within a time. Any thread may call it. */
final class PointCheck {
    /** What the exact search gets before bounds are tried. */
    private static final Duration FIRST_EXACT_TIMEOUT = Duration.ofMillis(100);

    /** How long bounds that have given a verdict are narrowed, where their values are plotted. */
    private static final Duration NARROWING = Duration.ofMillis(500);

    private static final int MOST_IN_VAIN = 2;

    private final Sweep sweep;
    private final AtomicInteger inVain = new AtomicInteger();

    /** {@code isFinal} says that no exact search could add to the sample. */
    record Found(Sample sample, boolean isFinal) {}

    PointCheck(Sweep sweep) {
        this.sweep = sweep;
    }

    /** Exactly if that takes only a moment, and otherwise by bounds. */
    Found quickly(List<BigFraction> point, Duration time) {
        return check(point, time, time.compareTo(FIRST_EXACT_TIMEOUT) > 0);
    }

    private Found check(List<BigFraction> point, Duration time, boolean withBounds) {
        try {
            Attempt<Formula> made = Attempt.of(time, () -> sweep.at(point));
            if (made.result().isEmpty()) {
                return new Found(
                        Sample.failed(point, Sample.Failure.of(made.limit().orElseThrow())), true);
            }
            Question question = Question.of(made.result().get(), Question.Detail.STANDING);
            boolean brief = withBounds && !question.formula().isUnbounded();
            Duration narrowing = sweep.dimensions().size() == 1 ? NARROWING : Duration.ZERO;
            Limits briefly = Limits.inTurn(FIRST_EXACT_TIMEOUT, time.minus(FIRST_EXACT_TIMEOUT), narrowing);
            Check.Progress last = Check.run(question, brief ? briefly : Limits.exactOnly(time));
            return new Found(
                    Sample.of(point, question, last), !brief || !last.limit().equals(Optional.of(Limit.TIME)));
        } catch (IllegalArgumentException | FormulaException e) {
            return new Found(Sample.failed(point, new Sample.Failure(String.valueOf(e.getMessage()), false)), true);
        }
    }

    /** Looks for the exact values of a point that has only bounds. If none come, those stay. */
    Sample exactly(Sample bounded, Duration time) {
        Sample exact = check(bounded.point(), time, false).sample();
        boolean stopped = exact.failure().filter(Sample.Failure::atALimit).isPresent();
        inVain.updateAndGet(count -> stopped ? count + 1 : 0);
        return stopped ? bounded : exact.with(exact.freedom().or(bounded::freedom));
    }

    /** The same, unless the latest exact searches were all in vain. */
    Sample exactlyIfHopeful(Sample bounded, Duration time) {
        return inVain.get() < MOST_IN_VAIN ? exactly(bounded, time) : bounded;
    }

    /** By whatever gives a verdict first. */
    Sample forItsVerdict(List<BigFraction> point, Duration time) {
        Found found = quickly(point, time);
        return found.isFinal() || found.sample().failure().isEmpty()
                ? found.sample()
                : exactlyIfHopeful(found.sample(), time);
    }

    /** With the freedom of a supervisor, if one is needed and is found in time. */
    Sample withFreedom(Sample sample, Duration time) {
        boolean possible = sample.standing().orElse(Outlook.Standing.IMPOSSIBLE) != Outlook.Standing.IMPOSSIBLE;
        if (sample.freedom().isPresent() || !possible) {
            return sample;
        }
        return sample.with(Attempt.of(time, () -> freedom(sweep.at(sample.point()), time))
                .result()
                .flatMap(Function.identity()));
    }

    private static Optional<Freedom> freedom(Formula formula, Duration time) {
        Synthesiser synthesiser = new Synthesiser(formula);
        boolean small = formula.isUnbounded() || Synthesiser.isSmall(formula);
        return (small ? synthesiser.direct() : synthesiser.shield(Synthesis.USUAL_SEED, time)).freedom();
    }
}
