package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.check.FormulaChecker;
import belay.check.StoppedException;
import belay.check.Verdict;
import belay.check.Work;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.testing.Models;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
    /** The counts come from an independent implementation in exact fractions. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            tiger.json,   P<=0.1 [ F<=4 eaten ],   TWINS,  8,   22,   138
            tiger.json,   P<=0.1 [ F<=4 eaten ],   SINGLE, 14,  ,     138
            machine.json, P<=0.15 [ F<=4 broken ], TWINS,  35,  860,  1296
            machine.json, P<=0.15 [ F<=4 broken ], SINGLE, 75,  ,     1296
            machine.json, P<=0.15 [ F<=5 broken ], TWINS,  124, 3710, 7776
            grid-3.json,  P<=0.1 [ F<=4 pit ],     TWINS,  50,  2820, 4096
            """)
    void synthesisesTheSamples(
            String model, String formula, BanStrategy strategy, int iterations, Integer allowed, int possible) {
        Run run = new Run(Formula.parse(formula, Models.load(model)), strategy);
        Result result = run.finish();
        assertThat(run.step(run.size() - 1).iteration()).isEqualTo(iterations);
        assertThat(result.possible()).isEqualTo(possible);
        if (allowed != null) {
            assertThat(result.allowed()).isEqualTo(allowed.intValue());
        }
        Verdict fresh = new FormulaChecker(run.formula()).check(result.supervisor());
        assertThat(fresh.holds()).contains(true);
        assertThat(fresh.block()).isEmpty();
    }

    @Test
    void theMachineEndsExactlyOnItsBound() {
        assertThat(new Run(Models.formula("machine.json"), BanStrategy.TWINS)
                        .finish()
                        .worstCase())
                .contains(Models.number("0.15"));
    }

    @Test
    void oneHopelessFirstObservationMakesItImpossible() {
        Dynamics model = Models.of("""
                'actions': ['stay', 'jump'], 'observations': ['calm', 'panic'], 'initial': 's',
                'available': {'panic': ['jump']}, 'states': [
                  {'name': 's', 'observe': {'calm': 0.999, 'panic': 0.001}, 'next': {'jump': {'fall': 1}}},
                  {'name': 'fall', 'observe': {'calm': 1}}]""");
        assertThat(new Run(Formula.parse("P<=0.5 [ X fall ]", model), BanStrategy.TWINS)
                        .finish()
                        .outcome())
                .isEqualTo(Result.Outcome.IMPOSSIBLE);
    }

    @Test
    void aRunThatIsCancelledAgainAndAgainEndsAsIfItNeverWas() throws InterruptedException {
        Run run = new Run(Models.formula("machine.json"), BanStrategy.TWINS);
        AtomicInteger cancellations = new AtomicInteger();
        for (int nanos = 20_000; run.result().isEmpty(); nanos += 20_000) {
            Thread worker = Work.newThread(() -> {
                try {
                    run.finish();
                } catch (StoppedException e) {
                    cancellations.incrementAndGet();
                }
            });
            worker.start();
            LockSupport.parkNanos(nanos);
            worker.interrupt();
            worker.join();
        }
        Run undisturbed = new Run(run.formula(), BanStrategy.TWINS);
        assertThat(run.result()).contains(undisturbed.finish());
        assertThat(told(run)).isEqualTo(told(undisturbed));
        assertThat(cancellations).hasPositiveValue();
    }

    private static List<String> told(Run run) {
        Narrator narrator = new Narrator(
                run.formula().requirement(),
                new Notation(run.formula().dynamics().alphabet(), false, Numbers.FRACTIONS));
        return run.steps().stream().map(step -> narrator.tell(step).toString()).toList();
    }
}
