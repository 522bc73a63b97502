package belay.check.unbounded;

import static belay.pctl.OptimisationDirection.MAXIMISE;
import static belay.pctl.OptimisationDirection.MINIMISE;

import belay.automaton.Dfa;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.ProductPomdp;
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
        return of(formula, extreme -> asks(question, extreme) ? all : Optional.empty());
    }

    private static Approximation of(Formula formula, Function<OptimisationDirection, Optional<Enclosure>> known) {
        return new Approximation(formula, known.apply(MINIMISE), known.apply(MAXIMISE));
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
        Optional<String> reward = question.operator().reward();
        Objective objective = new FormulaChecker(formula).reachability(question.operator());
        Dfa free = Dfa.acceptingAll(formula.alphabet().size());
        Dfa allowed = supervisor.map(Supervisor::withoutHorizon).orElse(free);
        GoalPomdp pomdp =
                new GoalPomdp(new ProductPomdp(formula.dynamics(), objective, Work::checkpoint), reward, allowed);
        Map<OptimisationDirection, BeliefRefinement> searches = new EnumMap<>(OptimisationDirection.class);
        for (OptimisationDirection extreme : OptimisationDirection.values()) {
            if (asks(question, extreme)) {
                boolean maximisesReach = (extreme == MAXIMISE) != objective.badMeansFalse();
                Optimisation target = new Optimisation(reward.isPresent(), maximisesReach ? MAXIMISE : MINIMISE);
                // With nothing to choose, both extremes are one.
                BeliefRefinement shared = pomdp.isChain() ? searches.get(MINIMISE) : null;
                searches.put(extreme, shared != null ? shared : new BeliefRefinement(pomdp, target, precision));
            }
        }
        Function<BeliefRefinement, Enclosure> value =
                search -> objective.badMeansFalse() ? search.known().complement() : search.known();
        Supplier<Approximation> now = () -> of(
                formula, extreme -> Optional.ofNullable(searches.get(extreme)).map(value));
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
        Enclosure least = min.or(() -> max).orElseThrow();
        return new Enclosure(least.low(), max.orElse(least).high());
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
