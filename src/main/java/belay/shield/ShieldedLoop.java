package belay.shield;

import belay.check.ClosedLoop;
import belay.execution.Simulation;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A model run under a shield. The safest and the worst controller take the enabled action with the least or the greatest
 * risk, and draw lots on a tie. They look no further than the shield's plans, so they need not be the true extremes.
 */
public final class ShieldedLoop {
    private final Simulation simulation;
    private final Simulation.Controller controller;

    /** {@code objective}, on the states of {@code dynamics}, is the one that is counted. It need not be the shield's. */
    public ShieldedLoop(Shield shield, Dynamics dynamics, Objective objective, ClosedLoop.Driver driver) {
        simulation = new Simulation(
                dynamics, objective, driver == ClosedLoop.Driver.RANDOM ? shield.start() : shield.watchfulStart());
        controller = switch (driver) {
            case RANDOM -> Simulation.Controller.RANDOM;
            case WORST -> byRisk(Comparator.naturalOrder());
            case SAFEST -> byRisk(Comparator.reverseOrder());
        };
    }

    private static Simulation.Controller byRisk(Comparator<Double> order) {
        return (observation, decision, random) -> {
            ShieldDecision judged = (ShieldDecision) decision;
            double extreme =
                    judged.enabled().stream().map(judged::risk).max(order).orElseThrow();
            List<Integer> tied = judged.enabled().stream()
                    .filter(action -> judged.risk(action) == extreme)
                    .toList();
            return tied.get(random.nextInt(tied.size()));
        };
    }

    /** One run, which ends as soon as its formula is decided. */
    public ClosedLoop.Episode run(RandomGenerator random) {
        return simulation.run(controller, random);
    }

    /** The same seed gives the same tally on every machine. */
    public ClosedLoop.Tally simulate(int runs, long seed) {
        return simulation.count(controller, runs, seed);
    }
}
