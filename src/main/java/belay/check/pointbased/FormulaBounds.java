package belay.check.pointbased;

import belay.check.FormulaChecker;
import belay.check.Outlook;
import belay.model.Value;
import belay.pctl.Bound;
import belay.pctl.Formula;
import belay.pctl.ProbabilityOperator;
import belay.pctl.Scale;
import belay.pctl.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** Bounds on each outermost P operator of a formula, and the verdict once they settle it. For one thread at a time. */
public final class FormulaBounds {
    /** Past this many open operators, trying every way in which they could turn out would take too long. */
    private static final int MAX_OPEN_OPERATORS = 10;

    private final Formula formula;
    private final List<BoundsSearch> searches;

    /**
     * What is proved so far.
     *
     * @param operators in the formula's order
     * @param holds nothing for a query, and while the bounds leave it open
     */
    public record Snapshot(Formula formula, List<Bounds> operators, Optional<Boolean> holds) {
        /** Those of the formula's only operator. */
        public Optional<Bounds> only() {
            return operators.size() == 1 ? Optional.of(operators.get(0)) : Optional.empty();
        }

        /** For a formula that is one operator with a bound, once that is settled. */
        public Optional<Outlook.Standing> standing() {
            return formula.soleOperator()
                    .flatMap(ProbabilityOperator::bound)
                    .flatMap(bound -> operators.get(0).standing(bound));
        }
    }

    /** Operators that are nested in others are answered exactly. */
    public FormulaBounds(Formula formula) {
        this.formula = formula;
        FormulaChecker checker = new FormulaChecker(formula);
        searches = formula.operators().stream()
                .map(operator -> new BoundsSearch(formula.dynamics(), checker.objective(operator)))
                .toList();
    }

    /** Narrows the bounds for as long as that is worth the time, and tells each stage, the first included. */
    public void narrow(Consumer<Snapshot> progress) {
        narrowWhile(known -> {
            progress.accept(known);
            return true;
        });
    }

    /** The same, ending early at a stage that fails the test. */
    public void narrowWhile(Predicate<Snapshot> wantsMore) {
        while (wantsMore.test(snapshot()) && searches.stream().anyMatch(BoundsSearch::canRefine)) {
            searches.forEach(BoundsSearch::refine);
        }
    }

    private Snapshot snapshot() {
        List<Bounds> bounds = searches.stream().map(BoundsSearch::bounds).toList();
        return new Snapshot(formula, bounds, verdict(bounds));
    }

    /** It is settled if it comes out the same however the open operators do. */
    private Optional<Boolean> verdict(List<Bounds> bounds) {
        List<ProbabilityOperator> operators = formula.operators();
        if (operators.stream().anyMatch(operator -> operator.bound().isEmpty())) {
            return Optional.empty();
        }
        Map<ProbabilityOperator, Boolean> verdicts = new HashMap<>();
        List<ProbabilityOperator> open = new ArrayList<>();
        for (int index = 0; index < bounds.size(); index++) {
            ProbabilityOperator operator = operators.get(index);
            Optional<Boolean> settled = bounds.get(index).holds(operator.bound().orElseThrow());
            settled.ifPresentOrElse(holds -> verdicts.put(operator, holds), () -> open.add(operator));
        }
        Set<Optional<Value>> outcomes = new HashSet<>();
        for (int guess = 0; open.size() <= MAX_OPEN_OPERATORS && guess < 1 << open.size(); guess++) {
            for (int index = 0; index < open.size(); index++) {
                verdicts.put(open.get(index), (guess >> index & 1) == 1);
            }
            outcomes.add(formula.evaluate((own, origin) -> rangeWithVerdict(own, verdicts.getOrDefault(own, false))));
        }
        Optional<Value> outcome = outcomes.size() == 1 ? outcomes.iterator().next() : Optional.empty();
        return outcome.map(value -> value instanceof Value.Truth truth ? truth.holds() : null);
    }

    /** A range that keeps the operator's bound, or breaks it, as far as any can. */
    private static Solver.Range rangeWithVerdict(ProbabilityOperator operator, boolean holds) {
        Bound bound = operator.bound().orElseThrow();
        Scale scale = bound.scale();
        BigFraction value = holds == bound.comparison().isUpperBound() ? scale.low() : scale.high();
        return new Solver.Range(value, value);
    }
}
