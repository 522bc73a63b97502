package belay.io.prism;

import belay.model.Value;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/** A compiled expression, to be evaluated on the values of the variables. A Boolean variable holds 0 or 1. */
sealed interface Code {
    record Truth(Predicate<int[]> test) implements Code {}

    record Whole(ToLongFunction<int[]> value) implements Code {}

    /** Exact, unlike PRISM's doubles. */
    record Real(Function<int[], BigFraction> value) implements Code {}

    default Value valueIn(int[] state) {
        if (this instanceof Truth truth) {
            return new Value.Truth(truth.test().test(state));
        }
        return new Value.Numeric(
                this instanceof Whole whole
                        ? BigFraction.of(whole.value().applyAsLong(state))
                        : ((Real) this).value().apply(state));
    }

    /** The same kind of code, which always gives what this gives now. */
    default Code frozen() {
        Value value = valueIn(new int[0]);
        if (value instanceof Value.Truth truth) {
            return new Truth(state -> truth.holds());
        }
        BigFraction number = ((Value.Numeric) value).number();
        long whole = number.longValue();
        return this instanceof Whole ? new Whole(state -> whole) : new Real(state -> number);
    }
}
