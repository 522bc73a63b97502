package belay.pctl;

import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.expression.Application;
import belay.model.expression.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Turns a syntax tree into a term for one model. Every name and type is checked here, before any slow work starts. */
final class Binder {
    static final int MAX_HORIZON = 10_000;

    /** The states of a monitor, times the model's states and actions. */
    static final int MAX_PRODUCT_ROWS = 2_000_000;

    private final String text;
    private final Dynamics dynamics;
    private final SymbolTable symbols;
    private final List<ProbabilityOperator> outermost = new ArrayList<>();
    private final Consumer<String> warnings;
    private final boolean firstStepsOnly;
    private int depth;
    private boolean nests;
    private boolean constantsOnly;

    /** For {@code firstStepsOnly}, see {@link Formula#boundedBy}. */
    Binder(String text, Dynamics dynamics, boolean firstStepsOnly, Consumer<String> warnings) {
        this.firstStepsOnly = firstStepsOnly;
        this.warnings = warnings;
        this.text = text;
        this.dynamics = dynamics;
        symbols = new SymbolTable(dynamics.model());
    }

    /** The P operators met so far that are not inside another. */
    List<ProbabilityOperator> outermost() {
        return List.copyOf(outermost);
    }

    /** Whether a P operator was met inside another. */
    boolean nests() {
        return nests;
    }

