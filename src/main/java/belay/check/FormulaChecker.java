package belay.check;

import belay.check.product.SupportNode;
import belay.model.Origin;
import belay.model.Rationals;
import belay.model.Value;
import belay.pctl.Formula;
import belay.pctl.Objective;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Solver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Answers a whole formula, with one {@link ExactChecker} for each of its P operators. For one thread at a time. */
public final class FormulaChecker {
    /** In checkpoints. A verdict does not wait longer for its counterexample. */
    private static final long WITNESS_WORK_LIMIT = 300_000;

    private final Formula formula;
    private final Map<ProbabilityOperator, ExactChecker> checkers = new HashMap<>();

    public FormulaChecker(Formula formula) {
        this.formula = formula;
    }

    /** Of a formula that is one P operator. It answers the operators nested in that one. */
    public static Objective objectiveOf(Formula formula) {
        return checkerOf(formula).objective();
    }

    /** A fresh checker for such a formula. */
    public static ExactChecker checkerOf(Formula formula) {
        return new FormulaChecker(formula).checker(formula.soleOperator().orElseGet(formula::requirement));
    }

    public Objective objective(ProbabilityOperator operator) {
        return checker(operator).beliefs().objective();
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

    /** For an operator with no step bound; see {@link ProbabilityOperator#reachability}. */
    public Objective reachability(ProbabilityOperator operator) {
        return operator.reachability(this::unsupervised);
    }

    public Verdict check() {
        return verdict(this::unsupervised, Optional.empty(), true);
    }

    /** Over the policies that a supervisor allows. A nested P operator still speaks of the unsupervised system. */
    public Verdict check(Supervisor supervisor) {
        if (supervisor.horizon() >= formula.horizon()
                && ControllerChain.of(formula.dynamics(), supervisor.within(formula.horizon()))
                        .isPresent()) {
            return verdict((operator, origin) -> ofController(operator, supervisor), Optional.empty(), true);
        }
        Solver solver = (operator, origin) -> checker(operator).guarded(own -> range(operator, own.check(supervisor)));
        return verdict(solver, firstBlock(supervisor), true);
    }

    /** A controller makes a Markov chain of the model. That has few states even where it has a great many beliefs. */
    private Solver.Range ofController(ProbabilityOperator operator, Supervisor controller) {
        ExactChecker checker = checker(operator);
        return range(List.of(ClosedLoop.of(checker, controller, ClosedLoop.Driver.RANDOM)), checker.objective());
    }

    /** Over some loops and every first observation. */
    private Solver.Range range(List<ClosedLoop> loops, Objective objective) {
        List<BigFraction> found = new ArrayList<>();
        for (ClosedLoop loop : loops) {
            IntFunction<BigFraction> badMass = loop.badMass();
            formula.dynamics()
                    .origin()
                    .observations()
                    .forEach(first -> found.add(objective.probability(badMass.apply(first))));
        }
        return new Solver.Range(Collections.min(found, Rationals::compare), Collections.max(found, Rationals::compare));
    }

    /**
     * With POMCP for the outermost operators. Each range is the exact values of two policies that it found, so the true
     * range holds it.
     */
    public Verdict estimate(Optional<Supervisor> supervisor, Sampling sampling) {
        Solver solver = (operator, origin) -> {
            operator.requireProbability("POMCP");
            ExactChecker checker = checker(operator);
            return range(
                    Stream.of(ClosedLoop.Driver.WORST, ClosedLoop.Driver.SAFEST)
                            .map(driver -> ClosedLoop.sampled(
                                    checker, supervisor.orElseGet(checker::allowingAll), driver, sampling))
                            .toList(),
                    checker.objective());
        };
        return verdict(solver, supervisor.flatMap(this::firstBlock), false);
    }

    /** The heaviest way in which the worst policy under a supervisor fails the formula, if that is one bounded operator. */
    public Optional<Evidence> witness(Supervisor supervisor) {
        return formula.soleOperator()
                .flatMap(operator -> heaviest(checker(operator).check(supervisor)));
    }

    /** The heaviest way in which the worst policy fails the first bound that a verdict finds broken, if the formula is one or several bounds. */
    public Optional<Evidence> witness(Verdict verdict, Optional<Supervisor> supervisor) {
        for (int index = 0;
                formula.hasRequirements() && index < formula.operators().size();
                index++) {
            ProbabilityOperator operator = formula.operators().get(index);
            if (!verdict.ranges().get(index).satisfies(operator.bound().orElseThrow())) {
                ExactChecker checker = checker(operator);
                Supplier<Optional<Evidence>> search =
                        () -> heaviest(supervisor.map(checker::check).orElseGet(checker::check));
                return Work.within(WITNESS_WORK_LIMIT, search).orElse(Optional.empty());
            }
        }
        return Optional.empty();
    }

    private static Optional<Evidence> heaviest(ExactChecker.Extremes extremes) {
        return extremes.worst().evidence(Optional.empty()).findFirst();
    }

    private Optional<Product.DarkState> firstBlock(Supervisor supervisor) {
        SupportNode start = SupportNode.start(formula.dynamics(), Work::checkpoint);
        return new Product(formula.alphabet(), start, supervisor.within(formula.horizon())).firstBlock();
    }

    private Verdict verdict(Solver solver, Optional<Product.DarkState> block, boolean proved) {
        List<ProbabilityOperator> operators = formula.operators();
        List<Solver.Range> ranges = operators.stream()
                .map(operator -> solver.solve(operator, formula.dynamics().origin()))
                .toList();
        Optional<Value> value = formula.evaluate((operator, origin) -> ranges.get(operators.indexOf(operator)));
        return new Verdict(formula, ranges, value, block, proved);
    }

    private Solver.Range unsupervised(ProbabilityOperator operator, Origin origin) {
        ExactChecker checker = checker(operator);
        return range(operator, formula.operators().contains(operator) ? checker.solve() : checker.check(origin));
    }

    private Solver.Range range(ProbabilityOperator operator, ExactChecker.Extremes extremes) {
        Objective objective = objective(operator);
        BigFraction safest = objective.probability(extremes.safest().badMass());
        BigFraction worst = objective.probability(extremes.worst().badMass());
        return Solver.Range.between(safest, worst);
    }
}
