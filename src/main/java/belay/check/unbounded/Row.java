package belay.check.unbounded;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one action does in one state of a {@link GoalPomdp}, in doubles.
 *
 * @param goal with {@code miss}, the probabilities of the two sinks. The shares are those of the flows to other states
 * @param exact by flow, a fraction in proportion to its share
 */
@SuppressWarnings("ArrayRecordComponent")
record Row(
        double reward,
        double goal,
        double miss,
        int[] observations,
        int[] targets,
        double[] shares,
        IntFunction<BigFraction> exact) {
    /** One that ends the run. */
    static Row into(int sink, double reward) {
        return new Row(
                reward,
                sink == Mdp.GOAL ? 1 : 0,
                sink == Mdp.MISS ? 1 : 0,
                new int[0],
                new int[0],
                new double[0],
                flow -> BigFraction.ZERO);
    }

    Row earning(double other) {
        return new Row(other, goal, miss, observations, targets, shares, exact);
    }

    /** With the flows to some states led into sinks, as {@code settled} has them by state. */
    Row settled(int[] settled) {
        int[] kept = IntStream.range(0, targets.length)
                .filter(flow -> settled[targets[flow]] >= Mdp.START)
                .toArray();
        if (kept.length == targets.length) {
            return this;
        }
        double[] sinks = {goal, miss};
        IntStream.range(0, targets.length)
                .filter(flow -> settled[targets[flow]] < Mdp.START)
                .forEach(flow -> sinks[settled[targets[flow]]] += shares[flow]);
        return new Row(
                reward,
                sinks[Mdp.GOAL],
                sinks[Mdp.MISS],
                IntStream.of(kept).map(flow -> observations[flow]).toArray(),
                IntStream.of(kept).map(flow -> targets[flow]).toArray(),
                IntStream.of(kept).mapToDouble(flow -> shares[flow]).toArray(),
                flow -> exact.apply(kept[flow]));
    }

    /** For a controller that sees the state. */
    Choice choice(Choice.Builder edges, double error) {
        edges.add(Mdp.GOAL, goal);
        edges.add(Mdp.MISS, miss);
        for (int flow = 0; flow < targets.length; flow++) {
            edges.add(targets[flow], shares[flow]);
        }
        return edges.build(reward, error, 0);
    }

    /** A step with only one outcome needs no fractions to be worked out. */
    Stream<BigFraction> exactShares() {
        return targets.length == 1 && goal == 0 && miss == 0 && shares[0] == 1
                ? Stream.of(BigFraction.ONE)
                : IntStream.range(0, targets.length).mapToObj(exact);
    }
}
