package belay.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import belay.synthesis.BanStrategy;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the ledge, each step falls with probability 1/3, so n steps are survived with (2/3)^n. */
class LibraryTest {
    private static final Path WORKED = Path.of("sample-models/worked-example.json");
    private static final String ONE_STEP = "P<=0.5 [ F<=3 fallen ]";

    @TempDir
    private Path folder;

    private static ModelBuilder ledge(String fall, String stay) {
        ModelBuilder ledge =
                Model.builder().actions("wait", "step").observations("fog").start("path");
        ledge.state("path").observe("fog", "1").next("step", "path", stay).next("step", "fallen", fall);
        ledge.state("fallen").observe("fog", "1");
        return ledge;
    }

    private static Model ledge() {
        return ledge("1/3", "2/3").build();
    }

    @Test
    void aBuiltModelIsCheckedExactly() {
        CheckResult result = ledge().specification(ONE_STEP).check();
        assertThat(result.holds()).contains(false);
        assertThat(result.isProved()).isTrue();
        assertThat(result.ranges()).containsExactly(new Interval(BigFraction.ZERO, BigFraction.of(19, 27)));
        assertThat(result.toExactString()).contains("greatest     19/27");
        assertThat(ledge().specification("Pmax=? [ F<=2 fallen ]").check().value())
                .contains(BigFraction.of(5, 9));
    }

    @Test
    void theBuilderTakesEveryPartOfAModel() {
        ModelBuilder coin = Model.builder()
                .name("Coin")
                .actions("peek", "guess")
                .observations("none", "up", "down")
                .start("heads", "1/4")
                .start("tails", "3/4")
                .available("init", "peek")
                .constant("K", "2")
                .formula("Pmax=? [ F<=K won & x=1 ]");
        coin.state("heads")
                .variable("x", "0")
                .observe("none", "1")
                .observeAfter("peek", "up", "1")
                .next("guess", "end", "1");
        coin.state("tails").variable("x", "0").observe("none", "1").observeAfter("peek", "down", "1");
        coin.state("end").labels("won").variable("x", "1").observe("none", "1");
        Model model = coin.build();
        assertThat(model).hasToString("Coin: 3 states, 2 actions, 3 observations");
        assertThat(model.observations()).containsExactly("none", "up", "down", "init");
        assertThat(model.specification().check().value()).contains(BigFraction.of(1, 4));
        assertThat(model.specification("Pmax=? [ F<=1 won ]").check().value()).contains(BigFraction.ZERO);
        assertThatThrownBy(() -> coin.start("end").build())
                .hasMessageContaining("both as one state and as a distribution");
    }

