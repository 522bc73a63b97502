package belay.analysis;

import belay.check.Outlook;
import belay.check.Supervisor;
import belay.check.pointbased.Interval;
import belay.model.Rationals;
import belay.model.RowGaps;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Whether a verdict stands however the {@linkplain RowGaps gaps} in the model's rows are filled. Only then is it proved. */
final class RoundingSensitivity {
    private RoundingSensitivity() {}

    /**
     * Whether the verdict on each outermost operator stands. Under a nested operator a value may jump, so that is never established.
     *
     * @param worstCases where each one's value under the worst controller lies
     */
    static boolean standAll(Formula formula, List<Interval> worstCases) {
        List<ProbabilityOperator> operators = formula.operators();
        RowGaps gaps = formula.dynamics().gaps();
        return gaps.isEmpty()
                || (!formula.isNested()
                        && worstCases.size() == operators.size()
                        && IntStream.range(0, operators.size())
                                .allMatch(index -> stands(gaps, operators.get(index), worstCases.get(index))));
    }

    /** Why these exact worst cases prove nothing, if they do not {@linkplain #standAll stand}. */
    static Optional<String> doubt(Formula formula, List<BigFraction> worstCases) {
        return doubtUnless(
                standAll(formula, worstCases.stream().map(Interval::exactly).toList()), formula);
    }

    /**
     * Whether a standing stands, given that the verdict does.
     *
     * @param achievable of one bound, where the best value that a controller can promise lies
     */
    static boolean stands(Formula formula, Optional<Outlook.Standing> standing, Optional<Interval> achievable) {
        return standing.filter(known -> known == Outlook.Standing.ALWAYS_SATISFIED
                        || standAll(formula, achievable.stream().toList()))
                .isPresent();
    }

    /** A value that is known only as an interval stands if both ends stay on one side of the bound. */
    private static boolean stands(RowGaps gaps, ProbabilityOperator operator, Interval value) {
        Bound bound = operator.bound().orElseThrow();
        int horizon = operator.isUnbounded() ? Supervisor.FOREVER : operator.horizon();
        return bound.isMetBy(value.low()) == bound.isMetBy(value.high())
                && stands(gaps, horizon, bound, value.low())
                && stands(gaps, horizon, bound, value.high());
    }

    /**
     * A path meets the start and two rows a step. Lacking mass may all turn bad. Taking an excess away opens no new path,
     * and raises each by a factor at most. An expected reward is scaled to a bad mass between 0 and 1, so the same holds for it.
     */
    private static boolean stands(RowGaps gaps, int horizon, Bound bound, BigFraction value) {
        BigFraction share = bound.scale().share(value);
        BigFraction badMass = bound.comparison().isUpperBound() ? share : BigFraction.ONE.subtract(share);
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

    /** Why a result that does not stand is not proved, as a clause. Nothing if the model has no gaps. */
    static Optional<String> doubtUnless(boolean stands, Formula formula) {
        RowGaps gaps = formula.dynamics().gaps();
        return stands || gaps.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "rows that miss a sum of 1 by up to " + Rationals.exact(gaps.widest())
                                + " were divided by their sums, and that much mass could change the verdict; make them sum to exactly 1");
    }

    /** With no step bound, any gap may add up to everything. A discount keeps it small, so a discounted query is answered like one with a step bound. */
    static Optional<String> doubtOfAnInterval(Formula formula) {
        boolean discounted = formula.asksForAValue()
                && !formula.operators().get(0).discount().equals(BigFraction.ONE);
        return doubtUnless(discounted || formula.dynamics().gaps().isEmpty(), formula);
    }
}
