package belay.pctl;

import static java.util.Objects.requireNonNull;

import belay.model.Dynamics;
import belay.model.Origin;
import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Operator;
import belay.pctl.monitor.Atom;
import belay.pctl.monitor.Ending;
import belay.pctl.monitor.Letters;
import belay.pctl.monitor.Ltl;
import belay.pctl.monitor.TaskMonitor;
import belay.pctl.monitor.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Resolves one task, and brings it into negation normal form. */
final class TaskBinder {
    /** Of that form, in which each {@code <=>} doubles its operands. */
    private static final int MOST_OPERATORS = 20_000;

    private final Binder binder;
    private final PathFormula path;
    private final Dynamics dynamics;
    private final IdentityHashMap<Temporal, Window> windows = new IdentityHashMap<>();
    private final Map<String, Integer> atomNumbers = new HashMap<>();
    private final List<Function<Solver, Atom>> atoms = new ArrayList<>();
    private final Set<String> rewards = new LinkedHashSet<>();
    private final TaskWords words;
    private final int horizon;
    private final int cut;
    private int operators;

    /** The first operator that has to end at some time, and the first that can go on for ever, of those with no step bound. */
    private @Nullable Temporal liveness;

    private @Nullable Temporal safety;

    /** Where a subformula stands: its polarity, the first position at which it is asked, and the outermost rule that it is part of. */
    private record Place(boolean positive, int earliest, Optional<String> part) {
        Place negated() {
            return new Place(!positive, earliest, part);
        }
    }

    /** With {@code firstStepsOnly}, {@code within} cuts short a path that goes on for ever, and does not end it. */
    TaskBinder(Binder binder, PathFormula path, Dynamics dynamics, boolean firstStepsOnly) {
        this.binder = binder;
        this.path = path;
        this.dynamics = dynamics;
        int chain = longestChain(path.formula());
        horizon = path.within() == null ? chain : binder.step(path.within(), false);
        path.formula()
                .require(
                        horizon <= Binder.MAX_HORIZON, "its bounds add up to a horizon past the limit of 10,000 steps");
        cut = firstStepsOnly ? BoundPath.UNBOUNDED : horizon;
        words = new TaskWords(binder::source, temporal -> requireNonNull(windows.get(temporal)));
    }

    /** Of step bounds, or {@link BoundPath#UNBOUNDED}. It resolves the window of each operator on its way. */
    private int longestChain(Expression expression) {
        if (expression instanceof Expression.Within within) {
            throw within.error("within can only end the whole path formula; bound an operator inside it as in F<=3");
        }
        List<Integer> inner =
                expression.operands().stream().map(this::longestChain).toList();
        Optional<Integer> own = Optional.of(0);
        if (expression instanceof Temporal temporal) {
            windows.put(temporal, window(temporal));
            own = requireNonNull(windows.get(temporal)).lastStep();
        }
        return own.isEmpty() || inner.contains(BoundPath.UNBOUNDED)
                ? BoundPath.UNBOUNDED
                : own.get() + inner.stream().reduce(0, Math::max);
    }

    private Window window(Temporal temporal) {
        Temporal.Spending spending = temporal.spending();
        if (spending == null) {
            int last = temporal.isBounded() ? binder.lastStep(temporal) : 0;
            return temporal.isBounded()
                    ? Window.ofSteps(temporal.kind() == Temporal.Kind.NEXT ? 1 : binder.firstStep(temporal, last), last)
                    : Window.ALWAYS;
        }
        String reward = RewardBinder.spent(spending.reward(), dynamics, binder::constant);
        rewards.add(reward);
        Function<@Nullable Expression, Optional<Window.End>> end =
                written -> Optional.ofNullable(written).map(amount -> {
                    BigFraction value = binder.constant(amount);
                    amount.require(
                            value.signum() >= 0,
                            "a bound on a reward must be 0 or more, but this is %s",
                            Rationals.exact(value));
                    return new Window.End(value, spending.strict());
                });
        Window window = new Window(Optional.of(reward), end.apply(spending.least()), end.apply(spending.most()))
                .after(BigFraction.ZERO);
        if (window.least().isPresent()) {
            Expression least = requireNonNull(spending.least());
            least.require(
                    !temporal.kind().isWeak() || !temporal.kind().hasLeftSide(),
                    "a lower bound on a reward is not supported for W and R");
            BigFraction from = window.least().get().amount();
            least.require(
                    window.most()
                            .filter(most -> most.amount().compareTo(from) < 0)
                            .isEmpty(),
                    "this interval is empty");
        }
        return window;
    }

