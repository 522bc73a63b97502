package belay.synthesis.shield;

import belay.check.ClosedLoop;
import belay.check.simulation.Simulation;
import belay.model.Dynamics;
import belay.pctl.Objective;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * A model run under a shield. The safest and the worst controller take the enabled action with the least or the greatest
 * risk, and draw lots on a tie. They look no further than the shield's plans, so they need not be the true extremes.
 */
public final class ShieldedLoop {
    private final Simulation simulation;
    private final Simulation.Controller controller;

    /** {@code objective}, on the states of {@code dynamics}, is the one that is counted. The risks are those of the shield's bound on it, or else of its first. */
    public ShieldedLoop(Shield shield, Dynamics dynamics, Objective objective, ClosedLoop.Driver driver) {
        simulation = new Simulation(
                dynamics, objective, driver == ClosedLoop.Driver.RANDOM ? shield.start() : shield.watchfulStart());
        int part = shield.guarantees().stream()
                .filter(own -> own.objective().judgesPathsLike(objective))
                .map(Guarantee::part)
                .findFirst()
                .orElse(0);
        controller = switch (driver) {
            case RANDOM -> Simulation.Controller.RANDOM;
            case WORST -> byRisk(part, Comparator.naturalOrder());
            case SAFEST -> byRisk(part, Comparator.reverseOrder());
        };
    }

    private static Simulation.Controller byRisk(int part, Comparator<Double> order) {
        return (observation, decision, random) -> {
            Optional<ShieldDecision.Ledger> ledger = ((ShieldDecision) decision).ledger(part);
            Function<Integer, Double> risk =
                    action -> ledger.map(own -> own.risk(action)).orElse(0.0);
            double extreme = decision.enabled().stream().map(risk).max(order).orElseThrow();
            List<Integer> tied = decision.enabled().stream()
                    .filter(action -> risk.apply(action) == extreme)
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
