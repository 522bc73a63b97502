package belay.model.expression;

import belay.model.Value;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An expression whose names are resolved and whose type is known. Where it has no value, evaluating it throws.
 *
 * @param <S> what it is evaluated in
 */
public sealed interface Term<S> {
    /** True or false. */
    record Truth<S>(Predicate<S> test) implements Term<S> {}

    /** A number that is computed in longs, which is fast. It has no value if they overflow. */
    record Whole<S>(ToLongFunction<S> value) implements Term<S> {}

    /** Any number, exactly, unlike PRISM's doubles. */
    record Real<S>(Function<S, BigFraction> value) implements Term<S> {}

    static <S> Term<S> constant(Value value) {
        return like(value, state -> value);
    }

    /** A term of the same type as the example. */
    static <S> Term<S> like(Value example, Function<S, Value> value) {
        return example instanceof Value.Truth
                ? new Truth<>(state -> ((Value.Truth) value.apply(state)).holds())
                : new Real<>(state -> ((Value.Numeric) value.apply(state)).number());
    }

    default Value valueIn(S state) {
        return this instanceof Truth<S> truth
                ? new Value.Truth(truth.test().test(state))
                : new Value.Numeric(numberIn(state));
    }

    /** Of a term that is no {@link Truth}. */
    default BigFraction numberIn(S state) {
        return this instanceof Whole<S> whole
                ? BigFraction.of(whole.value().applyAsLong(state))
                : ((Real<S>) this).value().apply(state);
    }

    /** The same kind of term, which always gives what this gives in one state. */
    default Term<S> frozen(S anyState) {
        if (this instanceof Whole<S> whole) {
            long value = whole.value().applyAsLong(anyState);
            return new Whole<>(state -> value);
        }
        return constant(valueIn(anyState));
    }

    /** The same number in longs, for one that is known to be whole. */
    default Term<S> narrowed() {
        if (this instanceof Real<S> real) {
            return new Whole<>(
                    state -> real.value().apply(state).bigDecimalValue().longValueExact());
        }
        return this;
    }
}
