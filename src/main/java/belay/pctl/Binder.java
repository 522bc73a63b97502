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
    private static final int MAX_HORIZON = 10_000;
    private static final int MAX_CLOCKED_ROWS = 2_000_000;

    private final String text;
    private final Dynamics dynamics;
    private final SymbolTable symbols;
    private final List<ProbabilityOperator> outermost = new ArrayList<>();
    private final Consumer<String> warnings;
    private int depth;
    private boolean nests;
    private boolean constantsOnly;

    Binder(String text, Dynamics dynamics, Consumer<String> warnings) {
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
        if (expression instanceof Expression.Bounded bounded) {
            BigFraction threshold =
                    bounded.path().reward() == null ? threshold(bounded.threshold()) : constant(bounded.threshold());
            ProbabilityOperator operator =
                    operator(new Bound(bounded.comparison(), threshold), bounded.path(), bounded.span());
            Bound bound = operator.bound().orElseThrow();
            return new Term.Truth<>(context ->
                    context.solver().solve(operator, context.origin()).satisfies(bound));
        }
        return query((Expression.Query) expression);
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
        int horizon = horizon(path);
        int first = first(path, horizon);
        // The initial look does not change the state, so only X and step intervals have to count past it.
        Pomdp model = dynamics.model();
        int uncounted = depth == 0 && horizon != ResolvedPath.UNBOUNDED ? model.uncountedSteps() : 0;
        int clock = path.kind() == PathFormula.Kind.NEXT ? 2 * uncounted : first == 0 ? 0 : first + uncounted;
        long rows = clock == 0
                ? 0
                : (clock + 1L) * dynamics.stateCount() * model.actions().size();
        if (rows > MAX_CLOCKED_ROWS) {
            throw path.error(
                    "the steps before this interval, times the states and the actions, are past the limit of 2,000,000");
        }
        depth++;
        Predicate<Context> hold = condition(path.hold());
        Predicate<Context> goal = condition(path.goal());
        depth--;
        boolean lower = bound != null && !bound.comparison().isUpperBound();
        Optional<NormalisedReward> reward =
                RewardBinder.bind(path, horizon + uncounted, lower, dynamics, this::constant);
        Bound scaled = bound == null
                ? null
                : new Bound(bound.comparison(), bound.threshold(), reward.map(own -> own.scale(lower)));
        ResolvedPath resolved = new ResolvedPath(path.kind(), clock, horizon + uncounted, hold, goal, reward);
        Paraphrase words = Paraphrase.of(bound, path, first, horizon, reward.map(NormalisedReward::name), text);
        ProbabilityOperator operator =
                new ProbabilityOperator(text, span, scaled, resolved, words, path.operator(), dynamics);
        if (depth == 0) {
            outermost.add(operator);
        } else {
            nests = true;
        }
        return operator;
    }

    private BigFraction threshold(Expression expression) {
        BigFraction threshold = constant(expression);
        boolean inRange = threshold.signum() >= 0 && threshold.compareTo(BigFraction.ONE) <= 0;
        expression.require(
                inRange, "a probability bound must lie between 0 and 1, but this is %s", Rationals.exact(threshold));
        return threshold;
    }

    private int horizon(PathFormula path) {
        if (path.kind() == PathFormula.Kind.NEXT) {
            return 1;
        }
        PathFormula.Steps steps = path.steps();
        if (steps != null) {
            return step(steps.count(), steps.strict());
        }
        path.require(
                depth == 0,
                "%s needs a step bound inside another operator, as in %<s<=10",
                path.operator().in(text));
        return ResolvedPath.UNBOUNDED;
    }

    private int first(PathFormula path, int horizon) {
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

    private int step(Expression count, boolean strict) {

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
        return number.value().apply(new Context(0, dynamics.origin(), (operator, origin) -> {
            throw new IllegalStateException("A constant has no P operator");
        }));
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

    private Predicate<Context> condition(Expression expression) {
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
        return expression.span().in(text);
    }
}
