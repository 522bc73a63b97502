package belay.check;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.model.Sampler;
import belay.pctl.Objective;
import belay.pctl.OptimisationDirection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A model run with a controller that picks at random among the symbols that an automaton enables: the paper's
 * Algorithm 1. Given a supervisor that is the random policy, and given a policy's strings it is that policy. The pair is
 * a Markov chain, so it can be evaluated exactly as well as simulated. For one thread.
 */
public final class ClosedLoop {
    /** The quantile of the normal distribution for 95%. */
    private static final double Z = 1.959963984540054;

    private final Dynamics dynamics;
    private final Objective objective;
    private final Supervisor controller;
    private final Sampler sampler;
    private final Sampler.Row start;
    private final Sampler.Row firstObservations;

    /**
     * One run.
     *
     * @param states the true state at the start and after each action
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

    private record Node(int state, int observation, int automatonState) {}

    ClosedLoop(Dynamics dynamics, Objective objective, Supervisor controller) {
        this.dynamics = dynamics;
        this.objective = objective;
        this.controller = controller;
        sampler = new Sampler(dynamics);
        start = new Sampler.Row(dynamics.origin().states());
        firstObservations = new Sampler.Row(dynamics.firstObservations());
    }

    public static ClosedLoop of(ExactChecker checker, Supervisor supervisor, Driver driver) {
        Objective objective = checker.beliefs().objective();
        Supervisor controller = switch (driver) {
            case RANDOM -> supervisor;
            case WORST -> new Supervisor(checker.check(supervisor).worst().strings(), objective.horizon());
            case SAFEST -> new Supervisor(checker.check(supervisor).safest().strings(), objective.horizon());
        };
        return new ClosedLoop(checker.beliefs().dynamics(), objective, controller);
    }

    /** With the worst or the safest policy that POMCP finds. */
    public static ClosedLoop sampled(ExactChecker checker, Supervisor supervisor, Driver driver, Sampling sampling) {
        Dynamics dynamics = checker.beliefs().dynamics();
        Objective objective = checker.beliefs().objective();
        OptimisationDirection direction =
                driver == Driver.WORST ? OptimisationDirection.MAXIMISE : OptimisationDirection.MINIMISE;
        return new ClosedLoop(
                dynamics,
                objective,
                driver == Driver.RANDOM
                        ? supervisor
                        : SampledPolicy.search(dynamics, objective, supervisor, direction, sampling)
                                .policy());
    }

    /** The exact probability of the formula. Unlike in a check, the first observation is drawn and weights it. */
    public BigFraction probability() {
        return objective.probability(Rationals.sum(dynamics.firstObservations().stream()
                .map(first -> first.probability().multiply(Rationals.sum(badMassByStep(first.index()))))
                .toList()));
    }

    /** The exact mass that turns bad at the start and at each of the k steps, after one first observation. */
    public List<BigFraction> badMassByStep(int firstObservation) {
        BigFraction[] bad = new BigFraction[objective.horizon() + 1];
        Arrays.fill(bad, BigFraction.ZERO);
        Map<Node, BigFraction> masses = new HashMap<>();
        for (Chance first : dynamics.origin().states()) {
            Objective.Fate fate = objective.fateAtStart(first.index());
            if (fate == Objective.Fate.BAD) {
                bad[0] = bad[0].add(first.probability());
            } else if (fate == Objective.Fate.UNDECIDED) {
                masses.put(new Node(first.index(), firstObservation, Dfa.INITIAL), first.probability());
            }
        }
        BigFraction halted = BigFraction.ZERO;
        for (int step = 0; step < objective.horizon(); step++) {
            Map<Node, BigFraction> later = new HashMap<>();
            for (Map.Entry<Node, BigFraction> entry : masses.entrySet()) {
                Work.checkpoint();
                List<Integer> symbols = controller.enabled(
                        dynamics.alphabet(),
                        step,
                        entry.getKey().automatonState(),
                        entry.getKey().observation());
                halted = symbols.isEmpty() ? halted.add(entry.getValue()) : halted;
                for (int symbol : symbols) {
                    bad[step + 1] = bad[step + 1].add(
                            spread(entry.getKey(), symbol, entry.getValue().divide(symbols.size()), later));
                }
            }
            masses = later;
        }
        if (objective.undecidedIsBad()) {
            bad[bad.length - 1] = bad[bad.length - 1].add(halted).add(Rationals.sum(masses.values()));
        }
        return List.of(bad);
    }

    /** Moves a mass on by one symbol, and returns the part that turns bad. */
    private BigFraction spread(Node from, int symbol, BigFraction mass, Map<Node, BigFraction> into) {
        int action = dynamics.alphabet().action(symbol);
        int automatonState = controller.dfa().next(from.automatonState(), symbol);
        BigFraction bad = mass.multiply(objective.cost(from.state(), action));
        for (Chance to : dynamics.next(from.state(), action)) {
            BigFraction moved = mass.multiply(to.probability());
            if (objective.fate(to.index()) == Objective.Fate.BAD) {
                bad = bad.add(moved);
            } else if (objective.fate(to.index()) == Objective.Fate.UNDECIDED) {
                dynamics.observations(action, to.index())
                        .forEach(seen -> into.merge(
                                new Node(to.index(), seen.index(), automatonState),
                                moved.multiply(seen.probability()),
                                BigFraction::add));
            }
        }
        return bad;
    }

    public Episode run(Random random) {
        int state = start.draw(random);
        int observation = firstObservations.draw(random);
        int automatonState = Dfa.INITIAL;
        Objective.Fate fate = objective.fateAtStart(state);
        List<Integer> states = new ArrayList<>(List.of(state));
        int[] word = new int[objective.horizon()];
        int step = 0;
        for (; step < word.length; step++) {
            List<Integer> symbols = controller.enabled(dynamics.alphabet(), step, automatonState, observation);
            if (symbols.isEmpty()) {
                break;
            }
            word[step] = symbols.get(random.nextInt(symbols.size()));
            int action = dynamics.alphabet().action(word[step]);
            automatonState = controller.dfa().next(automatonState, word[step]);
            state = sampler.next(state, action).draw(random);
            observation = sampler.observations(action, state).draw(random);
            fate = fate == Objective.Fate.UNDECIDED ? objective.fate(state) : fate;
            states.add(state);
        }
        boolean bad = fate == Objective.Fate.BAD || (fate == Objective.Fate.UNDECIDED && objective.undecidedIsBad());
        return new Episode(Word.of(word).prefix(step), states, bad != objective.badMeansFalse(), step < word.length);
    }

    /** The same seed gives the same tally on every machine. */
    public Tally simulate(int runs, long seed) {
        Random random = new Random(seed);
        int satisfied = 0;
        int blocked = 0;
        for (int count = 0; count < runs; count++) {
            Work.checkpoint();
            Episode episode = run(random);
            satisfied += episode.satisfied() ? 1 : 0;
            blocked += episode.blocked() ? 1 : 0;
        }
        return new Tally(runs, satisfied, blocked);
    }
}
