package belay.analysis.sweep;

import belay.check.Outlook;
import belay.check.pointbased.FormulaBounds;
import belay.check.simulation.Freedom;
import belay.pctl.Formula;
import belay.synthesis.Synthesiser;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Checks single points of a sweep, each within a time. Any thread may call it. */
final class PointCheck {
    /** What the exact search gets before bounds are tried. */
    private static final Duration MOMENT = Duration.ofMillis(100);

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
        Attempt<Formula> made = Attempt.of(time, () -> sweep.at(point));
        if (made.result().isEmpty()) {
            return new Found(Sample.failed(point, made.failure().orElseThrow()), true);
        }
        Formula formula = made.result().get();
        boolean onlyExactly = formula.isUnbounded() || time.compareTo(MOMENT) <= 0;
        Attempt<Sample> exact = Attempt.of(onlyExactly ? time : MOMENT, () -> Sample.of(point, formula));
        if (onlyExactly || !exact.failure().equals(Optional.of(Sample.Failure.TIME))) {
            return new Found(sample(point, exact), true);
        }
        return new Found(
                sample(point, Attempt.improving(time.minus(MOMENT), tell -> narrow(point, formula, tell))), false);
    }

    private static Sample sample(List<BigFraction> point, Attempt<Sample> attempt) {
        return attempt.result()
                .orElseGet(() -> Sample.failed(point, attempt.failure().orElseThrow()));
    }

    private void narrow(List<BigFraction> point, Formula formula, Consumer<Sample> tell) {
        long end = System.nanoTime() + (sweep.dimensions().size() == 1 ? NARROWING.toNanos() : 0);
        new FormulaBounds(formula).narrowWhile(known -> {
            Sample sample = Sample.of(point, known);
            tell.accept(sample);
            return sample.failure().isPresent() || System.nanoTime() - end < 0;
        });
    }

    /** Looks for the exact values of a point that has only bounds. If none come, those stay. */
    Sample exactly(Sample bounded, Duration time) {
        Attempt<Sample> exact = Attempt.of(time, () -> Sample.of(bounded.point(), sweep.at(bounded.point())));
        inVain.updateAndGet(count -> exact.result().isPresent() ? 0 : count + 1);
        return exact.result()
                .map(sample -> sample.freedom().isPresent() ? sample : sample.with(bounded.freedom()))
                .orElseGet(() -> bounded.failure().isPresent()
                        ? bounded.with(exact.failure().orElseThrow())
                        : bounded);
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
        if (sample.freedom().isPresent()
                || sample.standing()
                        .filter(own -> own != Outlook.Standing.IMPOSSIBLE)
                        .isEmpty()) {
            return sample;
        }
        return sample.with(Attempt.of(time, () -> freedom(sweep.at(sample.point()), time))
                .result()
                .flatMap(Function.identity()));
    }

    private static Optional<Freedom> freedom(Formula formula, Duration time) {
        Synthesiser synthesiser = new Synthesiser(formula);
        return (formula.isUnbounded() || formula.requirements().stream().allMatch(Synthesiser::isSmall)
                        ? synthesiser.direct()
                        : synthesiser.shield(1, time))
                .freedom();
    }
}
