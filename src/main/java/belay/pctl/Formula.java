package belay.pctl;

import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.model.Origin;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Value;
import belay.model.expression.Lexer;
import belay.model.expression.Operator;
import belay.model.expression.Term;
import belay.model.expression.Token;
import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A formula that has been read and found to make sense for one model. Nothing has been computed yet. */
public final class Formula {
    private final String text;
    private final Dynamics dynamics;
    private final Expression syntax;
    private final Term<Context> term;
    private final List<ProbabilityOperator> operators;
    private final Optional<UnboundedQuery> question;
    private final boolean nested;
    private final List<String> warnings;

    private final Supplier<List<Formula>> conjuncts = Suppliers.memoize(this::readConjuncts);
    private final Supplier<List<String>> slips = Suppliers.memoize(this::findSlips);

    private Formula(String text, Dynamics dynamics, boolean firstStepsOnly) {
        this.text = text;
        this.dynamics = dynamics;

        Set<String> guesses = new LinkedHashSet<>();
        syntax = Parser.parse(text, guesses::add);
        Binder binder = new Binder(text, dynamics, firstStepsOnly, guesses::add);
        term = binder.bind(syntax);
        operators = binder.outermost();
        nested = binder.nests();
        warnings = List.copyOf(guesses);

        boolean open =
                operators.size() == 1 && isUnbounded() && !operators.get(0).isInvariant();
        question = open ? UnboundedQuery.of(syntax, operators.get(0), binder) : Optional.empty();
        if (soleOperator().isEmpty() && question.isEmpty()) {
            // Refuses an operator with no step bound, which must stand alone.
            operators.forEach(ProbabilityOperator::horizon);
        }
    }

    /** One bound of a conjunction. It shares the operator, and so the monitor. */
    private Formula(Formula whole, int index) {
        text = whole.operators.get(index).text();
        dynamics = whole.dynamics;
        Formula alone = new Formula(text, dynamics, false);
        syntax = alone.syntax;
        operators = List.of(whole.operators.get(index));
        term = Binder.keeps(operators.get(0));
        question = alone.question;
        nested = alone.nested;
        warnings = alone.warnings;
    }

    /**
     * Reads a formula, resolves its names, and makes the monitors of its tasks.
     *
     * @throws FormulaException with the place and cause of the first fault
     */
    public static Formula parse(String text, Dynamics dynamics) {
        Formula formula = new Formula(text, dynamics, false);
        if (!formula.nested) {
            formula.operators.forEach(operator -> operator.monitor(Context.NO_SOLVER));
        }
        return formula;
    }

