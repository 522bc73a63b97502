package belay.synthesis;

import belay.check.ExactChecker;
import belay.check.FormulaChecker;
import belay.check.Work;
import belay.check.product.ProductPomdp;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.State;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One probability of a model, and the best value when it is lowered a little and the rest of its row grows in
 * proportion. The value comes from checking the changed model.
 *
 * @param action empty for the state's usual observation row
 * @param possible whether the changed model can keep the bound
 */
public record Lever(
        int state,
        boolean isObservation,
        String action,
        String outcome,
        BigFraction from,
        BigFraction to,
        BigFraction achievable,
        boolean possible) {

    /** How far a probability is lowered, unless it is smaller than that. */
    public static final BigFraction STEP = BigFraction.of(1, 20);

    /**
     * Every probability that shares its row with another and can matter within the horizon, nearest to the start first.
     * Nothing is checked yet, so their values are the diagnosis's own.
     */
    public static List<Lever> candidates(Diagnosis diagnosis) {
        Dynamics dynamics = diagnosis.formula().dynamics();
        List<Lever> levers = new ArrayList<>();
        for (int index : undecidedStates(dynamics, diagnosis.objective()).stream()
                .map(diagnosis.objective()::modelState)
                .distinct()
                .toList()) {
            State state = dynamics.model().states().get(index);
            state.next().forEach((action, row) -> levers.addAll(inRow(diagnosis, index, false, action, row)));
            levers.addAll(inRow(diagnosis, index, true, "", state.observe()));
            state.observeAfter().forEach((action, row) -> levers.addAll(inRow(diagnosis, index, true, action, row)));
        }
        return levers;
    }

    private static Set<Integer> undecidedStates(Dynamics dynamics, Objective objective) {
        ProductPomdp product = new ProductPomdp(dynamics, objective, Work::checkpoint);
        Set<Integer> found = new LinkedHashSet<>();
        product.firstObservations()
                .forEach(seen ->
                        product.initial(Objective.Fate.UNDECIDED, seen).forEach(first -> found.add(first.index())));
        for (int step = 1, expanded = 0; step < objective.horizon() && expanded < found.size(); step++) {
            for (int state : found.stream().skip(expanded).toList()) {
                expanded++;
                for (int action = 0; action < product.actionCount(); action++) {
                    product.forEachSuccessor(state, action, (seen, target) -> {
                        if (objective.fate(target) == Objective.Fate.UNDECIDED) {
                            found.add(target);
                        }
                    });
                }
            }
        }
        return found;
    }

    private static List<Lever> inRow(
            Diagnosis diagnosis, int state, boolean isObservation, String action, Map<String, BigFraction> row) {
        BigFraction sum = Rationals.sum(row.values());
        BigFraction best = diagnosis.outlook().achievable();
        List<Lever> levers = new ArrayList<>();
        row.forEach((outcome, from) -> {
            if (from.signum() > 0 && from.compareTo(sum) < 0) {
                BigFraction to = from.compareTo(STEP) > 0 ? from.subtract(STEP) : BigFraction.ZERO;
                levers.add(new Lever(state, isObservation, action, outcome, from, to, best, !diagnosis.isImpossible()));
            }
        });
        return levers;
    }

    /** With the value of the changed model. */
    public Lever checked(Formula formula) {
        Formula changed = Formula.parse(formula.text(), new Dynamics(applyTo(formula.model())));

        ExactChecker checker = FormulaChecker.checkerOf(changed);
        BigFraction badMass = checker.check().safest().guaranteedBadMass();
        BigFraction best = checker.objective().probability(badMass);
        boolean keeps = changed.bound().allows(badMass);
        return new Lever(state, isObservation, action, outcome, from, to, best, keeps);
    }

    /** By how much it improves the best value; negative if it does harm. */
    public BigFraction gain(Diagnosis diagnosis) {
        BigFraction rise = achievable.subtract(diagnosis.outlook().achievable());
        return diagnosis.bound().comparison().isUpperBound() ? rise.negate() : rise;
    }

    public Pomdp applyTo(Pomdp model) {
        List<State> states = new ArrayList<>(model.states());
        State old = states.get(state);
        if (isObservation && action.isEmpty()) {
            states.set(state, old.withObserve(lowered(old.observe())));
        } else {
            Map<String, Map<String, BigFraction>> rows =
                    new LinkedHashMap<>(isObservation ? old.observeAfter() : old.next());
            rows.computeIfPresent(action, (unused, row) -> lowered(row));
            states.set(state, isObservation ? old.withObserveAfter(rows) : old.withNext(rows));
        }
        return model.withStates(states);
    }

    private Map<String, BigFraction> lowered(Map<String, BigFraction> row) {
        BigFraction growth =
                BigFraction.ONE.subtract(to).divide(Rationals.sum(row.values()).subtract(from));
        Map<String, BigFraction> changed = new LinkedHashMap<>(row);
        changed.replaceAll((name, probability) -> name.equals(outcome) ? to : probability.multiply(growth));
        changed.values().removeIf(probability -> probability.signum() == 0);
        return changed;
    }
}
