package belay.analysis.sweep;

import static java.util.Objects.requireNonNull;

import belay.analysis.Stopwatch;
import belay.analysis.Task;
import belay.check.StoppedException;
import belay.check.Work;
import belay.model.Rationals;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Works through a sweep on every core: first the points, then the break-even values, then the freedom of a supervisor where one
 * is needed, and last the exact values of points that bounds have settled. One thread runs it, and is stopped as {@link Work} says;
 * any may ask for the {@link #survey}.
 */
public final class SweepRunner {
    /** What a point may take at most, unless there is a time limit. */
    private static final Duration POINT_TIMEOUT = Duration.ofSeconds(20);

    /** Under a time limit, a point gets its even share of what is left, but at least this part. */
    private static final int MOST_SHARERS = 8;

    private final Sweep sweep;
    private final PointCheck check;
    private final List<List<BigFraction>> points;
    private final Duration limit;
    private final Stopwatch clock = new Stopwatch();
    private final Map<Integer, Sample> samples = new ConcurrentHashMap<>();

    /** The samples that bisection has taken between the points. */
    private final Set<Sample> probes = ConcurrentHashMap.newKeySet();

    /** {@code limit} is the time for the whole sweep, which may be {@link Task#NO_TIMEOUT}. */
    public SweepRunner(Sweep sweep, Duration limit) {
        this.sweep = sweep;
        this.limit = limit;
        points = sweep.points();
        check = new PointCheck(sweep);
    }

    /** A break-even value that has not been bisected yet lies between two points. */
    public Survey survey() {
        SortedMap<Integer, Sample> done = new TreeMap<>(samples);
        List<Sample> known = withAStanding(Stream.concat(done.values().stream(), probes.stream()));
        List<BreakEven> changes = new ArrayList<>();
        for (int index = 1; index < known.size(); index++) {
            Sample low = known.get(index - 1);
            Sample high = known.get(index);
            if (!low.standing().equals(high.standing())) {
                changes.add(new BreakEven(
                        low.point().get(0),
                        low.standing().orElseThrow(),
                        high.point().get(0),
                        high.standing().orElseThrow()));
            }
        }
        return new Survey(sweep, done, changes);
    }

    /** In rising order; none if the sweep has two dimensions. */
    private List<Sample> withAStanding(Stream<Sample> all) {
        return all.filter(sample ->
                        sample.point().size() == 1 && sample.standing().isPresent())
                .sorted(Comparator.comparing(sample -> sample.point().get(0), Rationals::compare))
                .toList();
    }

    public void run() {
        // The points that have only bounds, by whether those give a verdict.
        Set<Integer> settled = new ConcurrentSkipListSet<>();
        Set<Integer> open = new ConcurrentSkipListSet<>();
        onEveryCore(indices(points.size()), (index, time) -> {
            PointCheck.Found found = check.quickly(points.get(index), time);
            samples.put(index, found.sample());
            if (!found.isFinal()) {
                (found.sample().failure().isEmpty() ? settled : open).add(index);
            }
        });
        improve(open, check::exactly);
        if (sweep.dimensions().size() == 1) {
            List<Sample> standing = withAStanding(samples.values().stream());
            onEveryCore(
                    indices(standing.size() - 1),
                    (index, time) -> bisect(standing.get(index), standing.get(index + 1), time));
            improve(indices(points.size()), check::withFreedom);
        }
        improve(settled, check::exactlyIfHopeful);
    }

    private static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private void improve(Collection<Integer> indices, BiFunction<Sample, Duration, Sample> step) {
        onEveryCore(
                List.copyOf(indices),
                (index, time) -> samples.put(index, step.apply(requireNonNull(samples.get(index)), time)));
    }

    /** Both halves are followed, since there may be several changes between two points. If the middle gets no verdict, a quarter may. */
    private void bisect(Sample low, Sample high, Duration time) {
        if (low.standing().equals(high.standing())) {
            return;
        }
        BigFraction from = low.point().get(0);
        BigFraction to = high.point().get(0);
        BigFraction unit = sweep.dimensions().get(0).resolution();
        BigFraction quarter = to.subtract(from).divide(4);
        Optional<Sample> between = IntStream.of(2, 1, 3)
                .mapToObj(quarters -> from.add(quarter.multiply(quarters)).divide(unit))
                .map(units -> unit.multiply(
                        units.bigDecimalValue(0, RoundingMode.HALF_UP).toBigIntegerExact()))
                .distinct()
                .filter(value -> Rationals.compare(from, value) < 0 && Rationals.compare(value, to) < 0)
                .map(value -> check.forItsVerdict(List.of(value), time))
                .filter(sample -> sample.standing().isPresent())
                .findFirst();
        if (between.isPresent()) {
            probes.add(between.get());
            bisect(low, between.get(), time);
            bisect(between.get(), high, time);
        }
    }

    private void onEveryCore(List<Integer> jobs, BiConsumer<Integer, Duration> job) {
        int cores = Runtime.getRuntime().availableProcessors();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int index = next.getAndIncrement(); index < jobs.size(); index = next.getAndIncrement()) {
                int sharers = Math.min(2 + (jobs.size() - index - 1) / cores, MOST_SHARERS);
                Duration share = clock.leftOf(limit).dividedBy(sharers);
                job.accept(jobs.get(index), limit.equals(Task.NO_TIMEOUT) ? POINT_TIMEOUT : share);
            }
        };
        List<Task> workers = new ArrayList<>();
        try {
            IntStream.range(0, cores).forEach(core -> workers.add(new Task(worker)));
            if (workers.stream().anyMatch(task -> task.await(Task.NO_TIMEOUT).isPresent())) {
                throw new StoppedException(StoppedException.Reason.OUT_OF_MEMORY);
            }
        } finally {
            workers.forEach(Task::close);
        }
    }
}
