package belay.analysis;

import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.Outlook;
import belay.check.Product;
import belay.check.Verdict;
import belay.check.pointbased.Interval;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
        return verdict.number()
                .map(Interval::exactly)
                .or(() -> verdict.ranges().stream()
                        .filter(unused -> verdict.ranges().size() == 1 && holds().isEmpty())
                        .map(range -> new Interval(range.min(), range.max()))
                        .findFirst())
                .map(ProvedValue::of);
    }

    @Override
    public Optional<Product.DarkState> block() {
        return verdict.block();
    }

    @Override
    public Optional<Word> counterexample() {
        return witness.map(Evidence::word);
    }

    @Override
    public boolean isComplete() {
        return true;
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
        if (holds().isEmpty()) {
            return RoundingSensitivity.doubtUnless(
                    !formula().isNested()
                            && operators.stream()
                                    .allMatch(operator -> operator.bound().isEmpty()),
                    formula());
        }
        return RoundingSensitivity.doubt(
                formula(),
                IntStream.range(0, operators.size())
                        .boxed()
                        .flatMap(index -> operators.get(index).bound().stream()
                                .map(bound -> bound.comparison().isUpperBound()
                                        ? verdict.ranges().get(index).max()
                                        : verdict.ranges().get(index).min()))
                        .toList());
    }
}
