package belay.check;

import belay.model.Pomdp;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * By how much a model's rows missed a sum of 1 before they were divided by it. Nobody knows where that mass belongs, so a
 * verdict is proved only if it stands wherever the mass goes.
 *
 * @param lacking the most that any row lacked
 * @param excess the most that any had too much
 */
public record RowGaps(BigFraction lacking, BigFraction excess) {
    /** Every row sums to 1. */
    public static final RowGaps NONE = new RowGaps(BigFraction.ZERO, BigFraction.ZERO);

    /** Of one row with this sum. */
    public static RowGaps ofSum(BigFraction sum) {
        BigFraction gap = BigFraction.ONE.subtract(sum);
        return gap.signum() >= 0 ? new RowGaps(gap, BigFraction.ZERO) : new RowGaps(BigFraction.ZERO, gap.negate());
    }

    /** Of the rows as they are written. */
    public static RowGaps of(Pomdp model) {
        return Stream.concat(
                        Stream.of(model.start().distribution()),
                        model.states().stream()
                                .flatMap(state -> Stream.of(
                                                List.of(state.observe()),
                                                state.observeAfter().values(),
                                                state.next().values())
                                        .flatMap(Collection::stream)))
                .filter(row -> !row.isEmpty())
                .map(row -> ofSum(Rationals.sum(row.values())))
                .reduce(NONE, RowGaps::max);
    }

    /** Of the rows of its model. It takes no time if none is rounded. */
    public static RowGaps of(Formula formula) {
        return formula.dynamics().hasRoundedRows() ? of(formula.dynamics().model()) : NONE;
    }

    public RowGaps max(RowGaps other) {
        return new RowGaps(
                Collections.max(List.of(lacking, other.lacking)), Collections.max(List.of(excess, other.excess)));
    }

    /** Of a row that is the product of this many with these gaps. */
    public RowGaps times(int count) {
        return new RowGaps(
                lacking.multiply(count), BigFraction.ONE.add(excess).pow(count).subtract(1));
    }

    public boolean isEmpty() {
        return lacking.signum() == 0 && excess.signum() == 0;
    }

    /**
     * Whether a bad mass stays on its side of a bound, however the gaps are filled. A path meets the start and two rows a
     * step. Lacking mass may all turn bad. Taking an excess away opens no new path, and raises each by a factor at most.
     *
     * @param horizon may be {@link Supervisor#FOREVER}
     */
    private boolean leaveStanding(Bound bound, BigFraction badMass, int horizon) {
        BigFraction rows = BigFraction.of(2L * horizon + 1);
        if (!bound.allows(badMass)) {
            BigFraction least = badMass.subtract(rows.multiply(lacking.add(excess)));
            return !bound.allows(least.signum() < 0 ? BigFraction.ZERO : least);
        }
        // (1 + x)^n is at most 1 / (1 − nx).
        BigFraction shrunk = BigFraction.ONE.subtract(rows.multiply(excess));
        BigFraction raised = badMass.add(rows.multiply(lacking));
        boolean saturated = raised.signum() > 0 && (shrunk.signum() <= 0 || raised.compareTo(shrunk) >= 0);
        return bound.allows(saturated ? BigFraction.ONE : raised.signum() == 0 ? raised : raised.divide(shrunk));
    }

    /**
     * Whether a probability stays on its side of the bound of a formula that is one operator. Under a nested operator it
     * may jump, so that is never established.
     */
    public boolean leaveStanding(Formula formula, BigFraction probability) {
        return isEmpty()
                || (!formula.isNested() && leaveStanding(formula.soleOperator().orElseThrow(), probability));
    }

    /** Whether the verdict on each of a formula's outermost operators stands, given the worst probability of each. */
    public boolean leaveStanding(Verdict verdict) {
        List<ProbabilityOperator> operators = verdict.formula().operators();
        return isEmpty()
                || (!verdict.formula().isNested()
                        && IntStream.range(0, operators.size()).allMatch(index -> leaveStanding(verdict, index)));
    }

    /** An operator with no bound of its own is a query. If a verdict is made of its value, that is not established. */
    private boolean leaveStanding(Verdict verdict, int index) {
        ProbabilityOperator operator = verdict.formula().operators().get(index);
        Solver.Range range = verdict.ranges().get(index);
        return operator.bound()
                .map(bound -> leaveStanding(operator, bound.comparison().isUpperBound() ? range.max() : range.min()))
                .orElse(verdict.holds().isEmpty());
    }

    private boolean leaveStanding(ProbabilityOperator operator, BigFraction probability) {
        Bound bound = operator.bound().orElseThrow();
        return leaveStanding(
                bound,
                bound.comparison().isUpperBound() ? probability : BigFraction.ONE.subtract(probability),
                operator.isUnbounded() ? Supervisor.FOREVER : operator.horizon());
    }

    /** Nothing if there are no gaps; otherwise as a sentence, why a verdict that they do not leave standing is not proved. */
    public Optional<String> doubt() {
        return isEmpty() ? Optional.empty() : Optional.of("Not proved: " + describe() + ".");
    }

    /** The same, unless they leave this probability {@linkplain #leaveStanding(Formula, BigFraction) standing}. */
    public static Optional<String> doubt(Formula formula, BigFraction probability) {
        RowGaps gaps = of(formula);
        return gaps.leaveStanding(formula, probability) ? Optional.empty() : gaps.doubt();
    }

    /** Why a verdict is not proved, as a clause. */
    public String describe() {
        return "rows that miss a sum of 1 by up to " + Rationals.exact(Collections.max(List.of(lacking, excess)))
                + " were divided by their sums, and that much mass could change the verdict; make them sum to exactly 1";
    }
}
