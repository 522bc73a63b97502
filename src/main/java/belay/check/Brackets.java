package belay.check;

import static java.util.stream.Collectors.joining;

import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What can be said cheaply of the least and greatest probability when the search for them has to stop. The outer ends
 * are the fast informed bound, and the inner ones are reached by policies that always try the same action. All are rounded
 * outward to {@value #PLACES} decimal places.
 */
public record Brackets(List<Double> min, List<Double> max) {
    private static final int PLACES = 6;

    /** Far more than the rounding of any computation that could finish. */
    private static final double MARGIN = 1e-9;

    /** With no supervisor. */
    public static Brackets of(Dynamics dynamics, Objective objective) {
        BeliefGraph graph = new BeliefGraph(dynamics, objective);
        BeliefGraph.Root root = graph.root(dynamics.origin());
        DoubleUnaryOperator whole =
                share -> root.bad().doubleValue() + root.undecided().doubleValue() * share;
        DoubleSummaryStatistics reached = IntStream.range(0, graph.actionCount())
                .mapToDouble(action -> whole.applyAsDouble(stubborn(graph, root.belief(), action)))
                .summaryStatistics();
        double least =
                whole.applyAsDouble(informed(graph, root.belief(), Aim.SAFEST).getMin());
        double greatest =
                whole.applyAsDouble(informed(graph, root.belief(), Aim.WORST).getMax());
        return objective.badMeansFalse()
                ? new Brackets(outward(1 - greatest, 1 - reached.getMax()), outward(1 - reached.getMin(), 1 - least))
                : new Brackets(outward(least, reached.getMin()), outward(reached.getMax(), greatest));
    }

    private static DoubleSummaryStatistics informed(BeliefGraph graph, Belief belief, Aim aim) {
        InformedBound bound = new InformedBound(graph, aim);
        Alphabet alphabet = graph.dynamics().alphabet();
        return graph.dynamics().origin().observations().stream()
                .flatMap(observation -> alphabet.choices(observation).stream())
                .mapToDouble(symbol -> bound.approximate(
                        belief, alphabet.action(symbol), graph.objective().horizon()))
                .summaryStatistics();
    }

    /** The bad share of the policy that takes this action where it is offered, and otherwise the first that is. */
    private static double stubborn(BeliefGraph graph, Belief belief, int wanted) {
        record Move(int state, int action) {}
        Alphabet alphabet = graph.dynamics().alphabet();
        int[] taken = IntStream.range(0, alphabet.observations().size())
                .map(observation -> alphabet.action(alphabet.symbol(observation, wanted)
                        .orElse(alphabet.choices(observation).get(0))))
                .toArray();
        Map<Move, Double> masses = new HashMap<>();
        for (int index = 0; index < belief.size(); index++) {
            masses.put(
                    new Move(
                            belief.state(index),
                            taken[graph.dynamics().origin().observations().get(0)]),
                    belief.approximation(index));
        }
        double bad = 0;
        for (int step = 0; step < graph.objective().horizon(); step++) {
            Work.checkpoint();
            Map<Move, Double> later = new HashMap<>();
            for (Map.Entry<Move, Double> entry : masses.entrySet()) {
                Flows flows = graph.flows(entry.getKey().state(), entry.getKey().action());
                bad += entry.getValue() * flows.bad;
                for (int flow = 0; flow < flows.targets.length; flow++) {
                    later.merge(
                            new Move(flows.targets[flow], taken[flows.observations[flow]]),
                            entry.getValue() * flows.shares[flow],
                            Double::sum);
                }
            }
            masses = later;
        }
        return bad
                + (graph.objective().undecidedIsBad()
                        ? masses.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum()
                        : 0);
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
