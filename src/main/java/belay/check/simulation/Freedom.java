package belay.check.simulation;

import belay.check.Supervisor;
import belay.check.Work;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Sampler;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How little a supervisor interferes with a controller that picks evenly among the enabled actions. It counts the decisions
 * at which the path is undecided and two or more actions are offered, and is the expected sum of the shares that are enabled
 * there over the expected number of them. 1 means no interference, also where there is no such decision.
 *
 * @param runs how many it is estimated from, or 0 if it is computed from all histories
 * @param margin half the width of the estimate's 95% interval
 */
public record Freedom(double value, int runs, double margin) {
    /** Of a supervisor that forbids nothing. */
    public static final Freedom FULL = new Freedom(1, 0, 0);

    /** The quantile of the normal distribution for 95%. */
    private static final double Z = 1.96;

    /** The histories that share a supervisor's state and an observation. */
    private record Node(SupervisorState supervisor, int observation) {}

    /** Of one run, or expected. */
    private static final class Sums {
        private double shares;
        private double decisions;

        void add(double mass, int enabled, int offered) {
            if (offered > 1) {
                shares += mass * enabled / offered;
                decisions += mass;
            }
        }

        double ratio() {
            return decisions == 0 ? 1 : Math.min(1, shares / decisions);
        }
    }

    public boolean isEstimate() {
        return runs > 0;
    }

    /** Of an automaton, which with the model makes a Markov chain that is small enough to follow in full. */
    public static Freedom of(Dynamics dynamics, Objective objective, Supervisor supervisor) {
        return computed(dynamics, objective, SupervisorState.of(supervisor, dynamics.alphabet()), Long.MAX_VALUE)
                .orElseThrow();
    }

    /** From all histories, or nothing as soon as they seem to hold more than this many different decisions. */
    public static Optional<Freedom> computed(
            Dynamics dynamics, Objective objective, SupervisorState start, long mostDecisions) {
        Map<Node, Map<Integer, Double>> layer = new LinkedHashMap<>();
        for (Chance first : dynamics.firstObservations()) {
            dynamics.origin().states().stream()
                    .filter(state -> objective.fateAtStart(state.index()) == Objective.Fate.UNDECIDED)
                    .forEach(state -> add(
                            layer,
                            new Node(start, first.index()),
                            state.index(),
                            first.probability().multiply(state.probability()).doubleValue()));
        }
        Sampler rows = new Sampler(dynamics);
        Sums sums = new Sums();
        long made = 0;
        for (int stepsLeft = objective.horizon(); stepsLeft > 0; stepsLeft--) {
            if (made + (long) layer.size() * stepsLeft > mostDecisions) {
                return Optional.empty();
            }
            made += layer.size();
            Map<Node, Map<Integer, Double>> earlier = new LinkedHashMap<>(layer);
            layer.clear();
            for (Map.Entry<Node, Map<Integer, Double>> entry : earlier.entrySet()) {
                Work.checkpoint();
                Node node = entry.getKey();
                SupervisorState.Decision decision = node.supervisor().observe(node.observation());
                sums.add(
                        entry.getValue().values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                        decision.enabled().size(),
                        dynamics.alphabet().choices(node.observation()).size());
                if (stepsLeft > 1) {
                    spread(decision, entry.getValue(), rows, objective, layer);
                }
            }
        }
        return Optional.of(new Freedom(sums.ratio(), 0, 0));
    }

    private static void spread(
            SupervisorState.Decision decision,
            Map<Integer, Double> masses,
            Sampler rows,
            Objective objective,
            Map<Node, Map<Integer, Double>> into) {
        List<Integer> enabled = decision.enabled();
        for (int action : enabled) {
            SupervisorState next = decision.take(action);
            masses.forEach((state, mass) -> rows.next(state, action).forEach((target, moved) -> {
                if (objective.fate(target) == Objective.Fate.UNDECIDED) {
                    rows.observations(action, target)
                            .forEach((seen, shown) ->
                                    add(into, new Node(next, seen), target, mass * moved * shown / enabled.size()));
                }
            }));
        }
    }

    private static void add(Map<Node, Map<Integer, Double>> layer, Node node, int state, double mass) {
        layer.computeIfAbsent(node, unused -> new HashMap<>()).merge(state, mass, Double::sum);
    }

    /** From two or more runs of a supervisor that never blocks. The interval is the delta method's for a ratio. */
    public static Freedom estimated(
            Dynamics dynamics, Objective objective, SupervisorState start, int runs, long seed) {
        Simulation simulation = new Simulation(dynamics, objective, start);
        List<Sums> each = new ArrayList<>();
        Simulation.repeat(
                runs,
                seed,
                random -> {
                    Sums own = new Sums();
                    simulation.run(
                            (observation, decision, draws) -> {
                                own.add(
                                        1,
                                        decision.enabled().size(),
                                        dynamics.alphabet().choices(observation).size());
                                return Simulation.Controller.RANDOM.pick(observation, decision, draws);
                            },
                            random);
                    return own;
                },
                each::add);
        Sums all = new Sums();
        for (Sums own : each) {
            all.shares += own.shares;
            all.decisions += own.decisions;
        }
        double squares = each.stream()
                .mapToDouble(own -> Math.pow(own.shares - all.ratio() * own.decisions, 2))
                .sum();
        return new Freedom(
                all.ratio(), runs, all.decisions == 0 ? 0 : Z * Math.sqrt(squares * runs / (runs - 1)) / all.decisions);
    }
}
