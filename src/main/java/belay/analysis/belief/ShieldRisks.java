package belay.analysis.belief;

import belay.automaton.Word;
import belay.check.Work;
import belay.check.pointbased.SparseBelief;
import belay.model.Alphabet;
import belay.synthesis.shield.RiskBudget;
import belay.synthesis.shield.Shield;
import belay.synthesis.shield.ShieldDecision;
import belay.synthesis.shield.ShieldNode;
import belay.synthesis.shield.ShieldState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Asks a shield what it would decide with another belief and the same budgets. */
final class ShieldRisks implements Appraisal {
    /** The shield rounds its beliefs up, so a tie must not be lost to that. */
    private static final double LEEWAY = 1 + 1e-9;

    private final Shield shield;
    private final int part;
    private final int step;
    private final ShieldNode node;
    private final Map<Integer, Slice> moving;
    private final List<Double> present;
    private final ShieldDecision real;
    private final Map<List<Double>, ShieldDecision> decisions = new HashMap<>();

    /** {@code moving} has the slices of the bounds whose beliefs move, {@code part} among them. The other bounds keep theirs. */
    ShieldRisks(
            Shield shield, int part, Word history, int observation, Map<Integer, Slice> moving, List<Double> present) {
        this.shield = shield;
        this.part = part;
        this.moving = moving;
        this.present = present;
        step = history.length();
        Alphabet alphabet = shield.formula().alphabet();
        ShieldState state = shield.start();
        for (int symbol : history.symbols().toArray()) {
            state = state.observe(alphabet.observation(symbol)).take(alphabet.action(symbol));
        }
        real = state.observe(observation);
        node = state.positions().stream()
                .filter(own -> own.observation() == observation)
                .findFirst()
                .orElse(new ShieldNode(observation, 0, List.of()));
    }

    @Override
    public OptionalDouble budget() {
        return real.budgetReport(part).isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(budgetOf(part));
    }

    /** Where a bound is met with nothing to spare, the shield goes by the value of its plan, and its budget says less. */
    private double budgetOf(int bound) {
        return real.budgetReport(bound)
                .map(own -> real.enabled().stream().mapToDouble(own::risk).reduce(own.budgetLeft(), Math::max))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private ShieldDecision at(List<Double> point) {
        return decisions.computeIfAbsent(point, unused -> {
            Work.checkpoint();
            SortedMap<Integer, RiskBudget> budgets = new TreeMap<>();
            node.budgets()
                    .forEach(own -> budgets.put(
                            own.part(),
                            new RiskBudget(own.part(), own.belief(), LEEWAY * budgetOf(own.part()), Map.of())));
            moving.forEach((bound, slice) -> {
                if (bound == part || budgets.containsKey(bound)) {
                    SortedMap<Integer, Double> masses = slice.rounded(point);
                    double total = step == 0 ? undecidedAtStart(bound) : 1;
                    masses.replaceAll((state, mass) -> total * mass);
                    SparseBelief belief = shield.plans().model().belief(bound, node.observation(), masses);
                    budgets.put(bound, new RiskBudget(bound, belief, LEEWAY * budgetOf(bound), Map.of()));
                }
            });
            return shield.decide(step, new ShieldNode(node.observation(), node.plan(), List.copyOf(budgets.values())));
        });
    }

    @Override
    public double risk(int action) {
        return real.budgetReport(part).map(own -> own.risk(action)).orElseGet(() -> risk(action, present));
    }

    @Override
    public double risk(int action, List<Double> point) {
        return at(point).budgetReport(part).orElseThrow().risk(action);
    }

    /** Where nothing fits, the shield would still enable its plan's action. It never comes there with this budget, so that does not count. */
    @Override
    public boolean fits(int action, List<Double> point) {
        ShieldDecision decision = at(point);
        return decision.enabled().contains(action)
                && moving.keySet().stream()
                        .flatMap(bound -> decision.budgetReport(bound).stream())
                        .allMatch(own -> own.risk(action) <= own.budgetLeft());
    }

    /** The shield's first belief and budget are shares of all runs, and not of those that start undecided. */
    private double undecidedAtStart(int bound) {
        return DoubleStream.of(shield.plans()
                        .model()
                        .startOf(bound, node.observation())
                        .weights())
                .sum();
    }

    @Override
    public OptionalDouble allowance(List<Double> point) {
        return at(point).budgetReport(part).stream()
                .filter(own -> budget().isPresent() && LEEWAY * own.allowance() < own.budgetLeft())
                .mapToDouble(ShieldDecision.BudgetReport::allowance)
                .findFirst();
    }
}