    /** What a path does to satisfy it, as a phrase that can follow "to". */
    String event() {
        String phrase = words.of(path.formula(), true);
        return path.within() == null ? phrase : phrase + " (in a run of " + Paraphrase.steps(horizon) + ")";
    }

    TaskPath bind(boolean isOutermost) {
        Ltl task = translate(path.formula(), new Place(true, 0, Optional.empty()));
        Span span = path.formula().span();
        path.formula()
                .require(
                        isOutermost || horizon != BoundPath.UNBOUNDED,
                        "a task needs a horizon inside another operator; end it with one such as within 10");
        if (cut == BoundPath.UNBOUNDED && liveness != null && safety != null) {
            throw span.error("with no horizon a task must be safe or co-safe, and this is neither: "
                    + binder.source(liveness.operator()) + " waits for something to happen, and "
                    + binder.source(safety.operator())
                    + " can go on for ever. End it with a horizon such as within 20");
        }
        Ending ending = cut != BoundPath.UNBOUNDED ? Ending.FINITE : safety != null ? Ending.SAFE : Ending.CO_SAFE;
        int uncounted = isOutermost ? dynamics.model().uncountedSteps() : 0;
        Function<Solver, TaskMonitor> maker = nested -> {
            List<Origin> origins = isOutermost
                    ? List.of(dynamics.origin())
                    : IntStream.range(0, dynamics.stateCount())
                            .mapToObj(dynamics::originAt)
                            .toList();
            Letters letters = new Letters(
                    dynamics,
                    origins,
                    uncounted > 0,
                    atoms.stream().map(atom -> atom.apply(nested)).toList(),
                    List.copyOf(rewards));
            return new TaskMonitor(
                    task,
                    letters,
                    ending,
                    horizon == BoundPath.UNBOUNDED ? OptionalInt.empty() : OptionalInt.of(horizon));
        };
        int firstStep = path.single()
                .map(windows::get)
                .map(own -> own.firstStep() + uncounted)
                .orElse(0);
        return new TaskPath(
                dynamics,
                span,
                firstStep,
                horizon == BoundPath.UNBOUNDED ? horizon : horizon + uncounted,
                ending,
                maker);
    }

    private Ltl translate(Expression expression, Place place) {
        path.formula()
                .require(
                        ++operators <= MOST_OPERATORS,
                        "this task is past the limit of 20,000 operators, with each <=> written out");
        if (expression instanceof Temporal temporal) {
            return temporal(temporal, place);
        }
        if (expression instanceof Expression.Literal literal && literal.value() instanceof Value.Truth truth) {
            return truth.holds() == place.positive() ? Ltl.TRUE : Ltl.FALSE;
        }
        if (expression instanceof Expression.Event event) {
            int index = binder.symbols().indexOf(event);
            Atom.Subject subject = event.isAction() ? Atom.Subject.ACTION : Atom.Subject.OBSERVATION;
            String name = (event.isAction() ? "did(" : "saw(") + event.name() + ")";
            return literal(subject + name, nested -> new Atom(subject, name, other -> other == index), place);
        }
        boolean isConnective = expression instanceof Expression.Application applied
                && (applied.operator() == Operator.NOT || !applied.isAboutStates());
        return isConnective
                ? connective((Expression.Application) expression, place)
                : condition(expression, binder.source(expression.span()), place);
    }

    private Ltl condition(Expression expression, String source, Place place) {
        Predicate<Context> holds = binder.condition(expression);
        String name = expression instanceof Expression.Name label ? label.name() : "(" + source + ")";
        return literal(
                source,
                nested -> new Atom(Atom.Subject.STATE, name, state -> holds.test(Context.at(state, dynamics, nested))),
                place);
    }

