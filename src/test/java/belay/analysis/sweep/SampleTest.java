package belay.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.Check;
import belay.analysis.Limits;
import belay.analysis.Question;
import belay.analysis.Stopwatch;
import belay.analysis.Task;
import belay.check.Outlook;
import belay.io.formats.ModelInstantiator;
import belay.io.sweep.SurveyFormat;
import belay.io.sweep.SurveyJson;
import belay.io.sweep.SurveyText;
import belay.pctl.Formula;
import belay.testing.Models;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What bounds alone say of a point. With two steps the tiger's best is the accuracy, 0.85, and its worst is 0. */
class SampleTest {
    private static List<Sample> stages(String formula) {
        List<Sample> samples = new ArrayList<>();
        Question question = Question.of(Formula.parse(formula, Models.load("tiger.json")), Question.Detail.STANDING);
        // The exact search waits for longer than it has, so only bounds answer.
        Limits limits = new Limits(
                Duration.ZERO,
                Duration.ZERO,
                Task.NO_TIMEOUT,
                Task.NO_TIMEOUT,
                Task.NO_TIMEOUT,
                Task.NO_TIMEOUT,
                false);
        Check.run(question, limits, stage -> {
            if (!stage.answer().extremes().isEmpty()) {
                samples.add(Sample.of(List.of(BigFraction.of(2)), question, stage));
            }
        });
        return samples;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "P>=0.8 [ F<=2 free ]; NEEDS_SUPERVISOR",
                "P>=0.9 [ F<=2 free ]; IMPOSSIBLE",
                "P<=0.9 [ F<=2 free ]; ALWAYS_SATISFIED",
                "P>=0.9 [ F<=2 free ] & P<=0.9 [ F<=2 eaten ]; IMPOSSIBLE",
                "P<=0.9 [ F<=2 free ] & P<=0.9 [ F<=2 eaten ]; ALWAYS_SATISFIED",
                "P>=0.8 [ F<=2 free ] & P<=0.1 [ F<=2 eaten ];",
                "P>=0.85 [ F<=2 free ];"
            })
    void everyStageHoldsTheTruthAndIsMarkedUntilItHasAVerdict(String formula, Outlook.Standing standing) {
        List<Sample> stages = stages(formula);
        assertThat(stages).allSatisfy(sample -> {
            assertThat(sample.max().orElseThrow().low().orElseThrow()).isLessThanOrEqualTo(BigFraction.of(17, 20));
            assertThat(sample.max().orElseThrow().high().orElseThrow()).isGreaterThanOrEqualTo(BigFraction.of(17, 20));
            assertThat(sample.standing()).isIn(Optional.empty(), Optional.ofNullable(standing));
            assertThat(sample.failure().isPresent()).isEqualTo(sample.standing().isEmpty());
        });
        assertThat(stages.get(stages.size() - 1).standing()).isEqualTo(Optional.ofNullable(standing));
    }

    @Test
    void anIntervalIsNeverShownAsAValue() {
        Sweep sweep = new Sweep(
                Models.load("tiger.json").model(),
                "P>=0.85 [ F<=2 free ]",
                List.of(Dimension.parse(Dimension.Kind.HORIZON, "horizon", "2:2")),
                ModelInstantiator::of);
        Survey survey = new Survey(
                sweep,
                new TreeMap<>(Map.of(0, stages(sweep.formula()).get(0))),
                List.of(new BreakEven(
                        BigFraction.of(1),
                        Outlook.Standing.IMPOSSIBLE,
                        BigFraction.of(3),
                        Outlook.Standing.NEEDS_SUPERVISOR)));
        assertThat(SurveyText.of(survey))
                .contains("between 0 and ", "only bounds", "must be at least a value between 1 and 3.");
        assertThat(SurveyJson.of(survey)).contains("\"max\": null", "\"maxInterval\": [0, ");
        assertThat(SurveyText.csv(survey)).contains(",false,", "it ran out of time,0,");
        assertThat(SurveyFormat.SVG.write(survey)).contains("bars: proved intervals");
    }

    @Test
    void aSweepThatIsStoppedInBisectionStillSaysWhereTheVerdictChanges() throws InterruptedException {
        CountDownLatch bisecting = new CountDownLatch(1);
        AtomicInteger asked = new AtomicInteger();
        Sweep sweep = new Sweep(
                Models.load("tiger.json").model(),
                "P>=0.8 [ F<=2 free ]",
                List.of(Dimension.parse(Dimension.Kind.BOUND, "bound", "0.8:0.1:0.9")),
                (model, constants) -> {
                    if (asked.incrementAndGet() > 2) {
                        bisecting.countDown();
                        new Stopwatch().sleepUntil(Task.NO_TIMEOUT);
                    }
                    return model;
                });
        SweepRunner runner = new SweepRunner(sweep, Task.NO_TIMEOUT);
        Task running = new Task(runner::run);
        bisecting.await();
        running.close();
        assertThat(runner.survey().breakEvens())
                .containsExactly(new BreakEven(
                        BigFraction.of(4, 5),
                        Outlook.Standing.NEEDS_SUPERVISOR,
                        BigFraction.of(9, 10),
                        Outlook.Standing.IMPOSSIBLE));
    }
}
