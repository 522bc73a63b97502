package belay.pctl;

import belay.model.Origin;
import belay.model.Rationals;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the probabilities that a formula asks for. The checker is one. */
@FunctionalInterface
public interface Solver {
    /** The least and greatest probability of a path formula, over the policies that see only the history. */
    record Range(BigFraction min, BigFraction max) {
        public static Range between(BigFraction one, BigFraction other) {
            return Rationals.compare(one, other) <= 0 ? new Range(one, other) : new Range(other, one);
        }

        /** Whether every policy keeps the bound. */
        public boolean satisfies(Bound bound) {
            return bound.isMetBy(min) && bound.isMetBy(max);
        }
    }

    Range solve(ProbabilityOperator operator, Origin origin);
}
