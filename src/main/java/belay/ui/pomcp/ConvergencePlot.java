package belay.ui.pomcp;

import belay.check.Sampling;
import belay.diagram.Point;
import belay.io.text.Prose;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.ui.common.Plot;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** POMCP's running estimates against the number of simulations. */
public final class ConvergencePlot {
    private ConvergencePlot() {}

    public static Plot.Data of(List<Sampling.Sample> samples, int simulations, Optional<Bound> bound) {
        Function<Boolean, List<Point>> curve = worst -> samples.stream()
                .filter(sample -> sample.worst() == worst)
                .map(sample -> new Point(sample.simulations(), sample.probability()))
                .toList();
        return new Plot.Data(
                List.of(
                        new Plot.Series("worst", "worst", curve.apply(true)),
                        new Plot.Series("safest", "safest", curve.apply(false))),
                0,
                simulations,
                "0",
                Prose.count(simulations, "simulation"),
                bound.stream()
                        .mapToDouble(found -> found.threshold().doubleValue())
                        .findFirst(),
                bound.map(found -> found.comparison().sign() + " " + Rationals.exact(found.threshold()))
                        .orElse(""),
                OptionalDouble.empty());
    }
}
