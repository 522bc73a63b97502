package belay.check;

import static belay.pctl.Objective.Fate.UNDECIDED;

import belay.automaton.Word;
import belay.check.product.ExactRow;
import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisorState;
import belay.model.Rationals;
import belay.model.Sampler;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A model run with a supervisor and a controller: the paper's Algorithm 1, and the one loop that simulates.
 *
 * <p>Under an automaton, the controller picks at random among what is enabled; given a policy's strings, it is that policy. That
 * is a Markov chain, which can also be evaluated exactly, and a run goes on to the horizon. Under a supervisor whose states are
 * made on demand, a run ends as soon as its formula is decided.
 */
public final class ClosedLoop {
    /** The quantile of the normal distribution for 95%. */
    public static final double Z = 1.959963984540054;

    /** Runs are shared among the cores in batches, between which the work can be stopped. */
    private static final int BATCH = 64;

    private final ProductPomdp product;
    private final Objective objective;
    private final SupervisorState start;
    private final Controller controller;
    private final boolean isAutomaton;
    private final Sampler sampler;
    private final Sampler.Row initialStates;
    private final Sampler.Row firstObservations;

    /**
     * One run.
     *
     * @param states the model's state at the start and after each action
     * @param blocked whether it halted before the horizon with no action enabled
     */
    public record Episode(Word word, List<Integer> states, boolean satisfied, boolean blocked) {}

    /** The count of many runs. */
    public record Tally(int runs, int satisfied, int blocked) {
        public double estimate() {
            return satisfied / (double) runs;
        }

        /** The ends of Wilson's 95% score interval, which unlike the textbook one holds up near 0 and 1. */
        public List<Double> interval() {
            double shrink = 1 + Z * Z / runs;
            double middle = (estimate() + Z * Z / (2.0 * runs)) / shrink;
            double half = Z * Math.sqrt(estimate() * (1 - estimate()) / runs + Z * Z / (4.0 * runs * runs)) / shrink;
            return List.of(satisfied == 0 ? 0 : middle - half, satisfied == runs ? 1 : middle + half);
        }
    }

    /** Who picks among the actions that the supervisor enables. */
    public enum Driver {
        RANDOM,
        WORST,
        SAFEST
    }

    /** Many runs, and the exact probability if that is within reach. */
    public record Count(Tally tally, Optional<BigFraction> exact) {}

    /** Picks among the enabled actions, of which there is at least one. */
    @FunctionalInterface
    public interface Controller {
        /** Each with the same chance. */
        Controller RANDOM = (observation, decision, random) ->
                decision.enabled().get(random.nextInt(decision.enabled().size()));

        int pick(int observation, SupervisorState.Decision decision, RandomGenerator random);

        /** {@link #RANDOM}, with each observation and decision shown to a watcher. */
        static Controller watched(BiConsumer<Integer, SupervisorState.Decision> watcher) {
            return (observation, decision, random) -> {
                watcher.accept(observation, decision);
                return RANDOM.pick(observation, decision, random);
            };
        }
    }

    /** {@code controller} must be {@link Controller#RANDOM} if {@code start} is an automaton's. */
    private ClosedLoop(ProductPomdp product, SupervisorState start, Controller controller, boolean isAutomaton) {
        this.product = product;
        this.start = start;
        this.controller = controller;
        this.isAutomaton = isAutomaton;
        objective = product.objective();
        sampler = new Sampler(product.dynamics());
        initialStates = new Sampler.Row(product.dynamics().origin().states());
        firstObservations = new Sampler.Row(product.dynamics().firstObservations());
    }

    private static ClosedLoop under(ProductPomdp product, Supervisor automaton) {
        return new ClosedLoop(product, automaton.start(product.alphabet()), Controller.RANDOM, true);
    }

    public static ClosedLoop of(ExactChecker checker, Supervisor supervisor, Driver driver) {
        if (driver == Driver.RANDOM) {
            return under(checker.pomdp(), supervisor);
        }
        ExactChecker.Extremes extremes = checker.check(supervisor);
        Policy policy = driver == Driver.WORST ? extremes.worst() : extremes.safest();
        return under(checker.pomdp(), new Supervisor(policy.strings(), checker.horizon()));
    }

    /** With the worst or the safest policy that POMCP finds. */
    public static ClosedLoop sampled(ExactChecker checker, Supervisor supervisor, Driver driver, Sampling sampling) {
        OptimisationDirection direction =
                driver == Driver.WORST ? OptimisationDirection.MAXIMISE : OptimisationDirection.MINIMISE;
        ProductPomdp product = checker.pomdp();
        return under(
                product,
                driver == Driver.RANDOM ? supervisor : sampling.policy(product, supervisor, direction, sample -> {}));
    }

    /** Under a supervisor whose states are made on demand, such as a shield. It can only be simulated. */
    public static ClosedLoop onDemand(ProductPomdp product, SupervisorState start, Controller controller) {
        return new ClosedLoop(product, start, controller, false);
    }

    /** The same supervisor and controller on another product of the model, in runs that end when that is decided. */
    public ClosedLoop untilDecided(ProductPomdp other) {
        return onDemand(other, start, controller);
    }

    public Objective objective() {
        return objective;
    }

    /** The {@link #probability}, if the loop is under an automaton. */
    public Optional<BigFraction> exact() {
        return isAutomaton ? Optional.of(probability()) : Optional.empty();
    }

    /** The exact probability of the formula. Unlike in a check, the first observation is drawn and weights it. */
    public BigFraction probability() {
        IntFunction<BigFraction> badMass = badMass();
        return objective.probability(Rationals.sum(
                product.dynamics().firstObservations(),
                first -> first.probability().multiply(badMass.apply(first.index()))));
    }

