package belay.check.simulation;

import belay.check.ClosedLoop;
import belay.check.ClosedLoop.Controller;
import belay.check.Supervisor;
import belay.check.Work;
import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisorState;
import belay.model.Alphabet;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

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

    /** Of one run, or expected. */
    private static final class Sums {
        private double shares;
        private double decisions;

        void add(double mass, int observation, SupervisorState.Decision decision, Alphabet alphabet) {
            int offered = alphabet.choices(observation).size();
            if (offered > 1) {
                shares += mass * decision.enabled().size() / offered;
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
        ProductPomdp product = new ProductPomdp(dynamics, objective, Work::checkpoint);
        SupervisorState start = supervisor.start(dynamics.alphabet());
        return computed(product, start, Long.MAX_VALUE).orElseThrow();
    }

    /** From all histories, or nothing as soon as they seem to hold more than this many different decisions. */
    public static Optional<Freedom> computed(ProductPomdp product, SupervisorState start, long maxDecisions) {
        Occupancy<SupervisorState, Double> occupancy =
                Occupancy.rounded(product, start, product.dynamics().firstObservations(), state -> true);
        Sums sums = new Sums();
        long made = 0;
        for (int stepsLeft = product.horizon(); stepsLeft > 0; stepsLeft--) {
            if (made + (long) occupancy.size() * stepsLeft > maxDecisions) {
                return Optional.empty();
            }
            made += occupancy.size();
            for (Occupancy.Node<SupervisorState, Double> node : occupancy.advance()) {
                Work.checkpoint();
                SupervisorState.Decision decision = node.memory().observe(node.observation());
                sums.add(Occupancy.total(node.masses()), node.observation(), decision, product.alphabet());
                if (stepsLeft > 1) {
                    occupancy.spread(node, decision.enabled(), decision::take);
                }
            }
        }
        return Optional.of(new Freedom(sums.ratio(), 0, 0));
    }

    /** From two or more runs of a supervisor that never blocks. The interval is the delta method's for a ratio. */
    public static Freedom estimated(ProductPomdp product, SupervisorState start, int runs, long seed) {
        ClosedLoop loop = ClosedLoop.onDemand(product, start, Controller.RANDOM);
        List<Sums> each = new ArrayList<>();
        Function<RandomGenerator, Sums> run = random -> {
            Sums own = new Sums();
            loop.run(Controller.watched((seen, decision) -> own.add(1, seen, decision, product.alphabet())), random);
            return own;
        };
        loop.repeat(runs, seed, run, each::add);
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
