package belay.check;

import static java.util.stream.Collectors.joining;

import belay.check.exact.InformedBound;
import belay.check.product.Flows;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What can be said cheaply of the least and greatest probability when the search for them has to stop. The outer ends
 * are the fast informed bound, and the inner ones are reached by policies that see only the step and the latest observation. All are rounded
 * outward to {@value #PLACES} decimal places.
 */
public record Brackets(List<Double> min, List<Double> max) {
    private static final int PLACES = 6;

    /** Far more than the rounding of any computation that could finish. */
    private static final double MARGIN = 1e-9;

    /** How much a policy likes an action in a state. */
    private interface Taste {
        double of(int stepsLeft, int state, int action);
    }

    /** With no supervisor. */
    public static Brackets of(Dynamics dynamics, Objective objective) {
        BeliefGraph graph = new BeliefGraph(dynamics, objective);
        BeliefGraph.Root root = graph.root(dynamics.origin());
        DoubleUnaryOperator whole =
                share -> root.bad().doubleValue() + root.undecided().doubleValue() * share;
        Stream<Taste> stubborn = IntStream.range(0, graph.kernels().actionCount())
                .mapToObj(wanted -> (stepsLeft, state, action) -> action == wanted ? 1 : 0);
        Stream<Taste> greedy = Stream.of(OptimisationDirection.values()).map(direction -> {
            InformedBound bound = new InformedBound(graph.kernels(), direction);
            return (stepsLeft, state, action) -> direction.lead(bound.approximate(stepsLeft, state)[action], 0);
        });
        DoubleSummaryStatistics reached = Stream.concat(stubborn, greedy)
                .mapToDouble(taste -> whole.applyAsDouble(badShare(graph, root.belief(), taste)))
                .summaryStatistics();
        double least = whole.applyAsDouble(
                informed(graph, root.belief(), OptimisationDirection.MINIMISE).getMin());
        double greatest = whole.applyAsDouble(
                informed(graph, root.belief(), OptimisationDirection.MAXIMISE).getMax());
        return objective.badMeansFalse()
                ? new Brackets(outward(1 - greatest, 1 - reached.getMax()), outward(1 - reached.getMin(), 1 - least))
                : new Brackets(outward(least, reached.getMin()), outward(reached.getMax(), greatest));
    }

    private static DoubleSummaryStatistics informed(BeliefGraph graph, Belief belief, OptimisationDirection direction) {
        InformedBound bound = new InformedBound(graph.kernels(), direction);
        Alphabet alphabet = graph.dynamics().alphabet();
        return graph.dynamics().origin().observations().stream()
                .flatMap(observation -> alphabet.choices(observation).stream())
                .mapToDouble(symbol -> bound.approximate(
                        belief, alphabet.action(symbol), graph.objective().horizon()))
                .summaryStatistics();
    }

    /** Of the policy that answers each observation with the action that it likes best over the states behind it. */
    private static double badShare(BeliefGraph graph, Belief belief, Taste taste) {
        int[][] offered = graph.kernels().offeredActions();
        Map<Integer, Double> start = new HashMap<>();
        IntStream.range(0, belief.size()).forEach(index -> start.put(belief.state(index), belief.approximation(index)));
        Map<Integer, Map<Integer, Double>> behind =
                Map.of(graph.dynamics().origin().observations().get(0), start);
        double bad = 0;
        for (int step = 0; step < graph.objective().horizon(); step++) {
            Work.checkpoint();
            int stepsLeft = graph.objective().horizon() - step;
            Map<Integer, Map<Integer, Double>> later = new HashMap<>();
            for (Map.Entry<Integer, Map<Integer, Double>> seen : behind.entrySet()) {
                int action = IntStream.of(offered[seen.getKey()])
                        .boxed()
                        .max(Comparator.comparingDouble(choice -> seen.getValue().entrySet().stream()
                                .mapToDouble(mass -> mass.getValue() * taste.of(stepsLeft, mass.getKey(), choice))
                                .sum()))
                        .orElseThrow();
                for (Map.Entry<Integer, Double> mass : seen.getValue().entrySet()) {
                    Flows flows = graph.kernels().flows(mass.getKey(), action);
                    bad += mass.getValue() * flows.bad;
                    for (int flow = 0; flow < flows.targets.length; flow++) {
                        later.computeIfAbsent(flows.observations[flow], unused -> new HashMap<>())
                                .merge(flows.targets[flow], mass.getValue() * flows.shares[flow], Double::sum);
                    }
                }
            }
            behind = later;
        }
        double undecided = behind.values().stream()
                .flatMap(masses -> masses.values().stream())
                .mapToDouble(Double::doubleValue)
                .sum();
        return graph.objective().undecidedIsBad() ? bad + undecided : bad;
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
