package belay.check.product;

import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one action does in one undecided state, in whole numbers over a common denominator. Whole numbers spare the
 * search a greatest common divisor at every addition.
 *
 * @param bad the share that turns bad
 * @param undecided the share that stays undecided, which is the sum of the flows
 */
public record Kernel(BigInteger denominator, BigInteger bad, BigInteger undecided, List<Flow> flows) {
    /** The share that moves to an undecided state and shows an observation there. */
    public record Flow(int observation, int target, BigInteger weight, double approximation) {}

    static Kernel of(Dynamics dynamics, Objective objective, int state, int action) {
        record Share(int observation, int target, BigFraction probability) {}
        List<Share> shares = new ArrayList<>();
        BigFraction bad = objective.cost(state, action);
        for (Chance step : dynamics.next(state, action)) {
            Objective.Fate fate = objective.fate(step.index());
            if (fate == Objective.Fate.BAD) {
                bad = bad.add(step.probability());
            } else if (fate == Objective.Fate.UNDECIDED) {
                for (Chance seen : dynamics.observations(action, step.index())) {
                    shares.add(new Share(
                            seen.index(), step.index(), step.probability().multiply(seen.probability())));
                }
            }
        }
        BigInteger denominator =
                commonDenominator(Stream.concat(Stream.of(bad), shares.stream().map(Share::probability)));
        List<Flow> flows = shares.stream()
                .sorted(Comparator.comparingInt(Share::observation))
                .map(share -> new Flow(
                        share.observation(),
                        share.target(),
                        whole(share.probability(), denominator),
                        share.probability().doubleValue()))
                .toList();
        BigInteger undecided = flows.stream().map(Flow::weight).reduce(BigInteger.ZERO, BigInteger::add);
        return new Kernel(denominator, whole(bad, denominator), undecided, flows);
    }

    public BigFraction badShare() {
        return BigFraction.of(bad, denominator);
    }

    /** The flows, grouped by their observation. */
    public Collection<List<Flow>> flowsByObservation() {
        return flows.stream().collect(Collectors.groupingBy(Flow::observation)).values();
    }

    public static BigInteger commonDenominator(Stream<BigFraction> numbers) {
        return numbers.map(number -> number.getDenominator().abs()).reduce(BigInteger.ONE, Kernel::leastCommonMultiple);
    }

    public static BigInteger leastCommonMultiple(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.divide(a.gcd(b)).multiply(b);
    }

    public static BigInteger whole(BigFraction number, BigInteger denominator) {
        return number.getNumerator().multiply(denominator).divide(number.getDenominator());
    }
}
