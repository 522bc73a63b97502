package belay.check;

import belay.model.Rationals;
import belay.model.RowGaps;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Whether a verdict stands however the {@linkplain RowGaps gaps} in the model's rows are filled. Only then is it proved. */
public final class RoundingSensitivity {
    private RoundingSensitivity() {}

    /**
     * Whether a probability stays on its side of the bound of a formula that is one operator. Under a nested operator it
     * may jump, so that is never established.
     */
    public static boolean stands(Formula formula, BigFraction probability) {
        RowGaps gaps = formula.dynamics().gaps();
        return gaps.isEmpty()
                || (!formula.isNested() && stands(gaps, formula.soleOperator().orElseThrow(), probability));
    }

    /** Whether the verdict on each of a formula's outermost operators stands, given the worst probability of each. */
    public static boolean stands(Verdict verdict) {
        Formula formula = verdict.formula();
        return formula.dynamics().gaps().isEmpty()
                || (!formula.isNested()
                        && IntStream.range(0, formula.operators().size()).allMatch(index -> stands(verdict, index)));
    }

    /** An operator with no bound of its own is a query. If a verdict is made of its value, that is not established. */
    private static boolean stands(Verdict verdict, int index) {
        ProbabilityOperator operator = verdict.formula().operators().get(index);
        Solver.Range range = verdict.ranges().get(index);
        return operator.bound()
                .map(bound -> stands(
                        verdict.formula().dynamics().gaps(),
                        operator,
                        bound.comparison().isUpperBound() ? range.max() : range.min()))
                .orElse(verdict.holds().isEmpty());
    }

    /**
     * A path meets the start and two rows a step. Lacking mass may all turn bad. Taking an excess away opens no new path,
     * and raises each by a factor at most.
     */
    private static boolean stands(RowGaps gaps, ProbabilityOperator operator, BigFraction probability) {
        if (operator.reward().isPresent()) {
            return false;
        }
        Bound bound = operator.bound().orElseThrow();
        BigFraction badMass = bound.comparison().isUpperBound() ? probability : BigFraction.ONE.subtract(probability);
        int horizon = operator.isUnbounded() ? Supervisor.FOREVER : operator.horizon();
        BigFraction rows = BigFraction.of(2L * horizon + 1);
        if (!bound.allows(badMass)) {
            BigFraction least = badMass.subtract(rows.multiply(gaps.lacking().add(gaps.excess())));
            return !bound.allows(least.signum() < 0 ? BigFraction.ZERO : least);
        }
        // (1 + x)^n is at most 1 / (1 − nx).
        BigFraction shrunk = BigFraction.ONE.subtract(rows.multiply(gaps.excess()));
        BigFraction raised = badMass.add(rows.multiply(gaps.lacking()));
        boolean saturated = raised.signum() > 0 && (shrunk.signum() <= 0 || raised.compareTo(shrunk) >= 0);
        return bound.allows(saturated ? BigFraction.ONE : raised.signum() == 0 ? raised : raised.divide(shrunk));
    }

    /** Nothing if there are no gaps; otherwise as a sentence, why a verdict that does not stand is not proved. */
    public static Optional<String> doubt(Formula formula) {
        return formula.dynamics().gaps().isEmpty()
                ? Optional.empty()
                : Optional.of("Not proved: " + cause(formula) + ".");
    }

    /** The same, unless this probability {@linkplain #stands(Formula, BigFraction) stands}. */
    public static Optional<String> doubt(Formula formula, BigFraction probability) {
        return stands(formula, probability) ? Optional.empty() : doubt(formula);
    }

    /** Why a verdict is not proved, as a clause. */
    public static String cause(Formula formula) {
        return "rows that miss a sum of 1 by up to "
                + Rationals.exact(formula.dynamics().gaps().widest())
                + " were divided by their sums, and that much mass could change the verdict; make them sum to exactly 1";
    }

    /** Whether the worst case of each bound that a supervisor must keep stands. */
    public static boolean standAll(Formula formula, List<BigFraction> worstCases) {
        List<Formula> parts = formula.requirements();
        return IntStream.range(0, parts.size()).allMatch(part -> stands(parts.get(part), worstCases.get(part)));
    }
}
