package belay.io.prism;

import belay.io.Notes;
import belay.model.Rationals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The operators and built-in functions on compiled operands. What has no value throws an {@link ArithmeticException}. */
final class Operators {
    private static final int MOST_BITS = 100_000;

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
            case "&" -> new Code.Truth(truth(0).and(truth(1)));
            case "|" -> new Code.Truth(truth(0).or(truth(1)));
            case "=>" -> new Code.Truth(truth(0).negate().or(truth(1)));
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
            case "/" -> reals(Operators::divide);
            case "min" -> folded(Math::min, (left, right) -> Rationals.compare(left, right) <= 0 ? left : right);
            case "max" -> folded(Math::max, (left, right) -> Rationals.compare(left, right) >= 0 ? left : right);
            case "floor" -> rounded(BigFraction.ZERO, RoundingMode.FLOOR);
            case "ceil" -> rounded(BigFraction.ZERO, RoundingMode.CEILING);
            case "round" -> rounded(BigFraction.of(1, 2), RoundingMode.FLOOR);
            case "pow", "^" -> arity(2).folded(Operators::wholePower, this::power);
            case "mod" -> arity(2).modulo();
            case "log" -> arity(2).reals(this::logarithm);
            default ->
                throw tokens.error(
                        operator,
                        "there is no function \"" + operator.text()
                                + "\"; there are: min, max, floor, ceil, round, pow, mod, log");
        };
    }

    private Operators arity(int count) {
        if (operands.size() != count) {
            throw tokens.error(operator, operator.text() + " takes " + (count == 1 ? "one number" : "two numbers"));
        }
        return this;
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
            return new Code.Truth(test.and(truth(1)).or(test.negate().and(truth(2))));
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
                .reduce((left, right) -> state -> small(operation.apply(left.apply(state), right.apply(state))))
                .orElseThrow());
    }

    private static BigFraction small(BigFraction number) {
        if (number.getNumerator().bitLength() + number.getDenominator().bitLength() > MOST_BITS) {
            throw new ArithmeticException("a number has too many digits");
        }
        return number;
    }

    private Code rounded(BigFraction shift, RoundingMode mode) {
        Function<int[], BigFraction> number = arity(1).real(0);
        return new Code.Whole(
                state -> number.apply(state).add(shift).bigDecimalValue(0, mode).longValueExact());
    }

    private Code modulo() {
        if (!allWhole(0)) {
            throw tokens.error(operator, "mod takes whole numbers");
        }
        return folded(Math::floorMod, (left, right) -> left);
    }

    private static BigFraction divide(BigFraction dividend, BigFraction divisor) {
        if (divisor.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return dividend.divide(divisor);
    }

    private static long wholePower(long base, long exponent) {
        if (exponent < 0 || (Math.abs(base) > 1 && exponent > Long.SIZE)) {
            throw new ArithmeticException("the power of whole numbers is out of range");
        }
        return BigInteger.valueOf(base).pow(Math.toIntExact(exponent)).longValueExact();
    }

    private BigFraction power(BigFraction base, BigFraction exponent) {
        if (!Rationals.isWhole(exponent)) {
            return approximate(StrictMath.pow(base.doubleValue(), exponent.doubleValue()));
        }
        if (exponent.abs().doubleValue()
                        * (base.getNumerator().bitLength()
                                + base.getDenominator().bitLength())
                > MOST_BITS) {
            throw new ArithmeticException("a power has too many digits");
        }
        BigFraction power = base.pow(exponent.abs().intValue());
        return exponent.signum() < 0 ? divide(BigFraction.ONE, power) : power;
    }

    private BigFraction logarithm(BigFraction number, BigFraction base) {
        return approximate(StrictMath.log(number.doubleValue()) / StrictMath.log(base.doubleValue()));
    }

    private BigFraction approximate(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException(operator.text() + " has no value here");
        }
        notes.add("a logarithm or a fractional power was computed in doubles, as PRISM does");
        return Rationals.parse(BigDecimal.valueOf(value).toString());
    }
}
