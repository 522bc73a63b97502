package belay.check;

import belay.model.Dynamics;
import belay.model.Origin;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Answers a whole formula, with one {@link ExactChecker} for each of its P operators. For one thread at a time. */
public final class FormulaChecker {
    private final Formula formula;
    private final Map<ProbabilityOperator, ExactChecker> checkers = new HashMap<>();

    public FormulaChecker(Formula formula) {
        this.formula = formula;
    }

    public Formula formula() {
        return formula;
    }

    /** The checker of one of the formula's operators. Making it answers the operators nested in that one. */
    public ExactChecker checker(ProbabilityOperator operator) {
        ExactChecker checker = checkers.get(operator);
        if (checker == null) {
            checker = new ExactChecker(formula.dynamics(), operator.objective(this::unsupervised));
            checkers.put(operator, checker);
        }
        return checker;
    }

    public ProbabilityOperator.Sides sides(ProbabilityOperator operator) {
        return operator.sides(this::unsupervised);
    }

    public Verdict check() {
        return verdict(this::unsupervised, Optional.empty());
    }

    /** Over the policies that a supervisor allows. A nested P operator still speaks of the unsupervised system. */
    public Verdict check(Supervisor supervisor) {
        Dynamics dynamics = formula.dynamics();
        int horizon = formula.operators().stream()
                .mapToInt(ProbabilityOperator::horizon)
                .max()
                .orElse(0);
        Product product =
                new Product(dynamics.alphabet(), new Support.Pool(dynamics).start(), supervisor.within(horizon));
        return verdict(
                (operator, origin) -> range(operator, checker(operator).check(supervisor)), product.firstBlock());
    }

    private Verdict verdict(Solver solver, Optional<Product.DarkState> block) {
        List<ProbabilityOperator> operators = formula.operators();
        List<Solver.Range> ranges = operators.stream()
                .map(operator -> solver.solve(operator, formula.dynamics().origin()))
                .toList();
        return new Verdict(
                formula,
                ranges,
                formula.evaluate((operator, origin) -> ranges.get(operators.indexOf(operator))),
                block);
    }

    private Solver.Range unsupervised(ProbabilityOperator operator, Origin origin) {
        return range(operator, checker(operator).check(origin));
    }

    private Solver.Range range(ProbabilityOperator operator, ExactChecker.Extremes extremes) {
        Objective objective = checker(operator).beliefs().objective();
        BigFraction safest = objective.probability(extremes.safest().badMass());
        BigFraction worst = objective.probability(extremes.worst().badMass());
        return safest.compareTo(worst) <= 0 ? new Solver.Range(safest, worst) : new Solver.Range(worst, safest);
    }
}
