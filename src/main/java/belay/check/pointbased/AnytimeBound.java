package belay.check.pointbased;

import static java.util.Objects.requireNonNull;

import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Closes in on one extreme from both sides, for as long as it is asked to. For one thread at a time. */
final class AnytimeBound {
    /** A second or two. Later rounds gain little, and would hold a core that the exact search can use. */
    private static final long REFINEMENT_WORK_LIMIT = 1_000_000_000L;

    private final SparsePomdp model;
    private final OptimisationDirection direction;
    private final Lookahead lookahead;
    private final BigFraction badAtStart;
    private @Nullable PointBasedSearch search;

    /** Of the bad mass, for each first observation. */
    private final List<Interval> intervals = new ArrayList<>();

    /** With no search given, it has the outer side alone until it is refined. */
    AnytimeBound(FastInformedBound informed, @Nullable PointBasedSearch search) {
        model = informed.model;
        direction = informed.direction;
        this.search = search;
        badAtStart = model.badAtStart(0);
        lookahead = new Lookahead(informed, model.starts());
        model.starts().forEach(start -> intervals.add(new Interval(BigFraction.ZERO, BigFraction.ONE)));
        if (intervals.isEmpty()) {
            intervals.add(Interval.exactly(badAtStart));
        }
    }

    /** Whether another round is worth its time. */
    boolean isPromising() {
        return search == null || (!search.hasConverged() && search.work() < REFINEMENT_WORK_LIMIT);
    }

    /** One more round of plans, and some work for the other side. */
    void refine() {
        if (search == null) {
            search = new PointBasedSearch(model, direction, InitialBelief.of(model.starts(), 0), 1);
        } else {
            search.improve();
            lookahead.deepen(search.work() / 4);
        }
    }

    /** After the first observation with the most or the least bad mass. */
    Interval extreme(OptimisationDirection first) {
        narrow();
        return new Interval(
                intervals.stream().map(Interval::low).reduce(first::better).orElseThrow(),
                intervals.stream().map(Interval::high).reduce(first::better).orElseThrow());
    }

    /** Once it has been refined. An earlier round may have had better plans, so nothing is taken from it. */
    BestPlans best() {
        List<Interval> each = model.starts().isEmpty()
                ? intervals
                : IntStream.range(0, intervals.size()).mapToObj(this::found).toList();
        Interval ends = new Interval(
                each.stream().map(Interval::low).reduce(direction::better).orElseThrow(),
                each.stream().map(Interval::high).reduce(direction::better).orElseThrow());
        return new BestPlans(
                requireNonNull(search).plans(), ends.narrowedBy(new Interval(BigFraction.ZERO, BigFraction.ONE)));
    }

    private void narrow() {
        for (int first = 0; first < model.starts().size(); first++) {
            intervals.set(first, intervals.get(first).narrowedBy(found(first)));
        }
    }

    private Interval found(int first) {
        boolean least = direction == OptimisationDirection.MINIMISE;
        double inner = search == null
                ? (least ? 1 : 0)
                : search.plans().best(0, model.starts().get(first)).value();
        double outer = lookahead.values().get(first);
        return new Interval(
                whole(model.rounding().undo(least ? outer : inner, model.horizon())), whole(least ? inner : outer));
    }

    private BigFraction whole(double toCome) {
        return badAtStart.add(BigFraction.from(toCome));
    }
}
