package belay.synthesis.shield;

import static java.util.Objects.requireNonNull;

import belay.check.pointbased.Backup;
import belay.check.pointbased.ReducedModel;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.Transition;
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
import org.jspecify.annotations.Nullable;

/** What a shield enables on one observation, and why. The exported Python does the same arithmetic, and must change with this package. */
public final class ShieldDecision implements SupervisorState.Decision {
    /** Values this close, relatively, are too close for doubles to call. */
    private static final double CLOSE = 1e-5;

    private final Shield shield;
    private final ReducedModel model;
    private final int step;
    private final int observation;
    private final boolean watchful;
    private final @Nullable ActionRisks appraisal;
    private final List<RiskBudget> accounts;
    private final int safest;
    private final double[] allowances;
    private final List<Integer> enabled = new ArrayList<>();

    /**
     * The figures of one bound. They are bad masses to come, given that its formula is undecided.
     *
     * @param room what the shield may still let happen
     * @param leastRisk that of the safest action. The rest of the room is slack
     * @param allowance the part of the room that it will grant to this one decision
     * @param risks by offered action, at least its bad mass with the shield's plans after it
     * @param affordable the actions that this bound has nothing against
     */
    public record Ledger(
            double room, double leastRisk, double allowance, Map<Integer, Double> risks, Set<Integer> affordable) {
        public double risk(int action) {
            return requireNonNull(risks.get(action));
        }
    }

    ShieldDecision(Shield shield, int step, int observation, @Nullable Position position, boolean watchful) {
        this.watchful = watchful;
        this.shield = shield;
        this.step = step;
        this.observation = observation;
        model = shield.plans().model();
        ActionRisks here = position == null ? null : new ActionRisks(shield, step, position);
        appraisal = here;
        accounts = position == null ? List.of() : position.accounts();
        safest = here == null ? 0 : here.safest();
        allowances = new double[accounts.size()];
        for (int account = 0; here != null && account < allowances.length; account++) {
            allowances[account] = allowance(accounts.get(account), here.risk(account, safest));
        }
        for (int choice = 0; choice < model.choiceCount(observation); choice++) {
            if (here == null || enables(here, choice)) {
                enabled.add(model.action(observation, choice));
            }
        }
    }

    private double allowance(RiskBudget account, double least) {
        int stepsLeft = model.components().get(account.part()).horizon() - step;
        double slack = Math.max(0, account.room() - least);
        return Math.min(
                account.room(), least + shield.spending().grant(slack, shield.firstRoom(account.part()), stepsLeft));
    }

    private boolean forAll(IntPredicate test) {
        for (int account = 0; account < accounts.size(); account++) {
            if (!test.test(account)) {
                return false;
            }
        }
        return true;
    }

    private boolean enables(ActionRisks here, int choice) {
        // The plan is needed only where rounding has taken the room for it.
        boolean needed = choice == here.plan().choice()
                && !forAll(account -> here.risk(account, safest) <= allowances[account]
                        && accounts.get(account).masses().isEmpty());
        return needed || forAll(account -> affords(here, account, choice));
    }

    private boolean affords(ActionRisks here, int account, int choice) {
        return here.risk(account, choice) <= allowances[account]
                || here.isHarmless(account, choice)
                || isExactlyAsSafe(here, account, choice);
    }

    private boolean isExactlyAsSafe(ActionRisks here, int account, int choice) {
        Map<Integer, BigFraction> masses = accounts.get(account).masses();
        ExactPlanValues fractions = shield.fractions(accounts.get(account).part());
        return !masses.isEmpty()
                && here.risk(account, choice) <= here.planned(account) * (1 + CLOSE)
                && fractions
                                .value(
                                        step,
                                        observation,
                                        here.of(choice).get(account).plan(),
                                        masses)
                                .compareTo(fractions.value(step, observation, here.plan(), masses))
                        <= 0;
    }

    @Override
    public List<Integer> enabled() {
        return Collections.unmodifiableList(enabled);
    }

    /** Of the bound with this index. Nothing once its formula is decided, or its room covers whatever may come. */
    public Optional<Ledger> ledger(int part) {
        ActionRisks here = appraisal;
        for (int account = 0; here != null && account < accounts.size(); account++) {
            if (accounts.get(account).part() == part) {
                Map<Integer, Double> risks = new HashMap<>();
                Set<Integer> affordable = new HashSet<>(enabled);
                for (int choice = 0; choice < model.choiceCount(observation); choice++) {
                    risks.put(model.action(observation, choice), here.risk(account, choice));
                    if (affords(here, account, choice)) {
                        affordable.add(model.action(observation, choice));
                    }
                }
                return Optional.of(new Ledger(
                        accounts.get(account).room(),
                        here.risk(account, safest),
                        allowances[account],
                        risks,
                        affordable));
            }
        }
        return Optional.empty();
    }

    /** The enabled action whose risk to one bound is the greatest in this order. It draws lots on a tie. */
    int byRisk(int part, Comparator<Double> order, RandomGenerator random) {
        Optional<Ledger> ledger = ledger(part);
        Function<Integer, Double> risk =
                action -> ledger.map(own -> own.risk(action)).orElse(0.0);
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
        ActionRisks here = appraisal;
        if (here == null) {
            return shield.unguarded();
        }
        int choice = choiceOf(action);
        boolean covered = forAll(account ->
                here.risk(account, choice) <= accounts.get(account).room() || here.isHarmless(account, choice));
        List<Backup> backups = covered || choice != here.plan().choice() ? here.of(choice) : here.ofThePlan();
        SortedMap<Integer, Position> next = new TreeMap<>();
        for (int account = 0; account < accounts.size(); account++) {
            boolean harmless = here.isHarmless(account, choice);
            if (step + 1 < model.components().get(accounts.get(account).part()).horizon() && (watchful || !harmless)) {
                passOn(accounts.get(account), backups.get(account), harmless, next);
            }
        }
        return next.isEmpty()
                ? shield.unguarded()
                : new ShieldState(shield, step + 1, List.copyOf(next.values()), watchful);
    }

    private int choiceOf(int action) {
        int choice = 0;
        while (model.action(observation, choice) != action) {
            choice++;
        }
        return choice;
    }

    /** Adds what becomes of an account to the position of each next observation. */
    private void passOn(RiskBudget account, Backup backup, boolean harmless, Map<Integer, Position> next) {
        List<Transition.Branch> branches = backup.transition().branches();
        double[] rooms = new double[branches.size()];
        if (harmless) {
            Arrays.fill(rooms, Double.POSITIVE_INFINITY);
        } else if (backup.value() <= account.room()) {
            rooms = Allocation.rooms(shield, step + 1, backup, account.room());
        }
        Map<Integer, Map<Integer, BigFraction>> masses =
                shield.fractions(account.part()).after(account.masses(), model.action(observation, backup.choice()));
        for (int index = 0; index < rooms.length; index++) {
            SparseBelief belief = branches.get(index).belief();
            int plan = backup.plans().get(index).number();
            if (watchful || rooms[index] < Double.POSITIVE_INFINITY) {
                next.computeIfAbsent(belief.observation(), seen -> new Position(seen, plan, new ArrayList<>()))
                        .accounts()
                        .add(new RiskBudget(
                                account.part(),
                                belief,
                                rooms[index],
                                masses.getOrDefault(belief.observation(), Map.of())));
            }
        }
    }

    long effort() {
        return 800 + (appraisal == null ? 0 : 2 * appraisal.effort());
    }
}
