package belay.ui.pomcp;

import belay.check.Sampling;
import belay.diagram.Point;
import belay.diagram.chart.Pen;
import belay.diagram.chart.Trend;
import belay.io.text.Prose;
import belay.model.Rationals;
import belay.pctl.Bound;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** POMCP's running estimates against the number of simulations. */
public final class ConvergencePlot {
    private ConvergencePlot() {}

    public static Trend of(List<Sampling.Sample> samples, int simulations, Optional<Bound> bound) {
        Trend trend = new Trend(0, "0", simulations, Prose.count(simulations, "simulation"));
        bound.ifPresent(own -> trend.rule(
                own.threshold().doubleValue(), own.comparison().sign() + " " + Rationals.exact(own.threshold())));
        Function<Boolean, List<Point>> curve = worst -> samples.stream()
                .filter(sample -> sample.worst() == worst)
                .map(sample -> new Point(sample.simulations(), sample.probability()))
                .toList();
        return trend.curve("worst", Pen.ALERT, curve.apply(true)).curve("safest", Pen.ACCENT, curve.apply(false));
    }
}
