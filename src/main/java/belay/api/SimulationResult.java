package belay.api;

import belay.analysis.SupervisedSystem;
import belay.check.ClosedLoop;
import belay.check.Sampling;
import belay.check.simulation.Simulated;
import belay.io.result.ResultJson;
import belay.io.result.SimulationSummary;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A count of simulated runs. It is an estimate, never a proof. */
public final class SimulationResult implements Result {
    private final Formula formula;
    private final String policy;
    private final Simulated count;
    private final boolean blocks;
    private final List<String> warnings;

    SimulationResult(Specification specification, Optional<Supervisor> supervisor, Policy policy, int runs) {
        if (runs < 1) {
            throw new BadInputException("error: a simulation needs 1 or more runs");
        }
        formula = specification.formula();
        if (formula.soleOperator().isEmpty()) {
            throw new BadInputException("error: a simulation needs a formula that is one P or R operator");
        }
        Optional<Sampling> sampling = specification.settings().sampling();
        ClosedLoop.Driver driver = ClosedLoop.Driver.valueOf(policy.name());
        SupervisedSystem system = Worker.call(() -> supervisor.isPresent()
                ? new SupervisedSystem(
                        formula, supervisor.get().on(specification.model()).supervision())
                : SupervisedSystem.unsupervised(formula));
        count = Worker.call(() -> system.simulate(driver, sampling, runs, specification.settings().seed));
        String manner = count.exact().isEmpty() && system.supervision() instanceof Supervision.ByShield
                ? " at each step, by the shield's own risks"
                : sampling.isPresent() ? " that POMCP found" : "";
        boolean controls = supervisor.isPresent() && Worker.call(system::isController);
        this.policy = controls
                ? "the controller's"
                : policy.name().toLowerCase(Locale.ROOT) + (policy == Policy.RANDOM ? "" : manner);
        blocks = supervisor.isPresent() && Worker.call(system::blocks);
        warnings = Supervisor.warnings(supervisor, specification);
    }

    public int runs() {
        return count.tally().runs();
    }

    /** The share of the runs that satisfied the path formula, or for an R operator their mean reward. */
    public double estimate() {
        return count.estimate();
    }

    /** The two ends of the estimate's 95% interval. */
    public List<Double> interval() {
        return count.interval();
    }

    /** With no step bound, the runs that were ended although they could have gone on. */
    public int cutOff() {
        return count.cutOff().map(Simulated.CutOff::runs).orElse(0);
    }

    /** The runs that satisfied the path formula, or for an R operator reached its goal. */
    public int satisfied() {
        return count.tally().satisfied();
    }

    /** The value that the runs estimate. Nothing with no step bound, and under a shield that is too large to work it out. */
    public Optional<BigFraction> exact() {
        return count.exact();
    }

    /** Whether the supervisor can leave a controller with no action, in these runs or others. */
    public boolean blocks() {
        return blocks;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toJson() {
        return ResultJson.of(count, blocks);
    }

    @Override
    public String toString() {
        return SimulationSummary.of(formula, policy, count, blocks);
    }
}
