package belay.check;

import belay.check.product.ExactBelief;
import belay.model.Chance;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A distribution over the undecided states, as {@link BeliefGraph} shows it. Equal distributions are equal objects. */
public final class Belief {
    static final Belief NONE = new Belief(ExactBelief.EMPTY, IntUnaryOperator.identity());

    final ExactBelief exact;
    private final IntUnaryOperator modelState;

    Belief(ExactBelief exact, IntUnaryOperator modelState) {
        this.exact = exact;
        this.modelState = modelState;
    }

    /** Whether nothing is undecided any more. */
    public boolean isEmpty() {
        return exact.isEmpty();
    }

    /** The model's states that have a probability above 0, in order. */
    public List<Chance> chances() {
        SortedMap<Integer, BigInteger> weights = new TreeMap<>();
        IntStream.range(0, exact.size())
                .forEach(index ->
                        weights.merge(modelState.applyAsInt(exact.state(index)), exact.weight(index), BigInteger::add));
        return weights.entrySet().stream()
                .map(own -> new Chance(own.getKey(), BigFraction.of(own.getValue(), exact.total())))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Belief belief && exact.equals(belief.exact);
    }

    @Override
    public int hashCode() {
        return exact.hashCode();
    }
}
