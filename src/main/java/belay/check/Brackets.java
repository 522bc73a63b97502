package belay.check;

import static java.util.stream.Collectors.joining;

import belay.check.exact.InformedBound;
import belay.check.exact.Residual;
import belay.check.product.BeliefMdp;
import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.model.Dynamics;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What can be said cheaply of the least and greatest probability when the search for them has to stop. The outer ends
 * are the fast informed bound, and the inner ones are reached by policies that see only the step and the latest observation. All are rounded
 * outward to {@value #PLACES} decimal places.
 *
 * @deprecated {@code belay.api.Specification} gives tighter bounds when a check has to stop, from {@code
 *     belay.check.pointbased.BoundsSearch}
 */
@Deprecated
public record Brackets(List<Double> min, List<Double> max) {
    private static final int PLACES = 6;

    /** Far more than the rounding of any computation that could finish. */
    private static final double MARGIN = 1e-9;

    /** A policy's score for an action in a state. */
    private interface Preference {
        double of(int stepsLeft, int state, int action);
    }

    /** With no supervisor. */
    public static Brackets of(Dynamics dynamics, Objective objective) {
        ProductPomdp product = new ProductPomdp(dynamics, objective, Work::checkpoint);

        Stream<Preference> blind = IntStream.range(0, product.actionCount())
                .mapToObj(wanted -> (stepsLeft, state, action) -> action == wanted ? 1 : 0);
        Stream<Preference> greedy = Stream.of(OptimisationDirection.values()).map(direction -> {
            InformedBound bound = new InformedBound(product, direction);
            return (stepsLeft, state, action) -> direction.lead(bound.values(stepsLeft, state)[action], 0);
        });
        DoubleSummaryStatistics reached = Stream.concat(blind, greedy)
                .mapToDouble(preference -> badMass(product, preference))
                .summaryStatistics();
        double least = informed(product, OptimisationDirection.MINIMISE).getMin();
        double greatest = informed(product, OptimisationDirection.MAXIMISE).getMax();
        return objective.badMeansFalse()
                ? new Brackets(outward(1 - greatest, 1 - reached.getMax()), outward(1 - reached.getMin(), 1 - least))
                : new Brackets(outward(least, reached.getMin()), outward(reached.getMax(), greatest));
    }

    private static DoubleSummaryStatistics informed(ProductPomdp product, OptimisationDirection direction) {
        InformedBound bound = new InformedBound(product, direction);
        DoubleSummaryStatistics badMasses = new DoubleSummaryStatistics();
        for (BeliefMdp.Initial root : new BeliefMdp(product).roots()) {
            for (int action : product.offeredActions()[root.observation()]) {
                double share = bound.approximate(root.belief(), action, product.horizon(), Residual.FREE);
                badMasses.accept(root.bad().doubleValue() + root.undecided().doubleValue() * share);
            }
        }
        return badMasses;
    }

    /** Of the policy that answers each observation with the action that it likes best over the states behind it. */
    private static double badMass(ProductPomdp product, Preference preference) {
        int[][] offered = product.offeredActions();
        double bad = product.badAtStart().doubleValue();
        // Its only memory is the steps left.
        int first = product.firstObservations().get(0);
        Occupancy<Integer, Double> occupancy = Occupancy.rounded(product, product.horizon(), first);
        for (int step = 0; step < product.horizon(); step++) {
            Work.checkpoint();
            for (Occupancy.Node<Integer, Double> node : occupancy.advance()) {
                int action = IntStream.of(offered[node.observation()])
                        .boxed()
                        .max(Comparator.comparingDouble(
                                own -> expected(node, state -> preference.of(node.memory(), state, own))))
                        .orElseThrow();
                bad += expected(node, state -> product.rounded(state, action).cost);
                occupancy.spread(node, List.of(action), taken -> node.memory() - 1);
            }
        }
        DoubleStream atHorizon =
                occupancy.advance().stream().mapToDouble(node -> expected(node, product::terminalCost));
        return bad + atHorizon.sum();
    }

    private static double expected(Occupancy.Node<Integer, Double> node, IntToDoubleFunction value) {
        return node.masses().entrySet().stream()
                .mapToDouble(mass -> mass.getValue() * value.applyAsDouble(mass.getKey()))
                .sum();
    }

    private static List<Double> outward(double from, double to) {
        double scale = Math.pow(10, PLACES);
        return List.of(
                Math.max(0, Math.floor((from - MARGIN) * scale) / scale),
                Math.min(1, Math.ceil((to + MARGIN) * scale) / scale));
    }

    /** A sentence. */
    public String describe() {
        Function<List<Double>, String> range = ends -> ends.stream()
                .map(end -> BigDecimal.valueOf(end).stripTrailingZeros().toPlainString())
                .collect(joining(" and "));
        return "With no supervisor, the least probability is between " + range.apply(min)
                + ", and the greatest between " + range.apply(max) + ".";
    }
}
