package belay.ui.learn.playback;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.ShorterRun;
import belay.io.formats.ModelFormat;
import belay.io.result.ShorterRunSummary;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Value;
import belay.pctl.Formula;
import belay.synthesis.BanStrategy;
import belay.synthesis.Run;
import belay.ui.session.Cursor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The expected values are those that the first release prints for this problem with each strategy. */
class LongRunTest {
    private static final Run RUN = robot();

    private static Run robot() {
        Pomdp model = ModelFormat.read(
                        Path.of("src/test/resources/released/robot.json"),
                        Map.of("acc", new Value.Numeric(BigFraction.of(17, 20))))
                .model();
        Run run = new Run(
                Formula.parse("P>=0.9 [ !\"hazard\" U<=5 \"dropoff\" ] & P>=1 [ X \"carrying\" ]", new Dynamics(model)),
                BanStrategy.TWINS);
        run.finish();
        return run;
    }

    @Test
    void likeIterationsFoldAndTheKeyFindsTheOthers() {
        Iterations iterations = new Iterations(RUN, RUN::size);
        Narrator narrator = Narrator.of(RUN, Notation.of(RUN));
        List<Iterations.Entry> entries = iterations.entries(0, narrator);
        assertThat(entries)
                .extracting(Iterations.Entry::number)
                .containsExactly(
                        "", "1", "2", "3", "4", "5", "6", "7–13", "14", "15–32", "33", "34–91", "92", "93–110", "111",
                        "");
        assertThat(entries.get(7).text()).contains("7\u00A0times", "rises from 0.47 to 0.5");
        assertThat(entries.get(11).text())
                .contains("53\u00A0times; OracleB finds a dead end 5\u00A0times", "rises from 0.72 to 0.87");
        iterations.toggle(entries.get(7).target());
        assertThat(iterations.entries(0, narrator)).hasSize(entries.size() + 7);
        int from = iterations.endOf(33);
        assertThat(RUN.step(RUN.seek(from + 1, Stretch.isNewAfter(new Cursor(RUN, from))))
                        .iteration())
                .isEqualTo(92);
    }

    @Test
    void theRiskierStrategyIsOffered() {
        ShorterRun shorter = ShorterRun.than(RUN).orElseThrow();
        assertThat(shorter.strategy()).isEqualTo(BanStrategy.RISKIER);
        assertThat(ShorterRunSummary.of(shorter, ShorterRun.of(RUN)))
                .contains("13 iterations in place of 111", "from 0.579 to 0.594");
    }
}
