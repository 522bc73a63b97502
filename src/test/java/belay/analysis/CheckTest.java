package belay.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import belay.check.StoppedException;
import belay.check.pointbased.Interval;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.synthesis.Diagnosis;
import belay.synthesis.Lever;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.shield.Shield;
import belay.testing.Models;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    @Test
    void aJobThatIsStoppedLeavesItsLastResult() {
        Attempt<Integer> attempt = Attempt.improving(Duration.ofMinutes(1), tell -> {
            tell.accept(1);
            tell.accept(2);
            throw new StoppedException(StoppedException.Reason.OUT_OF_MEMORY);
        });
        assertThat(attempt).isEqualTo(new Attempt<>(Optional.of(2), Optional.of(Limit.MEMORY)));
    }

    @Test
    void aFaultInTheBoundsIsNotDropped() {
        Question question =
                Question.of(Formula.parse("P>=0.8 [ F<=2 free ]", Models.load("tiger.json")), Question.Detail.NONE);
        assertThatThrownBy(() -> Check.run(question, Limits.BOUNDS_ONLY, progress -> {
                    if (!progress.answer().extremes().isEmpty()) {
                        throw new ArithmeticException("on the thread of the bounds");
                    }
                }))
                .isInstanceOf(ArithmeticException.class);
    }

    /** The sample has a horizon of 40, and its beliefs multiply at each step. */
    @Test
    void aSearchThatCannotFitIsGivenUpAndBoundsOnlyNarrow() {
        List<Interval> greatest = new ArrayList<>();
        Check.Progress last = Check.run(
                Question.of(Models.formula("night-passage.json"), Question.Detail.NONE),
                Limits.inTurn(Task.NO_TIMEOUT, Task.NO_TIMEOUT, Duration.ofMillis(200)),
                progress ->
                        ((BoundVerdict) progress.answer()).bounds().ifPresent(bounds -> greatest.add(bounds.max())));
        assertThat(last.limit()).contains(Limit.MEMORY);
        assertThat(last.answer().isViolationProved()).isTrue();
        assertThat(greatest)
                .isSortedAccordingTo(Comparator.comparing(Interval::low))
                .isSortedAccordingTo(Comparator.comparing(Interval::high).reversed());
    }

    /** Each of two steps earns 1 or 3. A row that lacks 1e-7 can move the sum by no more than 5 rows * 1e-7 * (6 - 2). */
    @ParameterizedTest
    @CsvSource({
        "R>=-1000, true",
        "R>=1.9999, true",
        "R>=2, true",
        "R<=4.0001, true",
        "R<=4, false",
        "R<3.9999, true",
        "R<4, false",
        "R>=4, false"
    })
    void aRewardBoundIsProvedUnlessTheGapCouldCrossIt(String bound, boolean proved) {
        Dynamics model = Models.of("""
                'actions': ['a'], 'observations': ['z'], 'initial': 's', 'states': [
                  {'name': 's', 'observe': {'z': 1}, 'next': {'a': {'t': 0.9999999}}, 'rewards': {'r': 1}},
                  {'name': 't', 'observe': {'z': 1}, 'rewards': {'r': 3}}]""");
        assertThat(Check.solve(Question.of(Formula.parse(bound + " [ C<=2 ]", model), Question.Detail.NONE))
                        .isProved())
                .isEqualTo(proved);
    }

    /** A shield that keeps the bound if the tiger is heard well need not if it is heard badly. */
    @Test
    void aShieldProvesNothingOfAnotherModel() {
        Formula made = Formula.parse("P<=0.1 [ F<=3 eaten ]", Models.load("tiger.json"));
        Shield shield =
                new Synthesiser(made).shield(1, Task.NO_TIMEOUT).shield().orElseThrow();
        Lever worse = Lever.candidates(Diagnosis.of(made)).stream()
                .filter(Lever::isObservation)
                .findFirst()
                .orElseThrow();
        Formula changed = Formula.parse(made.text(), new Dynamics(worse.applyTo(made.model())));

        assertThat(Audit.of(made, new Supervision.ByShield(shield)).isProved()).isTrue();
        assertThatThrownBy(() -> Audit.of(changed, new Supervision.ByShield(shield)))
                .isInstanceOf(ShieldProof.NotCovered.class);
    }

    @Test
    void theBestAutomatonIsNotLostToAStopInTheSearchForAShield() {
        Synthesiser synthesiser = new Synthesiser(Models.formula("worked-example.json"));
        Solution best = synthesiser.best(1, Task.NO_TIMEOUT);

        assertThat(best.automaton()).isPresent();
        assertThat(synthesiser.salvage().flatMap(Solution::automaton)).isPresent();
    }
}