    Term<Context> bind(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return Term.constant(literal.value());
        }
        if (expression instanceof Expression.Application application) {
            return application(application);
        }
        if (expression instanceof Expression.Name name) {
            Term<Context> term = symbols.resolve(name);
            if (symbols.isQuotedValue(name)) {
                warnings.accept("there is no label \"" + name.name()
                        + "\", so the variable or constant of that name is taken; write that without quotes");
            }
            requireConstantIfNeeded(symbols.isConstant(name), name);
            return term;
        }
        requireConstantIfNeeded(false, expression);
        if (!(expression instanceof Expression.Measure)) {
            throw expression.error(
                    source(expression) + " speaks of a path, so it must stand between the brackets of a P operator");
        }
        if (expression instanceof Expression.Bounded bounded) {
            BigFraction threshold =
                    bounded.path().reward() == null ? threshold(bounded.threshold()) : constant(bounded.threshold());
            return keeps(operator(new Bound(bounded.comparison(), threshold), bounded.path(), bounded.span()));
        }
        return query((Expression.Query) expression);
    }

    /** Whether every controller keeps an operator's bound. */
    static Term<Context> keeps(ProbabilityOperator operator) {
        Bound bound = operator.bound().orElseThrow();
        return new Term.Truth<>(
                context -> context.solver().solve(operator, context.origin()).satisfies(bound));
    }

    private void requireConstantIfNeeded(boolean isConstant, Expression expression) {
        if (constantsOnly && !isConstant) {
            throw expression.error(
                    "a bound must be a number or a constant here, but " + source(expression) + " depends on the state");
        }
    }

    private Term<Context> query(Expression.Query query) {
        ProbabilityOperator operator = operator(null, query.path(), query.span());
        return new Term.Real<>(context -> {
            Solver.Range range = context.solver().solve(operator, context.origin());
            if (query.extreme().isEmpty() && !range.min().equals(range.max())) {
                throw query.error(
                        "this value depends on the controller; ask for the least or the greatest, as with Pmin=? or Pmax=?");
            }
            return query.extreme().equals("min") ? range.min() : range.max();
        });
    }

    private ProbabilityOperator operator(@Nullable Bound bound, PathFormula path, Span span) {
        boolean isOutermost = depth++ == 0;
        ProbabilityOperator operator;
        if (path.plain().isPresent()) {
            operator = plain(bound, path, span, isOutermost);
        } else {
            if (!path.formula().isTemporal()) {
                warnings.accept(source(path.formula())
                        + " has no path operator, so it speaks of the start alone; did you mean F or G before it?");
            }
            TaskBinder task = new TaskBinder(this, path, dynamics, firstStepsOnly && isOutermost);
            TaskPath resolved = task.bind(isOutermost);
            operator = new ProbabilityOperator(
                    text, span, bound, resolved, Paraphrase.ofTask(bound, task.event()), dynamics);
        }
        depth--;
        if (isOutermost) {
            outermost.add(operator);
        } else {
            nests = true;
        }
        return operator;
    }

    private ProbabilityOperator plain(@Nullable Bound bound, PathFormula written, Span span, boolean isOutermost) {
        Temporal path = written.plain().orElseThrow();
        String letter = source(path.operator());
        path.operator()
                .require(
                        isOutermost || path.isBounded(),
                        "%s needs a step bound inside another operator, as in %<s<=10",
                        letter);
        int horizon = path.isBounded() ? lastStep(path) : BoundPath.UNBOUNDED;
        int first = firstStep(path, horizon);
        // The initial look does not change the state, so only X and step intervals have to count past it.
        Pomdp model = dynamics.model();
        int uncounted = isOutermost && path.isBounded() ? model.uncountedSteps() : 0;
        int clock = path.kind() == Temporal.Kind.NEXT ? 2 * uncounted : first == 0 ? 0 : first + uncounted;
        long rows = clock == 0
                ? 0
                : (clock + 1L) * dynamics.stateCount() * model.actions().size();
        path.operator()
                .require(
                        rows <= MAX_PRODUCT_ROWS,
                        "the steps before this interval, times the states and the actions, are past the limit of 2,000,000");
        Predicate<Context> hold = condition(path.hold());
        Predicate<Context> goal = condition(path.goal());
        boolean lower = bound != null && !bound.comparison().isUpperBound();
        Optional<NormalisedReward> reward =
                RewardBinder.bind(written.reward(), path, horizon + uncounted, uncounted, dynamics, this::constant);
        Bound scaled = bound == null
                ? null
                : new Bound(bound.comparison(), bound.threshold(), reward.map(own -> own.scale(lower)));
        PlainPath resolved = new PlainPath(dynamics, path, letter, clock, horizon + uncounted, hold, goal, reward);
        Paraphrase words = Paraphrase.of(bound, path, first, horizon, reward, text);
        return new ProbabilityOperator(text, span, scaled, resolved, words, dynamics);
    }

    private BigFraction threshold(Expression expression) {
        BigFraction threshold = constant(expression);
        boolean inRange = threshold.signum() >= 0 && threshold.compareTo(BigFraction.ONE) <= 0;
        expression.require(
                inRange, "a probability bound must lie between 0 and 1, but this is %s", Rationals.exact(threshold));
        return threshold;
    }

    /** Of an operator that {@linkplain Temporal#isBounded has one}. */
    int lastStep(Temporal path) {
        return path.steps() == null
                ? 1
                : step(path.steps().count(), path.steps().strict());
    }

    int firstStep(Temporal path, int horizon) {
        Expression written = path.steps() == null ? null : path.steps().first();
        if (written == null) {
            return 0;
        }
        int first = step(written, false);
        written.require(first <= horizon, "this interval is empty: it starts at %d and ends at %d", first, horizon);
        boolean weakInfix = path.kind().isWeak() && path.kind().hasLeftSide();
        written.require(first == 0 || !weakInfix, "an interval that starts after 0 is not supported for W and R");
        return first;
    }

    int step(Expression count, boolean strict) {

        BigFraction horizon = constant(count).subtract(strict ? 1 : 0);
        boolean natural = Rationals.isWhole(horizon) && horizon.signum() >= 0;
        count.require(natural, "a step bound must be a whole number, %d or more", strict ? 1 : 0);
        count.require(horizon.doubleValue() <= MAX_HORIZON, "the horizon is past the limit of 10,000 steps");
        return horizon.intValue();
    }

    BigFraction constant(Expression expression) {
        constantsOnly = true;
        Term<Context> term = bind(expression);
        constantsOnly = false;
        if (!(term instanceof Term.Real<Context> number)) {
            throw mistyped(expression, true);
        }
        return number.value().apply(new Context(0, dynamics.origin(), Context.NO_SOLVER));
    }

    /** A formula's numbers are all {@link Term.Real}, so none overflows. */
    private Term<Context> application(Expression.Application application) {
        List<Expression> operands = application.operands();
        Application.Site site = new Application.Site() {
            @Override
            public FormulaException mistyped(int operand, boolean needsNumber) {
                return Binder.this.mistyped(operands.get(operand), needsNumber);
            }

            @Override
            public boolean isUndefined(RuntimeException thrown) {
                return thrown instanceof FormulaException;
            }
        };
        List<Term<Context>> terms = operands.stream().map(this::bind).toList();
        Term<Context> term = new Application<>(application.operator(), terms, site).term();
        if (!(term instanceof Term.Real<Context> number)) {
            return term;
        }
        return new Term.Real<>(context -> {
            try {
                return number.value().apply(context);
            } catch (ArithmeticException e) {
                throw application.error(String.valueOf(e.getMessage()));
            }
        });
    }

    Predicate<Context> condition(Expression expression) {
        if (bind(expression) instanceof Term.Truth<Context> condition) {
            return condition.test();
        }
        throw mistyped(expression, false);
    }

    private FormulaException mistyped(Expression expression, boolean needsNumber) {
        String hint = expression instanceof Expression.Literal ? "; if it is a state's name, put it in quotes" : "";
        String cause = needsNumber
                ? " is true or false, but a number is needed here"
                : " is a number, but a condition is needed here" + hint;
        return expression.error(source(expression) + cause);
    }

    private String source(Expression expression) {
        return source(expression.span());
    }

    String source(Span span) {
        return span.in(text);
    }

    SymbolTable symbols() {
        return symbols;
    }
}
