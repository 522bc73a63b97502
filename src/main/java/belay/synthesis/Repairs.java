package belay.synthesis;

import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.Solver;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Changes to a formula that would make it achievable. Each is found by checking the changed formula. */
public final class Repairs {
    private static final int LONGEST_EXACT = 14;
    private static final int DIGITS = 6;
    private static final BigFraction NEAR_ONE = BigFraction.of(9, 10);
    private static final int MOST_HORIZON = 10_000;

    /**
     * The formula at another horizon.
     *
     * @param achievable the best that can be promised there
     */
    public record AtHorizon(int horizon, String text, Solver.Range range, BigFraction achievable, boolean possible) {}

    private Repairs() {}

    /** The tightest bound that can be met. One with many digits is rounded, in the direction that keeps it achievable. */
    public static BigFraction tightestBound(Diagnosis diagnosis) {
        return loosened(diagnosis.outlook().achievable(), diagnosis.bound());
    }

    /** A value with few digits that the best one meets, as the threshold of such a bound. */
    public static BigFraction loosened(BigFraction best, Bound bound) {
        if (Rationals.exact(best).length() <= LONGEST_EXACT) {
            return best;
        }
        // Near 1 the digits that matter are those of the distance from it.
        boolean nearOne = bound.rewardScale().isEmpty() && best.compareTo(NEAR_ONE) > 0;
        BigFraction small = nearOne ? BigFraction.ONE.subtract(best) : best;
        RoundingMode outward = bound.comparison().isUpperBound() != nearOne ? RoundingMode.CEILING : RoundingMode.FLOOR;
        BigDecimal digits = new BigDecimal(small.getNumerator())
                .divide(new BigDecimal(small.getDenominator()), new MathContext(DIGITS, outward));
        BigFraction rounded = Rationals.parse(digits.toString());
        return nearOne ? BigFraction.ONE.subtract(rounded) : rounded;
    }

    /** The horizons worth looking at, from 1 up. There are none for X, whose horizon is fixed. */
    public static int lastHorizon(Formula formula) {
        int horizon = formula.requirement().horizon();
        return formula.withHorizon(1).isEmpty() ? 0 : Math.min(MOST_HORIZON, Math.max(2 * horizon, horizon + 8));
    }

    public static AtHorizon atHorizon(Formula formula, int horizon) {
        String text = formula.withHorizon(horizon).orElseThrow();
        Formula changed = Formula.parse(text, formula.dynamics());
        FormulaChecker checker = new FormulaChecker(changed);
        Outlook outlook = Outlook.of(checker.checker(changed.requirement()), changed.bound());
        boolean possible = outlook.standing() != Outlook.Standing.IMPOSSIBLE;
        return new AtHorizon(horizon, text, checker.check().ranges().get(0), outlook.achievable(), possible);
    }

    /** Of those checked, the one that works and is nearest to the formula's own. */
    public static Optional<AtHorizon> nearestHorizon(Formula formula, List<AtHorizon> checked) {
        return checked.stream()
                .filter(AtHorizon::possible)
                .min(Comparator.comparingInt(other ->
                        Math.abs(other.horizon() - formula.requirement().horizon())));
    }
}