    /** Two steps lose 5/9, which is too much, so the four strings with at most one step are all that can be allowed. */
    @ParameterizedTest
    @EnumSource(names = "LSTAR", mode = EnumSource.Mode.EXCLUDE)
    void everyWideningMethodGivesASupervisorThatCanBeSavedCheckedAndRun(Method method) {
        Specification specification = ledge().specification(ONE_STEP);
        SynthesisResult found = specification.synthesise(method);
        assertThat(found.outcome()).isEqualTo(SynthesisResult.Outcome.FOUND);
        assertThat(found.isProved()).isTrue();
        assertThat(found.achievable()).contains(BigFraction.ZERO);
        assertThat(found.worstCase().orElseThrow().doubleValue()).isBetween(1 / 3.0, 0.5);
        assertThat(found.allowedStrings()).contains(BigInteger.valueOf(4));
        found.supervisor().orElseThrow().save(folder.resolve("s.json"));
        Supervisor read = ledge().loadSupervisor(folder.resolve("s.json"));
        assertThat(read.automaton().isEmpty()).isEqualTo(method == Method.SHIELD);
        assertThat(specification.check(read).holds()).contains(true);
        assertThat(specification.simulate(read, Policy.WORST, 100).exact()).contains(BigFraction.of(1, 3));
        Monitor monitor = read.monitor();
        assertThat(monitor.observe("fog")).containsExactly("wait", "step");
        monitor.take("step");
        assertThat(monitor.observe("fog")).containsExactly("wait");
        assertThatThrownBy(() -> monitor.take("step"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("disabled");
        assertThat(monitor.step()).isOne();
    }

    @Test
    void aShieldProvesOnlyWhatItWasMadeFor() {
        Model model = ledge();
        Supervisor shield = model.specification(ONE_STEP)
                .synthesise(Method.SHIELD)
                .supervisor()
                .orElseThrow();
        assertThat(model.specification("P<=0.6 [ F<=3 fallen ]").check(shield).holds())
                .contains(true);
        assertThatThrownBy(() -> model.specification("P<=0.1 [ F<=3 fallen ]").check(shield))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("does not prove the tighter");
        assertThatThrownBy(() ->
                        ledge("1/2", "1/2").build().specification(ONE_STEP).check(shield))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("another model");
    }

    @Test
    void anImpossibleBoundIsAnAnswerAndATighterOneHasACounterexample() {
        Model model = ledge();
        SynthesisResult found = model.specification("P>=0.9 [ F<=3 fallen ]").synthesise(Method.DIRECT);
        assertThat(found.outcome()).isEqualTo(SynthesisResult.Outcome.IMPOSSIBLE);
        assertThat(found.supervisor()).isEmpty();
        assertThat(found.achievable()).contains(BigFraction.of(19, 27));
        Supervisor oneStep = model.specification(ONE_STEP)
                .synthesise(Method.DIRECT)
                .supervisor()
                .orElseThrow();
        CheckResult tighter = model.specification("P<=0.1 [ F<=1 fallen ]").check(oneStep);
        assertThat(tighter.counterexample()).contains(List.of(new Symbol("fog", "step")));
        assertThat(model.specification("P<=0.9 [ F<=5 fallen ]").check(oneStep).warnings())
                .singleElement()
                .asString()
                .contains("only the first 3 decisions");
    }

    /** The counterexamples are those of the paper's example, corrected as the manual says. */
    @Test
    void aRunIsSteppedThrough() {
        LearningRun run = Model.load(WORKED).specification().learn();
        List<String> counterexamples = new ArrayList<>();
        Step last = run.step(0).orElseThrow();
        for (Step step : run) {
            step.counterexample().ifPresent(word -> {
                List<Symbol> symbols = step.hypothesis().orElseThrow().symbols();
                counterexamples.add(String.join(
                        "",
                        word.stream()
                                .map(symbol -> String.valueOf(symbols.indexOf(symbol) + 1))
                                .toList()));
            });
            last = step;
        }
        assertThat(counterexamples).containsExactly("13", "11", "124", "121", "123");
        assertThat(last.iteration()).isEqualTo(6);
        for (int row = 0; row < last.rows().size(); row++) {
            assertThat(last.cell(row, last.columns().indexOf(List.of())))
                    .contains(
                            last.hypothesis().orElseThrow().accepts(last.rows().get(row)));
        }
        assertThat(last.narration()).contains("0.271");
        assertThat(run.step(100_000)).isEmpty();
        assertThat(run.finish().worstCase()).contains(BigFraction.of(271, 1000));
    }

    @Test
    void everyBanReachesTheLearner() {
        assertThat(Stream.of(Ban.values()).map(Ban::name))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(BanStrategy.values()).map(BanStrategy::name).toList());
        Specification worked = Model.load(WORKED).specification();
        assertThat(worked.synthesise(Method.LSTAR).iterations()).isEqualTo(6);
        assertThat(worked.withBan(Ban.SINGLE).synthesise(Method.LSTAR).iterations())
                .isEqualTo(13);
    }

    @Test
    void badInputThrowsWithItsPlaceAndCause() throws IOException {
        assertThatThrownBy(() -> ledge("1/3", "1/3").build())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("state \"path\", action \"step\": the probabilities sum to 2/3");
        assertThatThrownBy(() -> ledge("a third", "2/3"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("\"fallen\"");
        assertThatThrownBy(() -> Model.load(folder.resolve("absent.json")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("absent.json");
        BadFormulaException misspelt =
                catchThrowableOfType(BadFormulaException.class, () -> ledge().specification("P<=1 [ X falen ]"));
        assertThat(List.of(misspelt.start(), misspelt.end())).containsExactly(9, 14);
        assertThatThrownBy(() -> ledge().specification("P<=1 [ X 1/0>1 ]").check())
                .isInstanceOf(BadFormulaException.class)
                .hasMessageContaining("column 10");
        assertThatThrownBy(() -> ledge().specification("Pmax=? [ X fallen ]").synthesise(Method.AUTO))
                .isInstanceOf(BadFormulaException.class);
        assertThatThrownBy(() -> ledge().specification("P>=1 [ G path ]").learn())
                .isInstanceOf(BadFormulaException.class);
        assertThatThrownBy(() -> ledge().specification(ONE_STEP).withPomcp(10).synthesise(Method.SHIELD))
                .isInstanceOf(BadInputException.class);
        Path open = Files.writeString(folder.resolve("m.prism"), "dtmc const N; module m x:[0..N]; endmodule");
        assertThat(catchThrowableOfType(BadConstantException.class, () -> Model.load(open))
                        .missing())
                .containsExactly("N");
        assertThatThrownBy(() ->
                        Model.from(open).constant("N", "1").constant("M", "2").load())
                .hasMessageContaining("M=2: neither");
        assertThatThrownBy(() -> Model.from(open).constant("N", "1").load().save(open))
                .hasMessageContaining("will not write over it");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "prism", "drn", "pomdp"})
    void aSavedModelHasTheSameValue(String extension) {
        ModelBuilder half = ledge("1/2", "1/2");
        half.state("fallen").labels("fallen");
        half.build().save(folder.resolve("m." + extension));
        assertThat(Model.load(folder.resolve("m." + extension))
                        .specification("Pmax=? [ F<=2 \"fallen\" ]")
                        .check()
                        .value())
                .contains(BigFraction.of(3, 4));
    }

    @Test
    void aLongHorizonNeedsNoDeepStackOfTheCaller() throws InterruptedException, ExecutionException {
        FutureTask<List<Object>> task = new FutureTask<>(() -> {
            Specification specification = ledge().specification("P<=0 [ F<=3000 fallen ]");
            SynthesisResult found = specification.synthesise(Method.AUTO);
            assertThat(found.toJson() + found).contains("\"outcome\": \"found\"", "the most permissive supervisor");
            Monitor monitor = found.supervisor().orElseThrow().monitor();
            for (int step = 0; step < 2999; step++) {
                monitor.take(monitor.observe("fog").get(0));
            }
            return List.of(specification.check().ranges().get(0).high(), monitor.observe("fog"));
        });
        new Thread(null, task, "shallow", 256 << 10).start();
        assertThat(task.get())
                .containsExactly(BigFraction.ONE.subtract(BigFraction.of(2, 3).pow(3000)), List.of("wait"));
    }

    /** The listener holds the work up until it is stopped, so nothing here depends on the clock. */
    private static Specification held(CountDownLatch begun) {
        return Model.load(WORKED).specification().withStepListener(step -> {
            begun.countDown();
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
        });
    }

    @Test
    void anInterruptCancelsAndStaysSet() throws InterruptedException, ExecutionException {
        CountDownLatch begun = new CountDownLatch(1);
        FutureTask<List<Object>> task = new FutureTask<>(() -> List.of(
                catchThrowableOfType(StoppedException.class, () -> held(begun).synthesise(Method.LSTAR))
                        .reason(),
                Thread.currentThread().isInterrupted()));
        Thread caller = new Thread(task);
        caller.start();
        begun.await();
        caller.interrupt();
        assertThat(task.get()).containsExactly(StoppedException.Reason.CANCELLED, true);
    }

    @Test
    void aTimeLimitStopsWithWhatThereIsAndEndsWithItsBlock() {
        Specification specification = held(new CountDownLatch(1));
        StoppedException stop = catchThrowableOfType(
                StoppedException.class,
                () -> TimeLimit.within(
                        Duration.ofMillis(50),
                        () -> TimeLimit.within(Duration.ofDays(1), () -> specification.synthesise(Method.LSTAR))));
        assertThat(stop.reason()).isEqualTo(StoppedException.Reason.TIME_LIMIT);
        assertThat(((SynthesisResult) stop.partial().orElseThrow()).outcome())
                .isEqualTo(SynthesisResult.Outcome.STOPPED);
        assertThat(((SynthesisResult) stop.partial().orElseThrow()).cutShort())
                .contains(StoppedException.Reason.TIME_LIMIT);
        assertThat(stop.partial().orElseThrow().toJson()).contains("\"cutShort\": \"time-limit\"");
        assertThat(specification.check().holds()).contains(false);
    }
}
