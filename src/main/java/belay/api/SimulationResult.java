package belay.api;

import belay.analysis.SupervisedSystem;
import belay.check.ClosedLoop;
import belay.check.Sampling;
import belay.io.result.ResultJson;
import belay.io.result.SimulationSummary;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** A count of simulated runs. It is an estimate, never a proof. */
public final class SimulationResult implements Result {
    private final Formula formula;
    private final String policy;
    private final ClosedLoop.Count count;
    private final boolean blocks;
    private final List<String> warnings;

    SimulationResult(Specification specification, Optional<Supervisor> supervisor, Policy policy, int runs) {
        if (runs < 1) {
            throw new BadInputException("error: a simulation needs 1 or more runs");
        }
        formula = specification.formula();
        ProbabilityOperator operator = formula.soleOperator()
                .orElseThrow(() -> new BadInputException("error: a simulation needs a formula that is one P operator"));
        operator.requireProbability("simulation");
        Optional<Sampling> sampling = specification.settings().sampling();
        ClosedLoop.Driver driver = ClosedLoop.Driver.valueOf(policy.name());
        SupervisedSystem system = Worker.call(() -> supervisor.isPresent()
                ? new SupervisedSystem(
                        formula, supervisor.get().on(specification.model()).supervision())
                : SupervisedSystem.unsupervised(formula));
        count = Worker.call(() -> system.loop(driver, sampling).count(runs, specification.settings().seed));
        String manner = count.exact().isEmpty()
                ? " at each step, by the shield's own risks"
                : sampling.isPresent() ? " that POMCP found" : "";
        this.policy = policy.name().toLowerCase(Locale.ROOT) + (policy == Policy.RANDOM ? "" : manner);
        blocks = supervisor.isPresent() && Worker.call(system::blocks);
        warnings = Supervisor.warnings(supervisor, specification);
    }

    public int runs() {
        return count.tally().runs();
    }

    /** The runs that satisfied the path formula. */
    public int satisfied() {
        return count.tally().satisfied();
    }

    /** The probability that the share of those runs estimates. Nothing under a shield that is too large to work it out. */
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
        return ResultJson.of(count.tally(), count.exact(), blocks);
    }

    @Override
    public String toString() {
        return SimulationSummary.of(formula, policy, count.tally(), count.exact(), blocks);
    }
}
