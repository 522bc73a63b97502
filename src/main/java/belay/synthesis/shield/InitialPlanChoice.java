package belay.synthesis.shield;

import belay.check.pointbased.Plan;
import belay.check.pointbased.Plans;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.ProductPomdp;
import belay.check.product.RoundedRow;
import belay.model.Chance;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses the plan that a shield holds on one first observation. */
final class InitialPlanChoice {
    private final Plans plans;
    private final SparsePomdp model;
    private final List<ExactPlanValues> exactValues;
    private final List<Bound> bounds;
    private final int observation;
    private final List<RiskBudget> budgets = new ArrayList<>();

    InitialPlanChoice(Plans plans, List<ExactPlanValues> exactValues, List<Bound> bounds, int observation) {
        this.plans = plans;
        this.exactValues = exactValues;
        this.bounds = bounds;
        this.observation = observation;
        model = plans.model();
        double[] budgetsLeft = InitialCertificate.budgetsLeft(model, bounds);
        for (int part = 0; part < budgetsLeft.length; part++) {
            SparseBelief start = model.startOf(part, observation);
            if (start.positions().length > 0) {
                budgets.add(new RiskBudget(part, start, budgetsLeft[part], Map.of()));
            }
        }
    }

    /**
     * The plan that uses the least share of any budget. If no plan fits in doubles, the best that fits in fractions.
     */
    Optional<InitialCertificate> find() {
        List<Integer> numbers =
                IntStream.range(0, plans.at(0, observation).size()).boxed().toList();
        return numbers.stream()
                .filter(number -> budgets.stream().allMatch(budget -> fits(budget, number)))
                .min(Comparator.comparingDouble(this::utilisation))
                .map(this::certificate)
                .or(() -> numbers.stream()
                        .filter(number -> budgets.stream().allMatch(budget -> mayFit(budget, number)))
                        .map(this::certificate)
                        .filter(certificate -> certificate.keeps(bounds))
                        .min(Comparator.comparing(certificate -> Rationals.sum(certificate.badMasses()))));
    }

    private double value(RiskBudget budget, int number) {
        return plans.value(0, budget.belief(), number);
    }

    private boolean fits(RiskBudget budget, int number) {
        return value(budget, number) <= budget.budgetLeft();
    }

    private boolean mayFit(RiskBudget budget, int number) {
        BigFraction least = BigFraction.from(model.rounding().undo(value(budget, number), model.horizon()));
        return bounds.get(budget.part())
                .allows(model.components().get(budget.part()).badAtStart().add(least));
    }

    private double utilisation(int number) {
        return budgets.stream()
                .mapToDouble(budget -> value(budget, number) / Math.max(RoundedRow.TINY, budget.budgetLeft()))
                .max()
                .orElse(0);
    }

    /**
     * A bound that the plan fits only in fractions gets a budget of 0 and its exact masses, so that fractions decide
     * from here on.
     */
    private InitialCertificate certificate(int number) {
        List<BigFraction> badMasses = new ArrayList<>(Collections.nCopies(bounds.size(), BigFraction.ZERO));
        List<RiskBudget> held = new ArrayList<>();
        for (RiskBudget budget : budgets) {
            if (fits(budget, number)) {
                held.add(budget);
            } else {
                ProductPomdp component = model.components().get(budget.part());
                Map<Integer, BigFraction> masses = component.initial(Objective.Fate.UNDECIDED, observation).stream()
                        .collect(Collectors.toMap(Chance::index, Chance::probability));
                held.add(new RiskBudget(budget.part(), budget.belief(), 0, masses));
                Plan plan = plans.at(0, observation).get(number);
                BigFraction toCome = exactValues.get(budget.part()).value(0, observation, plan, masses);
                badMasses.set(budget.part(), component.badAtStart().add(toCome));
            }
        }
        return new InitialCertificate(List.of(new ShieldNode(observation, number, held)), badMasses);
    }
}
