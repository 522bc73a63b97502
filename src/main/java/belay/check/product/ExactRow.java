package belay.check.product;

import belay.model.Rationals;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one action does in one state, in whole numbers over a common denominator. Whole numbers spare the search a greatest
 * common divisor at every addition.
 *
 * @param cost the share that turns bad at once
 * @param lastCost the cost at the last step, which includes the terminal costs of the flows
 * @param flows in order of observation
 */
public record ExactRow(BigInteger denominator, BigInteger cost, BigInteger lastCost, List<Flow> flows) {
    /** The share that moves to an undecided state and shows an observation there. */
    public record Flow(int observation, int target, BigInteger weight) {}

    static ExactRow ofOutcomes(List<BigFraction> costs, List<ProductPomdp.Outcome> outcomes, Objective objective) {
        BigFraction cost = Rationals.sum(costs);
        List<BigFraction> shares =
                outcomes.stream().map(own -> own.moved().multiply(own.shown())).toList();
        BigInteger denominator = Rationals.commonDenominator(Stream.concat(Stream.of(cost), shares.stream()));
        List<Flow> flows = new ArrayList<>(outcomes.size());
        for (ProductPomdp.Outcome own : outcomes) {
            flows.add(
                    new Flow(own.observation(), own.target(), Rationals.whole(shares.get(flows.size()), denominator)));
        }
        BigInteger atOnce = Rationals.whole(cost, denominator);
        BigInteger lastCost = flows.stream()
                .filter(flow -> objective.terminalCost(flow.target()) > 0)
                .map(Flow::weight)
                .reduce(atOnce, BigInteger::add);
        return new ExactRow(denominator, atOnce, lastCost, flows);
    }

    /** The cost, or the weight of a flow, as a fraction. */
    public BigFraction share(BigInteger weight) {
        return BigFraction.of(weight, denominator);
    }

    /** A weight over this row's denominator, as one over a multiple of it. */
    public BigInteger scaled(BigInteger weight, BigInteger common) {
        return weight.multiply(common.divide(denominator));
    }
}