    public String text() {
        return text;
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public Pomdp model() {
        return dynamics.model();
    }

    public Alphabet alphabet() {
        return dynamics.alphabet();
    }

    /** Whether the two have the same text, and models that {@linkplain Pomdp#behavesLike behave alike}. */
    public boolean meansTheSameAs(Formula other) {
        return text.equals(other.text)
                && (dynamics == other.dynamics || dynamics.model().behavesLike(other.dynamics.model()));
    }

    /** The P operators that are not inside another, from left to right. */
    public List<ProbabilityOperator> operators() {
        return operators;
    }

    /** What had to be guessed to read it, as clauses. */
    public List<String> warnings() {
        return warnings;
    }

    /** As clauses, its path formulas that are true on every path of the model's graph, or on none. The first call searches that graph. */
    public List<String> slips() {
        return slips.get();
    }

    private List<String> findSlips() {
        try {
            return operators.stream()
                    .filter(unused -> !nested)
                    .flatMap(operator -> operator.vacuity(Context.NO_SOLVER).stream()
                            .map(slip -> (operators.size() > 1
                                            ? "the path formula of " + operator.text()
                                            : "the path formula")
                                    + " " + slip))
                    .toList();
        } catch (FormulaException e) {
            // A condition has no value in some state. The check says so.
            return List.of();
        }
    }

    /** For a formula with no step bound, unless it is an {@linkplain ProbabilityOperator#isInvariant invariant}. */
    public Optional<UnboundedQuery> question() {
        return question;
    }

    /** Whether a supervisor can be asked for. */
    public boolean isRequirement() {
        return syntax instanceof Expression.Bounded && question.isEmpty();
    }

    /** Whether it is one {@linkplain #isRequirement requirement}, or a conjunction of them. */
    public boolean hasRequirements() {
        return isRequirement() || isConjunction();
    }

    /** That of its {@link #requirement}. */
    public Bound bound() {
        return requirement().bound().orElseThrow();
    }

    /** If it joins two or more bounds with {@code &}, each of them as a formula of its own; otherwise none. */
    public List<Formula> conjuncts() {
        return conjuncts.get();
    }

    private List<Formula> readConjuncts() {
        return IntStream.range(0, joined().size())
                .mapToObj(index -> new Formula(this, index))
                .toList();
    }

    /**
     * The bounds that a supervisor must keep: its {@link #conjuncts}, or else itself.
     *
     * @throws FormulaException if it is neither a conjunction nor a {@link #requirement}
     */
    public List<Formula> requirements() {
        if (isConjunction()) {
            return conjuncts();
        }
        requirement();
        return List.of(this);
    }

    /** The longest step bound of its outermost operators, all of which must have one. */
    public int horizon() {
        return operators().stream().mapToInt(ProbabilityOperator::horizon).max().orElse(0);
    }

    /** Of some requirements with step bounds, the first whose horizon is the longest. */
    public static Formula longest(List<Formula> requirements) {
        return Collections.max(
                requirements, Comparator.comparingInt(part -> part.requirement().horizon()));
    }

    /** Whether it has {@link #conjuncts}. */
    public boolean isConjunction() {
        return !joined().isEmpty();
    }

    private List<Expression.Bounded> joined() {
        List<Expression> parts = parts(syntax).toList();
        return parts.size() > 1 && parts.stream().allMatch(Expression.Bounded.class::isInstance)
                ? parts.stream().map(Expression.Bounded.class::cast).toList()
                : List.of();
    }

    private static Stream<Expression> parts(Expression expression) {
        return expression instanceof Expression.Application joining && joining.operator() == Operator.AND
                ? joining.operands().stream().flatMap(Formula::parts)
                : Stream.of(expression);
    }

    /** The text of a conjunction with other texts for some of its conjuncts, by their indices. */
    public String withConjuncts(Map<Integer, String> changed) {
        StringBuilder result = new StringBuilder(text);
        List<Expression.Bounded> bounds = joined();
        new TreeMap<>(changed).descendingMap().forEach((index, other) -> {
            Span span = bounds.get(index).span();
            result.replace(span.start(), span.end(), other);
        });
        return result.toString();
    }

    /** Whether it is a query such as {@code Pmin=?}. */
    public boolean asksForTheLeast() {
        return syntax instanceof Expression.Query query && query.extreme().equals("min");
    }

    /** Whether it is just one query for the least or the greatest value, and so has a best controller. */
    public boolean isOptimisation() {
        return syntax instanceof Expression.Query query && !query.extreme().isEmpty();
    }

    /**
     * What its best controller does to the value.
     *
     * @throws FormulaException unless it {@linkplain #isOptimisation has one}
     */
    public OptimisationDirection requireDirection() {
        syntax.require(
                isOptimisation(),
                "a controller needs one query for the least or the greatest value, as with Pmax=? or Rmin=?%s",
                hasRequirements() ? "; to keep a bound, synthesise a supervisor" : "");
        return asksForTheLeast() ? OptimisationDirection.MINIMISE : OptimisationDirection.MAXIMISE;
    }

    /** Whether an outermost operator {@linkplain ProbabilityOperator#isTask is one}. */
    public boolean hasTask() {
        return operators.stream().anyMatch(ProbabilityOperator::isTask);
    }

    /** Whether it has a P operator inside another. */
    public boolean isNested() {
        return nested;
    }

    /** Whether it is just one query, with a step bound. A saved policy may be made for such a formula, and then has no bound to keep. */
    public boolean isQuery() {
        return !isUnbounded() && soleOperator().isPresent() && asksForAValue();
    }

    /** Whether an outermost operator has no bound, as in {@code Pmax=?}. */
    public boolean asksForAValue() {
        return question.isPresent()
                ? question.get().bound().isEmpty()
                : operators.stream().anyMatch(operator -> operator.bound().isEmpty());
    }

    /** The P operator that is the whole formula, if it is so simple. */
    public Optional<ProbabilityOperator> soleOperator() {
        return syntax instanceof Expression.Measure ? Optional.of(operators.get(0)) : Optional.empty();
    }

    /**
     * The one bounded P operator that synthesis needs.
     *
     * @throws FormulaException if the formula is anything else
     */
    public ProbabilityOperator requirement() {
        if (syntax instanceof Expression.Bounded) {
            // With no step bound, this refuses all but an invariant.
            question.ifPresent(unbounded -> unbounded.operator().horizon());

            return operators.get(0);
        }
        String cause = syntax instanceof Expression.Query
                ? "a supervisor needs a bound to keep: replace =? with one such as <=0.1 or >=0.9"
                : isConjunction()
                        ? "this takes one P operator with a bound; several bounds at once need the exact checker"
                        : "a supervisor needs one P operator with a bound, or several joined by &; this formula can only be checked";
        throw syntax.error(cause);
    }

    /**
     * The formula's value at the start. A condition holds if it does in every state that the model can start in. There
     * is no value for a lone {@code P=?} whose probability depends on the controller.
     *
     * @param solver answers {@link #operators()} from the model's own start
     */
    public Optional<Value> evaluate(Solver solver) {
        Origin origin = dynamics.origin();
        if (syntax instanceof Expression.Query query && query.extreme().isEmpty()) {
            Solver.Range range = solver.solve(operators.get(0), origin);
            return range.min().equals(range.max()) ? Optional.of(new Value.Numeric(range.min())) : Optional.empty();
        }
        Stream<Context> places = origin.states().stream().map(state -> new Context(state.index(), origin, solver));
        if (term instanceof Term.Truth<Context> condition) {
            return Optional.of(new Value.Truth(places.allMatch(condition.test())));
        }
        List<BigFraction> numbers =
                places.map(((Term.Real<Context>) term).value()).distinct().toList();
        syntax.require(numbers.size() == 1, "this number depends on which state the model starts in");
        return Optional.of(new Value.Numeric(numbers.get(0)));
    }

    /** The text of a {@linkplain #requirement requirement} with another probability as its bound. */
    public String withThreshold(BigFraction threshold) {
        requirement();
        return replacing(((Expression.Bounded) syntax).threshold().span(), Rationals.exact(threshold));
    }

    /** The same for one bound of a conjunction, or for a requirement with index 0. */
    public String withThreshold(int index, BigFraction threshold) {
        return isConjunction()
                ? replacing(joined().get(index).threshold().span(), Rationals.exact(threshold))
                : withThreshold(threshold);
    }

    /** The text of a requirement with another bound, and with {@code <=} or {@code >=}, so that meeting the bound exactly keeps it. */
    public String withReachableThreshold(BigFraction threshold) {
        boolean strict = bound().comparison().isStrict();
        String changed = withThreshold(threshold);
        Stream<Token> signs = Lexer.ofFormula(changed).meaningful().stream().filter(token -> token.isOneOf("<", ">"));
        int end = strict ? signs.findFirst().orElseThrow().end() : 0;
        return changed.substring(0, end) + (strict ? "=" : "") + changed.substring(end);
    }

    /** The text of a {@linkplain #requirement requirement} with another horizon, unless it speaks of one step, as X does, or of later ones only. */
    public Optional<String> withHorizon(int horizon) {
        requirement();
        int counted = Math.max(0, horizon - dynamics.model().uncountedSteps());
        Optional<Temporal> fixed = ((Expression.Bounded) syntax)
                .path()
                .single()
                .filter(Temporal::isBounded)
                .filter(own -> own.steps() == null
                        || own.steps().count().equals(own.steps().first())
                        || horizon < operators.get(0).firstStep());
        return fixed.isPresent() ? Optional.empty() : Optional.of(FormulaText.withHorizon(text, counted));
    }

    /** Whether it is an {@linkplain ProbabilityOperator#isInvariant invariant} or a {@link #question}. */
    public boolean isUnbounded() {
        return operators.stream().anyMatch(ProbabilityOperator::isUnbounded);
    }

    /** The same over the first steps only, if it {@linkplain #isUnbounded has no step bound}; otherwise itself. The paths of a task are cut short there and do not end, so what is pending has not failed. */
    public Formula boundedBy(int steps) {
        int counted = Math.max(0, steps - dynamics.model().uncountedSteps());
        return isUnbounded() ? new Formula(FormulaText.bounded(text, counted), dynamics, true) : this;
    }

    private String replacing(Span span, String replacement) {
        return text.substring(0, span.start()) + replacement + text.substring(span.end());
    }
}
