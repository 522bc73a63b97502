package belay.pctl;

import belay.model.Origin;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** An expression whose names are resolved and whose type is known, ready to be evaluated in any state. */
sealed interface Term {
    /** Where a term is evaluated, and who answers its P operators. */
    record Place(int state, Origin origin, Solver solver) {}

    /** True or false in each state. */
    record Condition(Predicate<Place> test) implements Term {}

    /** A number in each state. */
    record Quantity(Function<Place, BigFraction> value) implements Term {}
}
