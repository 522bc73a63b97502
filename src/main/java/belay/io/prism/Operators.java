package belay.io.prism;

import belay.io.Notes;
import belay.model.Numerics;
import belay.model.Rationals;
import belay.pctl.Junction;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The operators and built-in functions on compiled operands. What has no value throws an {@link ArithmeticException}. */
final class Operators {
    private final Tokens tokens;
    private final Tokens.Token operator;
    private final List<Code> operands;
    private final Notes notes;

    Operators(Tokens tokens, Tokens.Token operator, List<Code> operands, Notes notes) {
        this.tokens = tokens;
        this.operator = operator;
        this.operands = operands;
        this.notes = notes;
    }

    Code apply() {
        return switch (operator.text()) {
            case "!" -> new Code.Truth(truth(0).negate());
            case "&", "|" ->
                junction(
                        operator.text().equals("|"),
                        IntStream.range(0, operands.size())
                                .mapToObj(this::truth)
                                .toList());
            case "=>" -> junction(true, List.of(truth(0).negate(), truth(1)));
            case "<=>" -> new Code.Truth(same());
            case "=" -> new Code.Truth(operands.get(0) instanceof Code.Truth ? same() : ordered(order -> order == 0));
            case "!=" ->
                new Code.Truth(operands.get(0) instanceof Code.Truth ? same().negate() : ordered(order -> order != 0));
            case "<" -> new Code.Truth(ordered(order -> order < 0));
            case "<=" -> new Code.Truth(ordered(order -> order <= 0));
            case ">=" -> new Code.Truth(ordered(order -> order >= 0));
            case ">" -> new Code.Truth(ordered(order -> order > 0));
            case "?" -> conditional();
            case "+" -> folded(Math::addExact, BigFraction::add);
            case "-" -> operands.size() == 1 ? negated() : folded(Math::subtractExact, BigFraction::subtract);
            case "*" -> folded(Math::multiplyExact, BigFraction::multiply);
            case "/" -> reals(Numerics::divide);
            case "min" -> folded(Math::min, (left, right) -> Rationals.compare(left, right) <= 0 ? left : right);
            case "max" -> folded(Math::max, (left, right) -> Rationals.compare(left, right) >= 0 ? left : right);
            case "floor" -> rounded(Numerics::floor);
            case "ceil" -> rounded(Numerics::ceiling);
            case "round" -> rounded(Numerics::round);
            case "trunc" -> rounded(Numerics::truncate);
            case "pow", "^" -> power();
            case "mod", "%" -> folded(Operators::wholeModulo, Numerics::modulo);
            case "log" -> reals((number, base) -> approximate(Numerics.logarithm(number, base)));
            default -> throw new IllegalArgumentException("The grammar has no operator " + operator.text());
        };
    }

    private static Code junction(boolean decisive, List<Predicate<int[]>> tests) {
        return new Code.Truth(Junction.of(decisive, tests, ArithmeticException.class));
    }

    private Predicate<int[]> truth(int index) {
        if (operands.get(index) instanceof Code.Truth truth) {
            return truth.test();
        }
        throw tokens.error(operator, "'" + operator.text() + "' needs true or false here, but gets a number");
    }

    private Function<int[], BigFraction> real(int index) {
        Code code = operands.get(index);
        if (code instanceof Code.Truth) {
            throw tokens.error(operator, "'" + operator.text() + "' needs a number here, but gets true or false");
        }
        return code instanceof Code.Real real
                ? real.value()
                : state -> BigFraction.of(((Code.Whole) code).value().applyAsLong(state));
    }

    private ToLongFunction<int[]> whole(int index) {
        return ((Code.Whole) operands.get(index)).value();
    }

    private boolean allWhole(int from) {
        return operands.stream().skip(from).allMatch(Code.Whole.class::isInstance);
    }

    private Predicate<int[]> same() {
        Predicate<int[]> left = truth(0);
        Predicate<int[]> right = truth(1);
        return state -> left.test(state) == right.test(state);
    }

    private Predicate<int[]> ordered(IntPredicate test) {
        if (allWhole(0)) {
            ToLongFunction<int[]> left = whole(0);
            ToLongFunction<int[]> right = whole(1);
            return state -> test.test(Long.compare(left.applyAsLong(state), right.applyAsLong(state)));
        }
        Function<int[], BigFraction> left = real(0);
        Function<int[], BigFraction> right = real(1);
        return state -> test.test(Rationals.compare(left.apply(state), right.apply(state)));
    }

    private Code conditional() {
        Predicate<int[]> test = truth(0);
        if (operands.get(1) instanceof Code.Truth) {
            Predicate<int[]> then = truth(1);
            Predicate<int[]> otherwise = truth(2);
            return new Code.Truth(state -> (test.test(state) ? then : otherwise).test(state));
        }
        if (allWhole(1)) {
            return new Code.Whole(state -> whole(test.test(state) ? 1 : 2).applyAsLong(state));
        }
        Function<int[], BigFraction> then = real(1);
        Function<int[], BigFraction> otherwise = real(2);
        return new Code.Real(state -> (test.test(state) ? then : otherwise).apply(state));
    }

    private Code negated() {
        return allWhole(0)
                ? new Code.Whole(state -> Math.negateExact(whole(0).applyAsLong(state)))
                : new Code.Real(real(0).andThen(BigFraction::negate));
    }

    private Code folded(LongBinaryOperator onWholes, BinaryOperator<BigFraction> onReals) {
        if (!allWhole(0)) {
            return reals(onReals);
        }
        return new Code.Whole(IntStream.range(0, operands.size())
                .mapToObj(this::whole)
                .reduce((left, right) ->
                        state -> onWholes.applyAsLong(left.applyAsLong(state), right.applyAsLong(state)))
                .orElseThrow());
    }

    private Code reals(BinaryOperator<BigFraction> operation) {
        return new Code.Real(IntStream.range(0, operands.size())
                .mapToObj(this::real)
                .reduce((left, right) ->
                        state -> Numerics.small(operation.apply(left.apply(state), right.apply(state))))
                .orElseThrow());
    }

    private Code rounded(UnaryOperator<BigFraction> rounding) {
        Function<int[], BigFraction> number = real(0).andThen(rounding);
        return new Code.Whole(state -> number.apply(state).bigDecimalValue().longValueExact());
    }

    private static long wholeModulo(long dividend, long divisor) {
        if (divisor == 0) {
            throw new ArithmeticException("this divides by zero");
        }
        return Math.floorMod(dividend, divisor);
    }

    /** Its type is not whole even for whole operands, since the exponent may be negative. */
    private Code power() {
        return reals((base, exponent) -> Rationals.isWhole(exponent)
                ? Numerics.power(base, exponent)
                : approximate(Numerics.power(base, exponent)));
    }

    private BigFraction approximate(BigFraction value) {
        notes.add("a logarithm or a fractional power was computed in doubles, as PRISM does");
        return value;
    }
}
