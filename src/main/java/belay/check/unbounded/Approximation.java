package belay.check.unbounded;

import belay.automaton.Dfa;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.model.Dynamics;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import belay.pctl.UnboundedQuery;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What is proved so far of a formula with no step bound.
 *
 * @param min around the least value, if the formula asks for it
 * @param max around the greatest value, if it asks for that
 */
public record Approximation(Formula formula, Optional<Enclosure> min, Optional<Enclosure> max) {

    /** Before any work. */
    public static Approximation unknown(Formula formula) {
        UnboundedQuery question = formula.question().orElseThrow();
        Optional<Enclosure> all =
                Optional.of(new Enclosure(0, question.operator().reward().isPresent() ? Double.POSITIVE_INFINITY : 1));
        return new Approximation(
                formula,
                all.filter(unused -> asks(question, OptimisationDirection.MINIMISE)),
                all.filter(unused -> asks(question, OptimisationDirection.MAXIMISE)));
    }

    private static boolean asks(UnboundedQuery question, OptimisationDirection extreme) {
        return question.extreme().orElse(extreme) == extreme;
    }

    /**
     * Narrows the interval until it is as precise as asked, gives the verdict, or can be narrowed no further. It can take
     * for ever, and is stopped as {@link Work} says.
     *
     * @param progress is told each stage, and returns whether to go on
     */
    public static Approximation narrow(
            Formula formula, Optional<Supervisor> supervisor, double precision, Predicate<Approximation> progress) {
        UnboundedQuery question = formula.question().orElseThrow();
        Dynamics dynamics = formula.dynamics();
        Objective objective = new FormulaChecker(formula).reachability(question.operator());
        GoalPomdp pomdp = new GoalPomdp(
                new ProductPomdp(dynamics, objective, Work::checkpoint),
                question.operator().reward(),
                supervisor
                        .map(Supervisor::withoutHorizon)
                        .orElseGet(() -> Dfa.acceptingAll(dynamics.alphabet().size())));
        Map<OptimisationDirection, BeliefRefinement> searches = new EnumMap<>(OptimisationDirection.class);
        for (OptimisationDirection extreme : OptimisationDirection.values()) {
            boolean maximisesReach = (extreme == OptimisationDirection.MAXIMISE) != objective.badMeansFalse();
            Optimisation target = new Optimisation(
                    question.operator().reward().isPresent(),
                    maximisesReach ? OptimisationDirection.MAXIMISE : OptimisationDirection.MINIMISE);
            if (asks(question, extreme)) {
                searches.put(
                        extreme,
                        searches.values().stream()
                                .findAny()
                                .filter(unused -> pomdp.isChain())
                                .orElseGet(() -> new BeliefRefinement(pomdp, target, precision)));
            }
        }
        Function<BeliefRefinement, Enclosure> value =
                search -> objective.badMeansFalse() ? search.known().complement() : search.known();
        Supplier<Approximation> now = () -> new Approximation(
                formula,
                Optional.ofNullable(searches.get(OptimisationDirection.MINIMISE))
                        .map(value),
                Optional.ofNullable(searches.get(OptimisationDirection.MAXIMISE))
                        .map(value));
        AtomicBoolean wanted = new AtomicBoolean(true);
        Predicate<BeliefRefinement> open = search -> wanted.get()
                && search.canRefine()
                && !value.apply(search).isWithin(precision)
                && now.get().holds().isEmpty();
        while (searches.values().stream().anyMatch(open)) {
            searches.values().stream()
                    .distinct()
                    .filter(open)
                    .forEach(search -> search.refine(() -> {
                        wanted.set(progress.test(now.get()));
                        return open.test(search);
                    }));
        }
        return now.get();
    }

    /** Holds the value that is asked for. If that is not one extreme, it holds the value of every controller. */
    public Enclosure interval() {
        return new Enclosure(
                min.or(() -> max).orElseThrow().low(),
                max.or(() -> min).orElseThrow().high());
    }

    /** Whether each extreme that is asked for is known to this relative precision. */
    public boolean isWithin(double precision) {
        return Stream.concat(min.stream(), max.stream()).allMatch(extreme -> extreme.isWithin(precision));
    }

    public Optional<Bound> bound() {
        return formula.question().orElseThrow().bound();
    }

    /** Nothing for a query, and while the threshold lies inside the interval. */
    public Optional<Boolean> holds() {
        return bound().flatMap(interval()::meets);
    }
}
