package belay.api;

import belay.analysis.ProvedValue;
import belay.analysis.Task;
import belay.analysis.sweep.Dimension;
import belay.analysis.sweep.Sample;
import belay.analysis.sweep.Survey;
import belay.analysis.sweep.Sweep;
import belay.analysis.sweep.SweepRunner;
import belay.io.formats.ModelInstantiator;
import belay.io.sweep.SurveyFormat;
import belay.io.sweep.SurveyJson;
import belay.io.sweep.SurveyText;
import belay.io.text.Prose;
import belay.model.Pomdp;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One formula at every point of one or two ranges. A point that failed is marked. */
public final class SweepResult implements Result {

    private final Model model;
    private final Survey survey;

    /**
     * One point.
     *
     * @param values one for each range
     * @param range from the least value to the greatest, if both are exact and finite; see also {@link #minima}
     * @param achievable the best value that a controller can promise
     * @param error why it has no answer
     */
    public record Row(
            List<BigFraction> values,
            Optional<Interval> range,
            Optional<Boolean> holds,
            Optional<BigFraction> achievable,
            Optional<Freedom> freedom,
            Optional<String> error) {}

    private SweepResult(Model model, Survey survey) {
        this.model = model;
        this.survey = survey;
    }

    static SweepResult of(Specification specification, List<Range> ranges) {
        Pomdp model = specification.formula().model();
        List<Dimension> dimensions = ranges.stream().map(Range::dimension).toList();
        Sweep sweep = BadInputException.refusing(
                () -> new Sweep(model, specification.text(), dimensions, ModelInstantiator::of));

        SweepRunner runner = new SweepRunner(sweep, TimeLimit.left());
        Optional<StoppedException.Reason> stopped = Worker.waiting(() -> new Task(runner::run).await(TimeLimit.left()))
                .map(Worker::reason);
        SweepResult result = new SweepResult(specification.model(), runner.survey());
        if (stopped.isPresent() && result.survey.samples().size() < sweep.size()) {
            throw new StoppedException(stopped.get(), result);
        }
        return result;
    }

    /** The last range varies fastest. */
    public List<Row> rows() {
        return samples()
                .map(sample -> new Row(
                        sample.point(),
                        exact(sample.min())
                                .flatMap(least -> exact(sample.max()).map(greatest -> new Interval(least, greatest))),
                        sample.holds(),
                        sample.achievable(),
                        sample.freedom().map(Freedom::of),
                        sample.failure().map(Sample.Failure::cause)))
                .toList();
    }

    private Stream<Sample> samples() {
        return survey.samples().values().stream();
    }

    private static Optional<BigFraction> exact(Optional<ProvedValue> value) {
        return value.filter(ProvedValue::isExact).flatMap(ProvedValue::low);
    }

    /** For each of the {@link #rows}, what is proved of the least value, which may be infinite. Nothing where it failed or was not asked for. */
    public List<Optional<Enclosure>> minima() {
        return enclosures(Sample::min);
    }

    /** The same for the greatest value. */
    public List<Optional<Enclosure>> maxima() {
        return enclosures(Sample::max);
    }

    private List<Optional<Enclosure>> enclosures(Function<Sample, Optional<ProvedValue>> extreme) {
        return samples()
                .map(extreme.andThen(
                        value -> value.map(ProvedValue::enclosure).map(own -> new Enclosure(own.low(), own.high()))))
                .toList();
    }

    /** For one range: each two values between which the bound becomes possible, impossible, or kept by every controller. */
    public List<Interval> breakEvens() {
        return survey.breakEvens().stream()
                .map(change -> new Interval(change.below(), change.above()))
                .toList();
    }

    /** Whether some point ran out of time, memory or precision. */
    public boolean reachedALimit() {
        return samples().flatMap(sample -> sample.failure().stream()).anyMatch(Sample.Failure::atALimit);
    }

    /** Refuses a file that {@link #save} could not write, before a long sweep. */
    public static void requireFormat(Path out) {
        formatOf(out);
    }

    private static SurveyFormat formatOf(Path out) {
        return SurveyFormat.of(out)
                .orElseThrow(() -> new BadInputException(out + ": error: a sweep is saved as .csv, .svg or .tex"));
    }

    /** As the file's extension says: {@code .csv}, {@code .svg}, or {@code .tex} for TikZ. */
    public void save(Path out) {
        model.refuseToOverwrite(out);
        Worker.write(out, formatOf(out).write(survey));
    }

    @Override
    public List<String> warnings() {
        List<Sample> failed =
                samples().filter(sample -> sample.failure().isPresent()).toList();
        if (failed.isEmpty()) {
            return List.of();
        }
        Sample first = failed.get(0);
        return List.of("warning: " + Prose.count(failed.size(), "point") + " of "
                + survey.samples().size() + " got no answer; at "
                + survey.sweep().describe(first.point()) + ", "
                + first.failure().orElseThrow().cause());
    }

    @Override
    public String toJson() {
        return SurveyJson.of(survey);
    }

    @Override
    public String toString() {
        return SurveyText.of(survey);
    }
}
