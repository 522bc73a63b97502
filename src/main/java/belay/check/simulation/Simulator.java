package belay.check.simulation;

import belay.check.ClosedLoop;
import belay.check.FormulaChecker;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisorState;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.ProbabilityOperator;
import com.google.common.math.StatsAccumulator;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Estimates the value of one operator by running a closed loop. With no step bound, runs are cut off. */
public final class Simulator {
    /** With no discount, a run is cut off after so many steps. */
    private static final int USUAL_STEPS = 1000;
    /** With one, it is cut off when a step counts this little, or else at the limit. */
    private static final double LEAST_WEIGHT = 1e-6;

    private static final int MAX_STEPS = 10_000;

    private final ProbabilityOperator operator;
    private final Dynamics dynamics;
    private final Optional<ClosedLoop> bounded;
    private final ClosedLoop loop;
    private final Objective objective;
    private final int steps;
    /** By state and action; none for a P operator. */
    private final double[][] rewards;

    private Simulator(Formula formula, Optional<ClosedLoop> bounded, Function<ProductPomdp, ClosedLoop> untilDecided) {
        this.bounded = bounded;
        operator = formula.soleOperator().orElseThrow();
        dynamics = formula.dynamics();
        double discount = operator.discount().doubleValue();
        double needed = discount < 1 ? Math.ceil(Math.log(LEAST_WEIGHT) / Math.log(discount)) : USUAL_STEPS;
        steps = operator.isUnbounded()
                ? (int) Math.max(1, Math.min(MAX_STEPS, needed))
                        + dynamics.model().uncountedSteps()
                : operator.horizon();
        if (bounded.isPresent() && operator.reward().isEmpty()) {
            loop = bounded.get();
            objective = loop.objective();
        } else {
            // A run that takes one more step is one that has to be cut off.
            objective = new FormulaChecker(formula)
                    .reachability(operator)
                    .shortenedTo(steps + (operator.isUnbounded() ? 1 : 0));
            loop = untilDecided.apply(new ProductPomdp(dynamics, objective, Work::checkpoint));
        }
        rewards = operator.reward().map(this::table).orElse(new double[0][]);
    }

    /** For a formula that is one operator with a step bound, and a loop that counts it. */
    public static Simulator of(Formula formula, ClosedLoop loop) {
        return new Simulator(formula, Optional.of(loop), loop::untilDecided);
    }

    /** For one with no step bound. The controller picks at random among what is enabled. */
    public static Simulator unbounded(Formula formula, SupervisorState start) {
        return new Simulator(
                formula,
                Optional.empty(),
                product -> ClosedLoop.onDemand(product, start, ClosedLoop.Controller.RANDOM));
    }

    private double[][] table(String reward) {
        double[][] table =
                new double[dynamics.stateCount()][dynamics.alphabet().actions().size()];
        for (int state = 0; state < table.length; state++) {
            Work.checkpoint();
            for (int action = 0; action < table[state].length; action++) {
                table[state][action] = dynamics.reward(reward, state, action).doubleValue();
            }
        }
        return table;
    }

    /** One run, and its reward so far after each step, discounted. A P operator has no rewards. */
    public record Run(ClosedLoop.Episode episode, List<Double> earned, boolean isCutOff) {}

    public Run run(Random random) {
        return judged(loop.run(random));
    }

    private Run judged(ClosedLoop.Episode whole) {
        boolean cut = whole.word().length() > steps;
        ClosedLoop.Episode episode = cut
                ? new ClosedLoop.Episode(
                        whole.word().prefix(steps),
                        whole.states().subList(0, steps + 1),
                        objective.badMeansFalse(),
                        false)
                : whole;
        double[] earned = new double[rewards.length == 0 ? 0 : episode.states().size()];
        double discount = operator.discount().doubleValue();
        double weight = Math.pow(discount, -dynamics.model().uncountedSteps());
        for (int step = 1; step < earned.length; step++) {
            int action = dynamics.alphabet().action(episode.word().at(step - 1));
            earned[step] = earned[step - 1] + weight * rewards[episode.states().get(step - 1)][action];
            weight *= discount;
        }
        return new Run(episode, Doubles.asList(earned), cut);
    }

    /** The same seed gives the same result. */
    public Simulated count(int runs, long seed) {
        if (bounded.isPresent() && operator.reward().isEmpty()) {
            ClosedLoop.Count count = loop.count(runs, seed);
            return new Simulated(count.tally(), Optional.empty(), count.exact(), Optional.empty());
        }
        int[] counts = new int[3];
        StatsAccumulator totals = new StatsAccumulator();
        loop.repeat(runs, seed, random -> judged(loop.run(random)), run -> {
            counts[0] += run.episode().satisfied() ? 1 : 0;
            counts[1] += run.episode().blocked() ? 1 : 0;
            counts[2] += run.isCutOff() ? 1 : 0;
            totals.add(
                    run.earned().isEmpty() ? 0 : run.earned().get(run.earned().size() - 1));
        });
        double margin = runs > 1 ? ClosedLoop.Z * Math.sqrt(totals.sampleVariance() / runs) : Double.POSITIVE_INFINITY;
        return new Simulated(
                new ClosedLoop.Tally(runs, counts[0], counts[1]),
                operator.reward().map(unused -> new Simulated.Mean(totals.mean(), margin)),
                // A check charges a run that is blocked for the steps that it misses, and a simulation does not.
                bounded.filter(unused -> counts[1] == 0).flatMap(ClosedLoop::exact),
                bounded.isPresent() ? Optional.empty() : Optional.of(cutOff(counts[2])));
    }

    private Simulated.CutOff cutOff(int runs) {
        int counted = steps - dynamics.model().uncountedSteps();
        double discount = operator.discount().doubleValue();
        double most = Stream.of(rewards)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        return new Simulated.CutOff(
                counted,
                runs,
                discount < 1
                        ? OptionalDouble.of(most * Math.pow(discount, counted) / (1 - discount))
                        : OptionalDouble.empty());
    }
}
