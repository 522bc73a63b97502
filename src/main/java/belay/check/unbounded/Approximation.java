package belay.check.unbounded;

import static belay.pctl.OptimisationDirection.MAXIMISE;
import static belay.pctl.OptimisationDirection.MINIMISE;
import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.check.FormulaChecker;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.model.Pomdp;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import belay.pctl.ProbabilityOperator;
import belay.pctl.UnboundedQuery;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What is proved so far of a formula with no step bound.
 *
 * @param min around the least value, if the formula asks for it
 * @param max around the greatest value, if it asks for that
 * @param finder see {@link #controller}
 */
public record Approximation(
        Formula formula, Optional<Enclosure> min, Optional<Enclosure> max, Supplier<Optional<Controller>> finder) {
    /** A sum with {@code C} is also narrowed to this many times the precision, absolutely, which is how its solvers state a gap. */
    private static final double ABSOLUTE = 10;

    /** Of the value, or of the shift that made it positive. Nothing is gained by asking for a narrower interval. */
    private static final double NARROWEST = 1e-9;

    /** A supervisor that enables one action for ever, and a value that it is proved to achieve, or to better. */
    public record Controller(Supervisor supervisor, double achieved) {}

    /** Before any work. */
    public static Approximation unknown(Formula formula) {
        UnboundedQuery question = formula.question().orElseThrow();
        Optional<String> reward = question.operator().reward();
        Pomdp model = formula.model();
        boolean negative = reward.isPresent()
                && model.states().stream()
                        .anyMatch(state -> model.actions().stream()
                                .anyMatch(action ->
                                        state.earns(reward.get(), action).signum() < 0));
        Optional<Enclosure> all = Optional.of(new Enclosure(
                negative ? Double.NEGATIVE_INFINITY : 0, reward.isPresent() ? Double.POSITIVE_INFINITY : 1));
        return of(formula, extreme -> asks(question, extreme) ? all : Optional.empty(), Optional::empty);
    }

    private static Approximation of(
            Formula formula,
            Function<OptimisationDirection, Optional<Enclosure>> known,
            Supplier<Optional<Controller>> finder) {
        return new Approximation(formula, known.apply(MINIMISE), known.apply(MAXIMISE), finder);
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
        Objective objective = new FormulaChecker(formula).reachability(question.operator());
        Dfa free = Dfa.acceptingAll(formula.alphabet().size());
        Dfa allowed = supervisor.map(Supervisor::withoutHorizon).orElse(free);
        GoalPomdp pomdp = new GoalPomdp(
                new ProductPomdp(formula.dynamics(), objective, Work::checkpoint), question.operator(), allowed);
        boolean reversed = objective.badMeansFalse() || pomdp.shift().sign() < 0;
        Map<OptimisationDirection, BeliefRefinement> searches = new EnumMap<>(OptimisationDirection.class);
        for (OptimisationDirection extreme : OptimisationDirection.values()) {
            if (asks(question, extreme)) {
                Optimisation target = pomdp.optimisation((extreme == MAXIMISE) != reversed ? MAXIMISE : MINIMISE);
                // With nothing to choose, both extremes are one.
                BeliefRefinement shared = pomdp.isChain() ? searches.get(MINIMISE) : null;
                searches.put(extreme, shared != null ? shared : new BeliefRefinement(pomdp, target, precision));
            }
        }
        UnaryOperator<Enclosure> asAsked = found ->
                objective.badMeansFalse() ? found.complement() : pomdp.shift().undone(found);
        Function<BeliefRefinement, Enclosure> value = search -> asAsked.apply(search.known());
        Supplier<Optional<Controller>> finder = () -> question.extreme()
                .flatMap(extreme -> controller(requireNonNull(searches.get(extreme)), extreme, asAsked, precision));
        Supplier<Approximation> now = () -> of(
                formula, extreme -> Optional.ofNullable(searches.get(extreme)).map(value), finder);

        AtomicBoolean wanted = new AtomicBoolean(true);
        Predicate<BeliefRefinement> open = search -> wanted.get()
                && search.canRefine()
                && !isClosed(value.apply(search), precision, question.operator(), pomdp.shift())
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

    private static boolean isClosed(
            Enclosure found, double precision, ProbabilityOperator operator, RewardShift shift) {
        double width = found.high() - found.low();
        return found.isExact()
                || width <= NARROWEST * Math.abs(shift.offset())
                || (found.isWithin(precision)
                        && (!operator.isCumulative() || width <= ABSOLUTE * precision || found.isWithin(NARROWEST)));
    }

    private static Optional<Controller> controller(
            BeliefRefinement search,
            OptimisationDirection extreme,
            UnaryOperator<Enclosure> asAsked,
            double precision) {
        Enclosure known = asAsked.apply(search.known());
        double size = Math.min(Math.abs(known.low()), Math.abs(known.high()));
        return search.controller(Double.isFinite(size) ? precision * size / 10 : 0)
                .map(found -> {
                    Enclosure value = asAsked.apply(new Enclosure(found.value(), found.value()));
                    return new Controller(
                            new Supervisor(found.automaton(), Supervisor.FOREVER),
                            extreme == MAXIMISE ? value.low() : value.high());
                });
    }

    /**
     * The controller behind the achievable end, with as few states as cost next to nothing of its value. There is none unless one extreme is
     * asked for. It is of all the work so far, also if that was stopped, and takes a while.
     */
    public Optional<Controller> controller() {
        return finder.get();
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
