package belay.analysis;

import belay.automaton.Dfa;
import belay.check.ClosedLoop;
import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.ProductGraph;
import belay.check.Sampling;
import belay.check.Supervisor;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.synthesis.Supervision;
import belay.synthesis.rules.RuleSet;
import java.util.List;
import java.util.Optional;

/**
 * A model that runs under a supervisor, and what can be made of that for a formula. Each method can take long, and is stopped as
 * {@link Work} says.
 */
public record SupervisedSystem(Formula formula, Supervision supervision) {
    /** With a supervisor that allows everything. The formula must have step bounds. */
    public static SupervisedSystem unsupervised(Formula formula) {
        Dfa all = Dfa.acceptingAll(formula.alphabet().size());
        return new SupervisedSystem(formula, new Supervision.ByAutomaton(new Supervisor(all, formula.horizon())));
    }

    /** With a controller, for simulation. The formula must be one operator. */
    public ClosedLoop loop(ClosedLoop.Driver driver, Optional<Sampling> sampling) {
        return supervision.loop(checker(), driver, sampling);
    }

    /** Whether a controller can be left with no action. The formula must be one operator. */
    public boolean blocks() {
        return supervision instanceof Supervision.ByAutomaton given
                && checker().product(given.supervisor()).firstBlock().isPresent();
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
        List<Formula> parts = formula.isQuery()
                ? List.of(formula)
                : formula.boundedBy(Solution.STEPS_FOR_EVER).requirements();
        return RuleSet.of(parts, supervision.asAutomaton().orElseThrow(), most);
    }

    private ExactChecker checker() {
        return FormulaChecker.checkerOf(formula);
    }
}
