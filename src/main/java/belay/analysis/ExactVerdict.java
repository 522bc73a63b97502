package belay.analysis;

import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.Verdict;
import belay.check.pointbased.Interval;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A verdict with the least and greatest values.
 *
 * @param witness the heaviest way in which it fails
 * @param achievable for one bound, the best value that a controller can promise
 */
public record ExactVerdict(
        Verdict verdict,
        Optional<Evidence> witness,
        Optional<Outlook.Standing> standing,
        Optional<BigFraction> achievable)
        implements Answer {
    @Override
    public Formula formula() {
        return verdict.formula();
    }

    @Override
    public Optional<Boolean> holds() {
        return verdict.holds();
    }

    @Override
    public List<Extremes> extremes() {
        return verdict.ranges().stream()
                .map(range -> Extremes.of(Interval.exactly(range.min()), Interval.exactly(range.max())))
                .toList();
    }

    @Override
    public Optional<ProvedValue> value() {
        if (verdict.number().isPresent() || verdict.ranges().size() != 1 || holds().isPresent()) {
            return verdict.number().map(ProvedValue::exactly);
        }
        Solver.Range range = verdict.ranges().get(0);
        return Optional.of(ProvedValue.of(new Interval(range.min(), range.max())));
    }

    @Override
    public Optional<Product.DarkState> block() {
        return verdict.block();
    }

    @Override
    public Optional<Word> counterexample() {
        return witness.map(Evidence::word);
    }

    /** Whether the values are only those of the policies that POMCP found. */
    public boolean isEstimate() {
        return !verdict.proved();
    }

    @Override
    public boolean isProved() {
        return !isEstimate() && doubt().isEmpty();
    }

    @Override
    public boolean isViolationProved() {
        return verdict.isViolationProved() && doubt().isEmpty();
    }

    @Override
    public boolean isStandingProved() {
        return isProved() && RoundingSensitivity.stands(formula(), standing, achievable.map(Interval::exactly));
    }

    /** The value of a query is that of the rows as they were divided. */
    @Override
    public Optional<String> doubt() {
        List<ProbabilityOperator> operators = formula().operators();
        List<BigFraction> worstCases = new ArrayList<>();
        for (int index = 0; index < operators.size(); index++) {
            Solver.Range range = verdict.ranges().get(index);
            Optional<Bound> bound = operators.get(index).bound();
            bound.ifPresent(own -> worstCases.add(own.comparison().isUpperBound() ? range.max() : range.min()));
        }
        return holds().isEmpty()
                ? RoundingSensitivity.doubtUnless(!formula().isNested() && worstCases.isEmpty(), formula())
                : RoundingSensitivity.doubt(formula(), worstCases);
    }
}