    private Ltl literal(String key, Function<Solver, Atom> atom, Place place) {
        if (atomNumbers.putIfAbsent(key, atoms.size()) == null) {
            atoms.add(atom);
        }
        return new Ltl.Literal(requireNonNull(atomNumbers.get(key)), place.positive());
    }

    private Ltl connective(Expression.Application applied, Place place) {
        List<Expression> operands = applied.operands();
        Expression first = operands.get(0);
        return switch (applied.operator()) {
            case NOT -> translate(first, place.negated());
            case AND, OR -> junction(applied, place);
            case IMPLIES ->
                new Ltl.Junction(
                        !place.positive(),
                        List.of(translate(first, place.negated()), translate(operands.get(1), place)));
            case IFF ->
                choice(first, translate(operands.get(1), place), translate(operands.get(1), place.negated()), place);
            case CONDITIONAL ->
                choice(first, translate(operands.get(1), place), translate(operands.get(2), place), place);
            default ->
                throw applied.error("path operators, did and saw can only be joined by !, &, |, =>, <=> and ? :");
        };
    }

    /** Its conditions on states stay together, since one may give another a value: {@code n>0 & 6/n<2}. */
    private Ltl junction(Expression.Application joined, Place place) {
        List<Expression> together =
                joined.operands().stream().filter(Expression::isAboutStates).toList();
        List<Ltl> operands = new ArrayList<>();
        if (together.size() > 1) {
            String source = together.stream()
                    .map(own -> own instanceof Expression.Name
                            ? binder.source(own.span())
                            : "(" + binder.source(own.span()) + ")")
                    .collect(Collectors.joining(joined.operator() == Operator.AND ? " & " : " | "));
            operands.add(
                    condition(new Expression.Application(joined.operator(), together, joined.span()), source, place));
        }
        joined.operands().stream()
                .filter(own -> together.size() < 2 || !own.isAboutStates())
                .forEach(own -> operands.add(translate(own, place)));
        return new Ltl.Junction((joined.operator() == Operator.AND) == place.positive(), operands);
    }

    private Ltl choice(Expression condition, Ltl then, Ltl otherwise, Place place) {
        Place holding = new Place(true, place.earliest(), place.part());
        return new Ltl.Junction(
                false,
                List.of(
                        new Ltl.Junction(true, List.of(translate(condition, holding), then)),
                        new Ltl.Junction(true, List.of(translate(condition, holding.negated()), otherwise))));
    }

    private Ltl temporal(Temporal temporal, Place place) {
        Window written = requireNonNull(windows.get(temporal));
        boolean until = temporal.kind().isWeak() != place.positive();
        if (!temporal.isBounded()) {
            liveness = until && liveness == null ? temporal : liveness;
            safety = !until && safety == null ? temporal : safety;
        }
        // A bound that reaches the horizon ends nothing, and would only make the monitor count steps.
        boolean idle = cut != BoundPath.UNBOUNDED
                && written.isOpen()
                && written.lastStep()
                        .filter(last -> place.earliest() + last >= cut)
                        .isPresent();
        String part = place.part().orElseGet(() -> words.of(temporal, place.positive(), written));
        Optional<String> rule = until ? place.part() : Optional.of(part);
        int id = operators;
        Place onTheLeft = new Place(place.positive(), place.earliest(), rule);
        Ltl left =
                translate(temporal.hold(), temporal.kind() == Temporal.Kind.ALWAYS ? onTheLeft.negated() : onTheLeft);
        Ltl right =
                translate(temporal.goal(), new Place(place.positive(), place.earliest() + written.firstStep(), rule));
        Window window = idle ? written.withoutEnd() : written;
        Function<Window, String> remaining = rest -> words.of(temporal, place.positive(), rest);
        // a W b is b R (a | b).
        return temporal.kind() == Temporal.Kind.WEAK_UNTIL
                ? new Ltl.Temporal(
                        id,
                        until,
                        right,
                        new Ltl.Junction(!place.positive(), List.of(left, right)),
                        window,
                        remaining,
                        part)
                : new Ltl.Temporal(id, until, left, right, window, remaining, part);
    }
}
