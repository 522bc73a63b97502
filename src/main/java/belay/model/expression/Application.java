package belay.model.expression;

import belay.model.Rationals;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Checks the types of an operator's operands, and makes the term that applies it. What has no value, such as a division by
 * zero, throws an {@link ArithmeticException} with a message for the user.
 *
 * @param <S> what the terms are evaluated in
 */
public record Application<S>(Operator operator, List<Term<S>> operands, Site site) {
    /** What only the reader of the text knows. */
    public interface Site {
        /** The error for an operand, by its index, that is a number where a truth value is needed or the other way round. */
        RuntimeException mistyped(int operand, boolean needsNumber);

        /** Whether an operand that threw this merely has no value. */
        default boolean isUndefined(RuntimeException thrown) {
            return thrown instanceof ArithmeticException;
        }

        /** Told each time that a value is computed in doubles. */
        default void approximated() {}
    }

    public Term<S> term() {
        return switch (operator) {
            case NOT -> new Term.Truth<>(truth(0).negate());
            case AND -> junction(false, truths());
            case OR, AT_LEAST_ONE -> junction(true, truths());
            case IMPLIES -> junction(true, List.of(truth(0).negate(), truth(1)));
            case AT_MOST_ONE -> counted(count -> count <= 1);
            case EXACTLY_ONE -> counted(count -> count == 1);
            case IFF -> new Term.Truth<>(same());
            case EQUAL -> new Term.Truth<>(equal());
            case UNEQUAL -> new Term.Truth<>(equal().negate());
            case LESS -> new Term.Truth<>(ordered(order -> order < 0));
            case AT_MOST -> new Term.Truth<>(ordered(order -> order <= 0));
            case AT_LEAST -> new Term.Truth<>(ordered(order -> order >= 0));
            case GREATER -> new Term.Truth<>(ordered(order -> order > 0));
            case CONDITIONAL -> conditional();
            case NEGATE -> negated();
            case ADD -> folded(Math::addExact, BigFraction::add);
            case SUBTRACT -> folded(Math::subtractExact, BigFraction::subtract);
            case MULTIPLY -> folded(Math::multiplyExact, BigFraction::multiply);
            case DIVIDE -> reals(Numerics::divide);
            case MIN -> folded(Math::min, BinaryOperator.minBy(Rationals::compare));
            case MAX -> folded(Math::max, BinaryOperator.maxBy(Rationals::compare));
            case FLOOR -> mapped(Numerics::floor);
            case CEILING -> mapped(Numerics::ceiling);
            case ROUND -> mapped(Numerics::round);
            case TRUNCATE -> mapped(Numerics::truncate);
            case POWER -> power();
            case MODULO -> folded(Application::wholeModulo, Numerics::modulo);
            case LOGARITHM -> reals((number, base) -> approximate(Numerics.logarithm(number, base)));
        };
    }

    /** One operand that is {@code decisive} settles the whole, even if another has no value. */
    private Term<S> junction(boolean decisive, List<Predicate<S>> tests) {
        return new Term.Truth<>(state -> {
            RuntimeException fault = null;
            for (Predicate<S> test : tests) {
                try {
                    if (test.test(state) == decisive) {
                        return decisive;
                    }
                } catch (RuntimeException e) {
                    if (!site.isUndefined(e)) {
                        throw e;
                    }
                    fault = fault == null ? e : fault;
                }
            }
            if (fault != null) {
                throw fault;
            }
            return !decisive;
        });
    }

    private Term<S> counted(LongPredicate enough) {
        List<Predicate<S>> tests = truths();
        return new Term.Truth<>(state ->
                enough.test(tests.stream().filter(test -> test.test(state)).count()));
    }

    private List<Predicate<S>> truths() {
        return IntStream.range(0, operands.size()).mapToObj(this::truth).toList();
    }

    private Predicate<S> equal() {
        return operands.get(0) instanceof Term.Truth<S> ? same() : ordered(order -> order == 0);
    }

    private Predicate<S> truth(int index) {
        if (operands.get(index) instanceof Term.Truth<S> truth) {
            return truth.test();
        }
        throw site.mistyped(index, false);
    }

    private Function<S, BigFraction> real(int index) {
        Term<S> term = operands.get(index);
        if (term instanceof Term.Truth<S>) {
            throw site.mistyped(index, true);
        }
        return term instanceof Term.Real<S> real ? real.value() : term::numberIn;
    }

    private ToLongFunction<S> whole(int index) {
        return ((Term.Whole<S>) operands.get(index)).value();
    }

    private boolean allWhole(int from) {
        return operands.stream().skip(from).allMatch(Term.Whole.class::isInstance);
    }

    private Predicate<S> same() {
        Predicate<S> left = truth(0);
        Predicate<S> right = truth(1);
        return state -> left.test(state) == right.test(state);
    }

    private Predicate<S> ordered(IntPredicate test) {
        if (allWhole(0)) {
            ToLongFunction<S> left = whole(0);
            ToLongFunction<S> right = whole(1);
            return state -> test.test(Long.compare(left.applyAsLong(state), right.applyAsLong(state)));
        }
        Function<S, BigFraction> left = real(0);
        Function<S, BigFraction> right = real(1);
        return state -> test.test(Rationals.compare(left.apply(state), right.apply(state)));
    }

    private Term<S> conditional() {
        Predicate<S> test = truth(0);
        if (operands.get(1) instanceof Term.Truth<S>) {
            Predicate<S> then = truth(1);
            Predicate<S> otherwise = truth(2);
            return new Term.Truth<>(state -> (test.test(state) ? then : otherwise).test(state));
        }
        if (allWhole(1)) {
            return new Term.Whole<>(state -> whole(test.test(state) ? 1 : 2).applyAsLong(state));
        }
        Function<S, BigFraction> then = real(1);
        Function<S, BigFraction> otherwise = real(2);
        return new Term.Real<>(state -> (test.test(state) ? then : otherwise).apply(state));
    }

    private Term<S> negated() {
        return allWhole(0)
                ? new Term.Whole<>(state -> Math.negateExact(whole(0).applyAsLong(state)))
                : mapped(BigFraction::negate);
    }

    private Term<S> folded(LongBinaryOperator onWholes, BinaryOperator<BigFraction> onReals) {
        if (!allWhole(0)) {
            return reals(onReals);
        }
        return new Term.Whole<>(IntStream.range(0, operands.size())
                .mapToObj(this::whole)
                .reduce((left, right) ->
                        state -> onWholes.applyAsLong(left.applyAsLong(state), right.applyAsLong(state)))
                .orElseThrow());
    }

    private Term<S> reals(BinaryOperator<BigFraction> operation) {
        return new Term.Real<>(IntStream.range(0, operands.size())
                .mapToObj(this::real)
                .reduce((left, right) ->
                        state -> Numerics.small(operation.apply(left.apply(state), right.apply(state))))
                .orElseThrow());
    }

    private Term<S> mapped(UnaryOperator<BigFraction> function) {
        return new Term.Real<>(real(0).andThen(function));
    }

    private static long wholeModulo(long dividend, long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("this divides by zero");
        }
        return Math.floorMod(dividend, divisor);
    }

    /** Its type is not whole even for whole operands, since the exponent may be negative. */
    private Term<S> power() {
        return reals((base, exponent) -> Rationals.isWhole(exponent)
                ? Numerics.power(base, exponent)
                : approximate(Numerics.power(base, exponent)));
    }

    private BigFraction approximate(BigFraction value) {
        site.approximated();
        return value;
    }
}