    /** The exact bad mass after each first observation. That of a controller has a faster way. */
    IntFunction<BigFraction> badMass() {
        int horizon = objective.horizon();
        Optional<ControllerChain> chain = start instanceof AutomatonState own
                        && horizon > 0
                        && own.supervisor().horizon() >= horizon
                ? ControllerChain.of(product.dynamics(), own.supervisor().within(horizon))
                : Optional.empty();
        return first ->
                chain.map(own -> own.badMass(product, first)).orElseGet(() -> Rationals.sum(badMassByStep(first)));
    }

    /** The exact mass that turns bad at the start and at each of the k steps, after one first observation. */
    public List<BigFraction> badMassByStep(int firstObservation) {
        if (!isAutomaton) {
            throw new IllegalStateException("Only a loop under an automaton can be evaluated exactly");
        }
        List<BigFraction> bad = new ArrayList<>(List.of(product.badAtStart()));
        List<Occupancy.Node<SupervisorState, BigFraction>> ended = new ArrayList<>();
        Occupancy<SupervisorState, BigFraction> occupancy = Occupancy.exact(product, start, firstObservation);
        for (int step = 0; step < objective.horizon(); step++) {
            List<BigFraction> costs = new ArrayList<>();
            for (Occupancy.Node<SupervisorState, BigFraction> node : occupancy.advance()) {
                Work.checkpoint(node.masses().size());
                SupervisorState.Decision decision = node.memory().observe(node.observation());
                List<Integer> enabled = decision.enabled();
                if (enabled.isEmpty()) {
                    ended.add(node);
                }
                enabled.forEach(action -> node.masses().forEach((state, mass) -> {
                    ExactRow row = product.exact(state, action);
                    costs.add(mass.multiply(row.share(row.cost()).divide(enabled.size())));
                }));
                occupancy.spread(node, enabled, decision::take);
            }
            bad.add(Rationals.sum(costs));
        }
        ended.addAll(occupancy.advance());
        List<BigFraction> last = new ArrayList<>(List.of(bad.get(objective.horizon())));
        ended.forEach(
                node -> node.masses().forEach((state, mass) -> last.add(mass.multiply(product.terminalCost(state)))));
        bad.set(objective.horizon(), Rationals.sum(last));
        return List.copyOf(bad);
    }

    public Episode run(Random random) {
        return run(controller, random);
    }

    /** The same from a stream of {@link #repeat}. */
    public Episode run(RandomGenerator random) {
        return run(controller, random);
    }

    /** One run with any controller. */
    public Episode run(Controller driver, RandomGenerator random) {
        return run(driver, random, true);
    }

    /** A tally needs no word and no states, and recording them would double its time. */
    private Episode run(Controller driver, RandomGenerator random, boolean recorded) {
        List<Integer> states = new ArrayList<>(List.of(initialStates.draw(random)));
        int observation = firstObservations.draw(random);
        int state = objective.start(states.get(0), observation);
        Objective.Fate fate = objective.fateAtStart(state);
        SupervisorState supervisor = start;

        int[] symbols = new int[recorded ? objective.horizon() : 0];
        boolean blocked = false;
        for (int step = 0; step < objective.horizon() && (isAutomaton || fate == UNDECIDED) && !blocked; step++) {
            SupervisorState.Decision decision = supervisor.observe(observation);
            blocked = decision.enabled().isEmpty();
            if (!blocked) {
                int action = driver.pick(observation, decision, random);

                supervisor = decision.take(action);
                int entered = sampler.next(objective.modelState(state), action).draw(random);
                if (recorded) {
                    symbols[step] =
                            product.alphabet().symbol(observation, action).orElseThrow();
                    states.add(entered);
                }
                observation = sampler.observations(action, entered).draw(random);
                state = objective.successor(state, action, entered, observation);
                fate = fate == UNDECIDED ? objective.fate(state) : fate;
            }
        }
        boolean bad = objective.badMass(fate, state) > 0;
        return new Episode(
                Word.of(Arrays.copyOf(symbols, states.size() - 1)), states, bad != objective.badMeansFalse(), blocked);
    }

    /** The same seed gives the same tally on every machine, on any number of cores. */
    public Tally simulate(int runs, long seed) {
        int[] counts = new int[2];
        repeat(runs, seed, random -> run(controller, random, false), episode -> {
            counts[0] += episode.satisfied() ? 1 : 0;
            counts[1] += episode.blocked() ? 1 : 0;
        });
        return new Tally(runs, counts[0], counts[1]);
    }

    public Count count(int runs, long seed) {
        return new Count(simulate(runs, seed), exact());
    }

    /**
     * Makes many runs, and hands their results over in order on this thread. Under an automaton they draw from one stream in
     * turn. Otherwise each has a stream of its own, and they share the cores. Users rely on what a seed gives, so both must stay.
     */
    public <T> void repeat(int runs, long seed, Function<RandomGenerator, T> run, Consumer<T> gather) {
        Random stream = new Random(seed);
        SplittableRandom streams = new SplittableRandom(seed);
        for (int left = runs; left > 0; left -= isAutomaton ? 1 : BATCH) {
            Work.checkpoint();
            if (isAutomaton) {
                gather.accept(run.apply(stream));
            } else {
                Stream.generate(streams::split).limit(Math.min(left, BATCH)).toList().parallelStream()
                        .map(run)
                        .toList()
                        .forEach(gather);
            }
        }
    }
}
