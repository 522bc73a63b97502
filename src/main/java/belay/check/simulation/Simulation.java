package belay.check.simulation;

import belay.automaton.Word;
import belay.check.ClosedLoop;
import belay.check.Work;
import belay.model.Dynamics;
import belay.model.Sampler;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model run with a supervisor and a controller, by drawing. Its results depend on the seed alone, on any number of cores. */
public final class Simulation {
    /** Runs are shared among the cores in batches, between which the work can be stopped. */
    private static final int BATCH = 64;

    private final Dynamics dynamics;
    private final Objective objective;
    private final SupervisorState start;
    private final Sampler sampler;
    private final Sampler.Row initialStates;
    private final Sampler.Row firstObservations;

    /** Picks among the enabled actions, of which there is at least one. */
    @FunctionalInterface
    public interface Controller {
        /** Each with the same chance. */
        Controller RANDOM = (observation, decision, random) ->
                decision.enabled().get(random.nextInt(decision.enabled().size()));

        int pick(int observation, SupervisorState.Decision decision, RandomGenerator random);
    }

    public Simulation(Dynamics dynamics, Objective objective, SupervisorState start) {
        this.dynamics = dynamics;
        this.objective = objective;
        this.start = start;
        sampler = new Sampler(dynamics);
        initialStates = new Sampler.Row(dynamics.origin().states());
        firstObservations = new Sampler.Row(dynamics.firstObservations());
    }

    /** One run, which ends as soon as its formula is decided. */
    public ClosedLoop.Episode run(Controller controller, RandomGenerator random) {
        int state = initialStates.draw(random);
        int observation = firstObservations.draw(random);
        Objective.Fate fate = objective.fateAtStart(state);
        SupervisorState supervisor = start;
        List<Integer> states = new ArrayList<>(List.of(state));
        IntStream.Builder symbols = IntStream.builder();
        boolean blocked = false;
        while (states.size() <= objective.horizon() && fate == Objective.Fate.UNDECIDED && !blocked) {
            SupervisorState.Decision decision = supervisor.observe(observation);
            blocked = decision.enabled().isEmpty();
            if (!blocked) {
                int action = controller.pick(observation, decision, random);
                symbols.add(dynamics.alphabet().symbol(observation, action).orElseThrow());
                supervisor = decision.take(action);
                state = sampler.next(state, action).draw(random);
                observation = sampler.observations(action, state).draw(random);
                fate = objective.fate(state);
                states.add(state);
            }
        }
        boolean bad = fate == Objective.Fate.BAD || (fate == Objective.Fate.UNDECIDED && objective.undecidedIsBad());
        return new ClosedLoop.Episode(
                Word.of(symbols.build().toArray()), states, bad != objective.badMeansFalse(), blocked);
    }

    public ClosedLoop.Tally count(Controller controller, int runs, long seed) {
        int[] counts = new int[2];
        repeat(runs, seed, random -> run(controller, random), episode -> {
            counts[0] += episode.satisfied() ? 1 : 0;
            counts[1] += episode.blocked() ? 1 : 0;
        });
        return new ClosedLoop.Tally(runs, counts[0], counts[1]);
    }

    /** Makes the runs on every core, and hands their results over in order on this thread. */
    static <T> void repeat(int runs, long seed, Function<RandomGenerator, T> run, Consumer<T> gather) {
        SplittableRandom seeds = new SplittableRandom(seed);
        for (int left = runs; left > 0; left -= BATCH) {
            Work.checkpoint();
            Stream.generate(seeds::split).limit(Math.min(left, BATCH)).toList().parallelStream()
                    .map(run)
                    .toList()
                    .forEach(gather);
        }
    }
}
