package belay.synthesis.shield;

import static java.util.Objects.requireNonNull;

import belay.check.pointbased.Backup;
import belay.check.pointbased.BeliefUpdate;
import belay.check.pointbased.Plan;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.SupervisorState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a shield enables on one observation, and why. The exported Python does the same arithmetic, and must change with this package. */
public final class ShieldDecision implements SupervisorState.Decision {
    /** Values this close, relatively, are too close for doubles to call. */
    private static final double TIE_TOLERANCE = 1e-5;

    private final Shield shield;
    private final SparsePomdp model;
    private final int step;
    private final int observation;
    private final boolean tracksRisks;
    private final ActionRisks risks;
    private final List<RiskBudget> budgets;
    private final int safest;
    private final double[] allowances;
    private final List<Integer> enabled = new ArrayList<>();

    /**
     * The figures of one bound. They are bad masses to come, given that its formula is undecided.
     *
     * @param budgetLeft what the shield may still let happen
     * @param leastRisk that of the safest action. The rest of the budget left is slack
     * @param allowance the part of the budget left that it will grant to this one decision
     * @param risks by offered action, at least its bad mass with the shield's plans after it
     * @param affordable the actions that this bound has nothing against
     */
    public record BudgetReport(
            double budgetLeft,
            double leastRisk,
            double allowance,
            Map<Integer, Double> risks,
            Set<Integer> affordable) {
        public double risk(int action) {
            return requireNonNull(risks.get(action));
        }
    }

    ShieldDecision(Shield shield, int step, ShieldNode position, boolean tracksRisks) {
        this.tracksRisks = tracksRisks;
        this.shield = shield;
        this.step = step;
        observation = position.observation();
        model = shield.plans().model();
        risks = new ActionRisks(shield, step, position);
        budgets = position.budgets();
        safest = risks.safest();
        allowances = new double[budgets.size()];
        Arrays.setAll(allowances, budget -> allowance(budgets.get(budget), risks.risk(budget, safest)));
        for (int choice = 0; choice < model.choiceCount(observation); choice++) {
            if (budgets.isEmpty() || enables(choice)) {
                enabled.add(model.action(observation, choice));
            }
        }
    }

    private double allowance(RiskBudget budget, double least) {
        int stepsLeft = model.components().get(budget.part()).horizon() - step;
        double slack = Math.max(0, budget.budgetLeft() - least);
        return Math.min(
                budget.budgetLeft(),
                least + shield.spending().grant(slack, shield.initialBudget(budget.part()), stepsLeft));
    }

    private boolean forAll(IntPredicate test) {
        for (int budget = 0; budget < budgets.size(); budget++) {
            if (!test.test(budget)) {
                return false;
            }
        }
        return true;
    }

    private boolean enables(int choice) {
        // The plan's own action is forced in only where rounding leaves no other that fits.
        boolean needed = choice == risks.plan().choice()
                && !forAll(budget -> risks.risk(budget, safest) <= allowances[budget]
                        && budgets.get(budget).masses().isEmpty());
        return needed || forAll(budget -> affords(budget, choice));
    }

    private boolean affords(int budget, int choice) {
        return risks.risk(budget, choice) <= allowances[budget]
                || risks.isSafeUnderWorstCase(budget, choice)
                || isExactlyAsSafe(budget, choice);
    }

    private boolean isExactlyAsSafe(int budget, int choice) {
        Map<Integer, BigFraction> masses = budgets.get(budget).masses();
        ExactPlanValues exactValues = shield.exactValues(budgets.get(budget).part());
        if (masses.isEmpty() || risks.risk(budget, choice) > risks.planned(budget) * (1 + TIE_TOLERANCE)) {
            return false;
        }
        Plan plan = risks.of(choice).get(budget).plan();
        BigFraction risk = exactValues.value(step, observation, plan, masses);
        return risk.compareTo(exactValues.value(step, observation, risks.plan(), masses)) <= 0;
    }

    @Override
    public List<Integer> enabled() {
        return Collections.unmodifiableList(enabled);
    }

