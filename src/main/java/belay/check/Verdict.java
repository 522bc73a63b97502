package belay.check;

import belay.model.Value;
import belay.pctl.Formula;
import belay.pctl.Solver;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The answer to a formula.
 *
 * @param ranges one for each of the formula's outermost P operators
 * @param value the truth of a condition, or the number that a query asks for; see {@link Formula#evaluate}
 * @param block where the supervisor first blocks, if there is one and it does
 * @param proved false if the ranges are estimates
 */
public record Verdict(
        Formula formula,
        List<Solver.Range> ranges,
        Optional<Value> value,
        Optional<Product.DarkState> block,
        boolean proved) {
    /** Whether the formula holds under every policy, or nothing if it is a query. */
    public Optional<Boolean> holds() {
        return value.filter(Value.Truth.class::isInstance).map(truth -> ((Value.Truth) truth).holds());
    }

    public Optional<BigFraction> number() {
        return value.filter(Value.Numeric.class::isInstance).map(number -> ((Value.Numeric) number).number());
    }

    /** Whether some policy is known to break the formula, which even an estimate can show for a lone P operator. */
    public boolean isViolationProved() {
        return holds().equals(Optional.of(false))
                && (proved || formula.soleOperator().isPresent());
    }
}
