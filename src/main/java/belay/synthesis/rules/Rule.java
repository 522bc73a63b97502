package belay.synthesis.rules;

import belay.automaton.Word;
import belay.check.product.Occupancy;
import belay.check.product.ProductPomdp;
import belay.pctl.Formula;
import belay.pctl.Objective;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An action that is forbidden. The figures are for a controller that picks evenly among the enabled actions.
 *
 * @param when all of these hold; none if it is always
 * @param strictness the share of those history classes on which it is forbidden, which for an automaton is all
 * @param frequency how often in a run it is forbidden so, on average
 * @param belief by hidden state, the chance to be in it then
 * @param failure the chance that the action would then make the path bad at once
 * @param example for an automaton, a history with the forbidden symbol at its end, of the kind that is likeliest
 * @param ifAllowed the worst case if it were allowed just there, where that is known
 */
public record Rule(
        int action,
        List<Condition> when,
        double strictness,
        double frequency,
        Map<Integer, Double> belief,
        double failure,
        Optional<Word> example,
        Optional<Breach> ifAllowed) {
    /** The worst case of a bound if the last symbol of the example were enabled, with the safest policy after it. */
    public record Breach(Formula bound, BigFraction worstCase) {}

    static Rule of(ProductPomdp product, RuleInduction.Candidate found, List<HistoryClass> classes) {
        int action = found.action();
        Map<Integer, Double> masses = new TreeMap<>();
        found.holds().stream()
                .mapToObj(classes::get)
                .filter(own -> !own.enabled().contains(action))
                .forEach(own -> own.masses().forEach((state, mass) -> masses.merge(state, mass, Double::sum)));
        Objective objective = product.objective();
        double frequency = Occupancy.total(masses);
        Map<Integer, Double> belief = new TreeMap<>();
        double failure = 0;
        for (Map.Entry<Integer, Double> state : masses.entrySet()) {
            double share = frequency == 0 ? 1.0 / masses.size() : state.getValue() / frequency;
            belief.merge(objective.modelState(state.getKey()), share, Double::sum);
            failure += objective.hasCosts() ? 0 : share * product.rounded(state.getKey(), action).cost;
        }
        List<Condition> when = found.conditions().stream()
                .sorted(Comparator.comparing(Condition::measure))
                .toList();
        double strictness = found.errors() == 0 ? 1 : frequency / (frequency + found.errors());
        return new Rule(action, when, strictness, frequency, belief, failure, Optional.empty(), Optional.empty());
    }

    Rule with(Word word, Optional<Breach> breach) {
        return new Rule(action, when, strictness, frequency, belief, failure, Optional.of(word), breach);
    }
}