    /** Of the bound with this index. Nothing once its formula is decided, or its budget covers whatever may come. */
    public Optional<BudgetReport> budgetReport(int part) {
        for (int budget = 0; budget < budgets.size(); budget++) {
            if (budgets.get(budget).part() == part) {
                Map<Integer, Double> byAction = new HashMap<>();
                Set<Integer> affordable = new HashSet<>(enabled);
                for (int choice = 0; choice < model.choiceCount(observation); choice++) {
                    byAction.put(model.action(observation, choice), risks.risk(budget, choice));
                    if (affords(budget, choice)) {
                        affordable.add(model.action(observation, choice));
                    }
                }
                double left = budgets.get(budget).budgetLeft();
                double least = risks.risk(budget, safest);
                return Optional.of(new BudgetReport(left, least, allowances[budget], byAction, affordable));
            }
        }
        return Optional.empty();
    }

    /** The enabled action whose risk to one bound is the greatest in this order. It draws lots on a tie. */
    int byRisk(int part, Comparator<Double> order, RandomGenerator random) {
        Optional<BudgetReport> budgetReport = budgetReport(part);
        Function<Integer, Double> risk =
                action -> budgetReport.map(own -> own.risk(action)).orElse(0.0);
        double extreme = enabled.stream().map(risk).max(order).orElseThrow();
        List<Integer> tied =
                enabled.stream().filter(action -> risk.apply(action) == extreme).toList();
        return tied.get(random.nextInt(tied.size()));
    }

    @Override
    public ShieldState take(int action) {
        if (!enabled.contains(action)) {
            throw new IllegalArgumentException("The shield does not enable action " + action);
        }
        if (budgets.isEmpty()) {
            return shield.unguarded();
        }
        int choice = choiceOf(action);
        boolean covered = forAll(
                budget -> risks.risk(budget, choice) <= budgets.get(budget).budgetLeft()
                        || risks.isSafeUnderWorstCase(budget, choice));
        List<Backup> backups = covered || choice != risks.plan().choice() ? risks.of(choice) : risks.ofCurrentPlan();
        SortedMap<Integer, ShieldNode> next = new TreeMap<>();
        for (int budget = 0; budget < budgets.size(); budget++) {
            boolean safeUnderWorstCase = risks.isSafeUnderWorstCase(budget, choice);
            if (step + 1 < model.components().get(budgets.get(budget).part()).horizon()
                    && (tracksRisks || !safeUnderWorstCase)) {
                propagate(budgets.get(budget), backups.get(budget), safeUnderWorstCase, next);
            }
        }
        return next.isEmpty()
                ? shield.unguarded()
                : new ShieldState(shield, step + 1, List.copyOf(next.values()), tracksRisks);
    }

    private int choiceOf(int action) {
        int choice = 0;
        while (model.action(observation, choice) != action) {
            choice++;
        }
        return choice;
    }

    /** Adds what becomes of a budget to the node of each next observation. */
    private void propagate(
            RiskBudget budget, Backup backup, boolean safeUnderWorstCase, Map<Integer, ShieldNode> next) {
        List<BeliefUpdate.Branch> branches = backup.transition().branches();
        double[] budgetsLeft = new double[branches.size()];
        if (safeUnderWorstCase) {
            Arrays.fill(budgetsLeft, Double.POSITIVE_INFINITY);
        } else if (backup.value() <= budget.budgetLeft()) {
            budgetsLeft = SlackAllocation.budgetsLeft(shield, step + 1, backup, budget.budgetLeft());
        }
        Map<Integer, Map<Integer, BigFraction>> masses =
                shield.exactValues(budget.part()).after(budget.masses(), model.action(observation, backup.choice()));
        for (int index = 0; index < budgetsLeft.length; index++) {
            SparseBelief belief = branches.get(index).belief();
            int plan = backup.plans().get(index).number();
            if (tracksRisks || budgetsLeft[index] < Double.POSITIVE_INFINITY) {
                Map<Integer, BigFraction> own = masses.getOrDefault(belief.observation(), Map.of());
                ShieldNode node = next.computeIfAbsent(
                        belief.observation(), seen -> new ShieldNode(seen, plan, new ArrayList<>()));
                node.budgets().add(new RiskBudget(budget.part(), belief, budgetsLeft[index], own));
            }
        }
    }

    long work() {
        return 800 + 2 * risks.work();
    }
}
