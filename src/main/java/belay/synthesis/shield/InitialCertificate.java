package belay.synthesis.shield;

import static belay.pctl.OptimisationDirection.MAXIMISE;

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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The start of a shield's run, and the base of its proof: after each first observation, one plan keeps every bound.
 *
 * @param badMasses by bound, what no controller that obeys the shield can exceed
 */
record InitialCertificate(List<ShieldNode> positions, List<BigFraction> badMasses) {
    /** What a strict bound keeps back, as a share of its budget, so that the last of the budget left is never spent. */
    private static final BigFraction STRICT_BOUND_MARGIN = BigFraction.of(1, 1_000_000_000);

    /** A node for one first observation, and by bound the bad mass of its plan, where only fractions show that to fit. */
    private record Start(ShieldNode node, Map<Integer, BigFraction> badMasses) {}

    /** Nothing if these plans do not keep the bounds. Both lists go by component. */
    static Optional<InitialCertificate> of(Plans plans, List<ExactPlanValues> exactValues, List<Bound> bounds) {
        SparsePomdp model = plans.model();
        double[] budgetsLeft = budgetsLeft(model, bounds);
        List<BigFraction> badMasses = new ArrayList<>();
        for (int part = 0; part < bounds.size(); part++) {
            badMasses.add(MAXIMISE.better(usable(bounds.get(part)), model.badAtStart(part)));
        }
        List<ShieldNode> positions = new ArrayList<>();
        for (SparseBelief first : model.starts()) {
            int seen = first.observation();
            List<RiskBudget> budgets = IntStream.range(0, bounds.size())
                    .mapToObj(part -> new RiskBudget(part, model.startOf(part, seen), budgetsLeft[part], Map.of()))
                    .filter(budget -> budget.belief().positions().length > 0)
                    .toList();
            IntStream numbers = IntStream.range(0, plans.at(0, seen).size());
            Stream<ShieldNode> nodes = numbers.mapToObj(plan -> new ShieldNode(seen, plan, budgets));
            Start start = choose(plans, exactValues, bounds, nodes.toList()).orElse(null);
            if (start == null) {
                return Optional.empty();
            }
            positions.add(start.node());
            start.badMasses().forEach((part, bad) -> badMasses.set(part, MAXIMISE.better(badMasses.get(part), bad)));
        }
        boolean kept = IntStream.range(0, bounds.size())
                .allMatch(part -> bounds.get(part).allows(badMasses.get(part)));
        return kept ? Optional.of(new InitialCertificate(positions, badMasses)) : Optional.empty();
    }

    /** The plan that uses the least share of any budget. If none fits in doubles, the best that fits in fractions. */
    private static Optional<Start> choose(
            Plans plans, List<ExactPlanValues> exactValues, List<Bound> bounds, List<ShieldNode> nodes) {
        SparsePomdp model = plans.model();
        BiPredicate<RiskBudget, Integer> mayFit = (budget, plan) -> {
            double least = model.rounding().undo(plans.value(0, budget.belief(), plan), model.horizon());
            return bounds.get(budget.part())
                    .allows(model.badAtStart(budget.part()).add(BigFraction.from(least)));
        };
        return nodes.stream()
                .filter(node -> node.budgets().stream().allMatch(budget -> fits(plans, budget, node.plan())))
                .min(Comparator.comparingDouble(node -> utilisation(plans, node)))
                .map(node -> new Start(node, Map.of()))
                .or(() -> nodes.stream()
                        .filter(node -> node.budgets().stream().allMatch(budget -> mayFit.test(budget, node.plan())))
                        .map(node -> inFractions(plans, exactValues, node))
                        .filter(start -> start.badMasses().entrySet().stream()
                                .allMatch(bad -> bounds.get(bad.getKey()).allows(bad.getValue())))
                        .min(Comparator.comparing(
                                start -> Rationals.sum(start.badMasses().values()))));
    }

    private static boolean fits(Plans plans, RiskBudget budget, int plan) {
        return plans.value(0, budget.belief(), plan) <= budget.budgetLeft();
    }

    private static double utilisation(Plans plans, ShieldNode node) {
        double most = 0;
        for (RiskBudget budget : node.budgets()) {
            double value = plans.value(0, budget.belief(), node.plan());
            most = Math.max(most, value / Math.max(RoundedRow.TINY, budget.budgetLeft()));
        }
        return most;
    }

    /** A bound that the plan does not fit in doubles gets a budget of 0 and its exact masses, which decide from here on. */
    private static Start inFractions(Plans plans, List<ExactPlanValues> exactValues, ShieldNode node) {
        int seen = node.observation();
        Plan plan = plans.at(0, seen).get(node.plan());
        Map<Integer, BigFraction> badMasses = new HashMap<>();
        List<RiskBudget> held = new ArrayList<>();
        for (RiskBudget budget : node.budgets()) {
            int part = budget.part();
            if (fits(plans, budget, node.plan())) {
                held.add(budget);
            } else {
                ProductPomdp component = plans.model().components().get(part);
                Map<Integer, BigFraction> masses = component.initial(Objective.Fate.UNDECIDED, seen).stream()
                        .collect(Collectors.toMap(Chance::index, Chance::probability));
                held.add(new RiskBudget(part, budget.belief(), 0, masses));
                badMasses.put(
                        part, component.badAtStart().add(exactValues.get(part).value(0, seen, plan, masses)));
            }
        }
        return new Start(new ShieldNode(seen, node.plan(), held), badMasses);
    }

    private static BigFraction usable(Bound bound) {
        return bound.comparison().isStrict()
                ? bound.budget().multiply(BigFraction.ONE.subtract(STRICT_BOUND_MARGIN))
                : bound.budget();
    }

    /** By component: at most the budget, less the mass that is bad already. */
    static double[] budgetsLeft(SparsePomdp model, List<Bound> bounds) {
        return IntStream.range(0, bounds.size())
                .mapToObj(part -> usable(bounds.get(part)).subtract(model.badAtStart(part)))
                .mapToDouble(left -> model.rounding().down(left.doubleValue()))
                .toArray();
    }
}
