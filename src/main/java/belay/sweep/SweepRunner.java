package belay.sweep;

import static java.util.Objects.requireNonNull;

import belay.check.Outlook;
import belay.check.StoppedException;
import belay.check.Work;
import belay.execution.Freedom;
import belay.model.Rationals;
import belay.pctl.Formula;
import belay.pctl.FormulaException;
import belay.synthesis.Synthesiser;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Works through a sweep on every core: first the points, then the break-even values, then the freedom of a supervisor where one is
 * needed. One thread runs it, and is stopped as {@link Work} says; any may ask for the {@link #survey}.
 */
public final class SweepRunner {
    private final Sweep sweep;
    private final List<List<BigFraction>> points;
    private final IntFunction<Duration> patience;
    private final Map<Integer, Sample> samples = new ConcurrentHashMap<>();
    private final Set<BreakEven> breakEvens = ConcurrentHashMap.newKeySet();

    /** {@code patience} is the time for one job, given how many jobs each core still has of its kind. */
    public SweepRunner(Sweep sweep, IntFunction<Duration> patience) {
        this.sweep = sweep;
        this.patience = patience;
        points = sweep.points();
    }

    public Survey survey() {
        return new Survey(
                sweep,
                new TreeMap<>(samples),
                breakEvens.stream()
                        .sorted(Comparator.comparing(BreakEven::below, Rationals::compare))
                        .toList());
    }

    public void run() {
        onEveryCore(points.size(), (index, time) -> samples.put(index, sample(points.get(index), time)));
        if (sweep.dimensions().size() > 1) {
            return;
        }
        List<Sample> standing = survey().samples().values().stream()
                .filter(sample -> sample.standing().isPresent())
                .toList();
        onEveryCore(standing.size() - 1, (index, time) -> bisect(standing.get(index), standing.get(index + 1), time));
        onEveryCore(points.size(), (index, time) -> {
            Sample sample = requireNonNull(samples.get(index));
            if (sample.freedom().isEmpty()
                    && sample.standing()
                            .filter(own -> own != Outlook.Standing.IMPOSSIBLE)
                            .isPresent()) {
                samples.put(
                        index,
                        within(time, () -> sample.with(freedom(sweep.at(sample.point()), time)), failure -> sample));
            }
        });
    }

    private static Optional<Freedom> freedom(Formula formula, Duration time) {
        Synthesiser synthesiser = new Synthesiser(formula);
        return (formula.isUnbounded() || formula.requirements().stream().allMatch(Synthesiser::isSmall)
                        ? synthesiser.direct()
                        : synthesiser.shield(1, time))
                .freedom();
    }

    private Sample sample(List<BigFraction> point, Duration time) {
        return within(time, () -> Sample.of(point, sweep.at(point)), failure -> Sample.failed(point, failure));
    }

    /** Both halves are followed, since there may be several changes between two points. */
    private void bisect(Sample low, Sample high, Duration time) {
        if (low.standing().equals(high.standing())) {
            return;
        }
        BigFraction from = low.point().get(0);
        BigFraction to = high.point().get(0);
        BigFraction unit = sweep.dimensions().get(0).resolution();
        BigFraction middle = unit.multiply(from.add(to)
                .divide(unit.multiply(2))
                .bigDecimalValue(0, RoundingMode.HALF_UP)
                .toBigIntegerExact());
        Optional<Sample> between = Rationals.compare(from, middle) < 0 && Rationals.compare(middle, to) < 0
                ? Optional.of(sample(List.of(middle), time))
                        .filter(sample -> sample.standing().isPresent())
                : Optional.empty();
        if (between.isEmpty()) {
            breakEvens.add(new BreakEven(
                    from, low.standing().orElseThrow(), to, high.standing().orElseThrow()));
        } else {
            bisect(low, between.get(), time);
            bisect(between.get(), high, time);
        }
    }

    private void onEveryCore(int jobs, BiConsumer<Integer, Duration> job) {
        int cores = Runtime.getRuntime().availableProcessors();
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int index = next.getAndIncrement(); index < jobs; index = next.getAndIncrement()) {
                job.accept(index, patience.apply(1 + (jobs - index - 1) / cores));
            }
        };
        List<FutureTask<Boolean>> workers = Stream.generate(() -> started(new FutureTask<>(worker, true)))
                .limit(cores)
                .toList();
        try {
            for (FutureTask<Boolean> task : workers) {
                task.get();
            }
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            workers.forEach(task -> task.cancel(true));
        }
    }

    private static <T> FutureTask<T> started(FutureTask<T> task) {
        Work.newThread(task).start();
        return task;
    }

    private static StoppedException cancelled() {
        Thread.currentThread().interrupt();
        return new StoppedException(StoppedException.Reason.CANCELLED);
    }

    private static Sample within(Duration time, Callable<Sample> job, Function<Sample.Failure, Sample> otherwise) {
        FutureTask<Sample> task = started(new FutureTask<>(job));
        try {
            return task.get(time.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            throw cancelled();
        } catch (TimeoutException e) {
            return otherwise.apply(new Sample.Failure("it ran out of time", true));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IllegalArgumentException || e.getCause() instanceof FormulaException) {
                return otherwise.apply(
                        new Sample.Failure(String.valueOf(e.getCause().getMessage()), false));
            }
            if (e.getCause() instanceof StoppedException || e.getCause() instanceof VirtualMachineError) {
                return otherwise.apply(new Sample.Failure("it ran out of memory", true));
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            task.cancel(true);
        }
    }
}
