package belay.analysis;

import belay.automaton.Dfa;
import belay.automaton.PolicyGraph;
import belay.check.ClosedLoop;
import belay.check.ControllerChain;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.ProductGraph;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.check.qualitative.Invariance;
import belay.check.simulation.Simulated;
import belay.check.simulation.Simulator;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.ProbabilityOperator;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.rules.RuleSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * A model that runs under a supervisor, and what can be made of that for a formula. Each method can take long, and is stopped as
 * {@link Work} says.
 */
public record SupervisedSystem(Formula formula, Supervision supervision) {
    /** With a supervisor that allows everything.  */
    public static SupervisedSystem unsupervised(Formula formula) {
        Dfa all = Dfa.acceptingAll(formula.alphabet().size());
        return new SupervisedSystem(
                formula,
                new Supervision.ByAutomaton(
                        new Supervisor(all, formula.isUnbounded() ? Supervisor.FOREVER : formula.horizon())));
    }

    /** Many runs. The formula must be one operator. */
    public Simulated simulate(ClosedLoop.Driver driver, Optional<Sampling> sampling, int runs, long seed) {
        return simulator(driver, sampling).count(runs, seed);
    }

    /** One run, to be watched. */
    public Simulator.Run run(ClosedLoop.Driver driver, Random random) {
        return simulator(driver, Optional.empty()).run(random);
    }

    private Simulator simulator(ClosedLoop.Driver driver, Optional<Sampling> sampling) {
        ProbabilityOperator operator = formula.soleOperator().orElseThrow();
        if (!operator.isUnbounded()) {
            if (sampling.isPresent() && driver != ClosedLoop.Driver.RANDOM) {
                operator.requireProbability("POMCP");
            }
            return Simulator.of(formula, supervision.loop(checker(), driver, sampling));
        }
        if (driver != ClosedLoop.Driver.RANDOM) {
            throw operator.error(
                    "the worst and the safest policy need a step bound; with none, solve for a controller and simulate that");
        }
        return Simulator.unbounded(formula, supervision.start(formula.alphabet()));
    }

    /** Whether the supervisor leaves just one action, for as long as the formula looks. */
    public boolean isController() {
        return policyGraph().isPresent();
    }

    /** Nothing unless it {@linkplain #isController is a controller}. */
    public Optional<PolicyGraph> policyGraph() {
        int steps = formula.isUnbounded() ? Supervisor.FOREVER : formula.horizon();
        return supervision instanceof Supervision.ByAutomaton given && given.horizon() >= steps
                ? ControllerChain.of(formula.dynamics(), given.supervisor().within(steps))
                        .map(ControllerChain::graph)
                : Optional.empty();
    }

    /** Whether a controller can be left with no action. The formula must be one operator. */
    public boolean blocks() {
        if (!(supervision instanceof Supervision.ByAutomaton given) || isController()) {
            return false;
        }
        if (!formula.isUnbounded()) {
            return checker().product(given.supervisor()).firstBlock().isPresent();
        }
        Objective reaching =
                new FormulaChecker(formula).reachability(formula.operators().get(0));
        return Invariance.of(formula.dynamics(), reaching, Optional.of(given.supervisor()))
                .block()
                .isPresent();
    }

    /** The product of the model and an automaton, for drawing. The formula must be one operator. */
    public ProductGraph graph(int mostNodes) {
        return ProductGraph.of(checker(), supervision.asAutomaton().orElseThrow(), mostNodes);
    }

    /** What the supervisor forbids, the rule that applies most often first. */
    public RuleSet rules(int most) {
        if (supervision instanceof Supervision.ByShield proved) {
            return RuleSet.of(proved.shield(), most);
        }
        Formula bounded = formula.boundedBy(Solution.STEPS_FOR_EVER);
        List<Formula> parts = bounded.isQuery() ? List.of(bounded) : bounded.requirements();
        return RuleSet.of(parts, supervision.asAutomaton().orElseThrow(), most);
    }

    private ExactChecker checker() {
        return FormulaChecker.checkerOf(formula);
    }
}
