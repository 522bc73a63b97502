package belay.ui.diagnose;

import static org.assertj.core.api.Assertions.assertThat;

import belay.analysis.JointDiagnosis;
import belay.diagram.Point;
import belay.diagram.chart.Axis;
import belay.diagram.chart.Chart;
import belay.diagram.chart.Mark;
import belay.pctl.Formula;
import belay.testing.Models;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TradeOffChartTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "P<=0.05 [F<=2 eaten] & P>=1 [F<=2 free]",
                "P<=0.1 [F<=2 eaten] & P>=1 [G<=2 true]",
                "P<=0 [F<=2 eaten] & P>=1 [F<=2 free]"
            })
    void nothingIsDrawnAboveProbabilityOne(String text) {
        Chart chart = TradeOffChart.of(
                JointDiagnosis.of(Formula.parse(text, Models.load("tiger.json"))), new Point(600, 400));
        List<Mark.Words> ticks = chart.marks().stream()
                .filter(Mark.Words.class::isInstance)
                .map(Mark.Words.class::cast)
                .filter(words -> words.text().matches("-?[\\d.]+"))
                .toList();
        assertThat(ticks).allMatch(tick -> tick.text().matches("0|1|0\\.\\d+"));
        double heightOfOne =
                ticks.stream().mapToDouble(tick -> tick.at().y() - 4).min().orElseThrow();
        Mark.Cell required = (Mark.Cell) chart.marks().stream()
                .filter(Mark.Cell.class::isInstance)
                .findFirst()
                .orElseThrow();
        assertThat(required.box().top()).isEqualTo(heightOfOne);
        assertThat(required.box().height()).isZero();
    }

    @Test
    void theAxisOfAConstantProbabilityEndsAtOne() {
        assertThat(Axis.around("value", DoubleStream.of(1, 1)).high()).isEqualTo(1);
        assertThat(Axis.around("value", DoubleStream.of(0.97)).high()).isEqualTo(1);
    }
}
