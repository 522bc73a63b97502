package belay.check;

import belay.model.Value;
import belay.pctl.Formula;
import belay.pctl.Solver;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The exact answer to a formula.
 *
 * @param ranges one for each of the formula's outermost P operators
 * @param value the truth of a condition, or the number that a query asks for; see {@link Formula#evaluate}
 * @param block where the supervisor first blocks, if there is one and it does
 */
public record Verdict(
        Formula formula, List<Solver.Range> ranges, Optional<Value> value, Optional<Product.DarkState> block) {
    /** Whether the formula holds under every policy, or nothing if it is a query. */
    public Optional<Boolean> holds() {
        return value.filter(Value.Truth.class::isInstance).map(truth -> ((Value.Truth) truth).holds());
    }

    public Optional<BigFraction> number() {
        return value.filter(Value.Numeric.class::isInstance).map(number -> ((Value.Numeric) number).number());
    }
}
