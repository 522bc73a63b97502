package belay.io.explicit;

import belay.model.Amount;
import belay.model.Chance;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.RowKey;
import belay.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** The numbers of one choice of a split model, as expressions over the constants. It is gathered beside the numbers themselves. */
final class Expressions {
    private final Pomdp model;
    private final String action;
    private final Map<Integer, List<List<Amount>>> chances = new HashMap<>();
    private final Map<String, List<List<Amount>>> rewards = new HashMap<>();

    Expressions(Pomdp model, String action) {
        this.model = model;
        this.action = action;
    }

    static boolean areIn(Pomdp model) {
        return !model.startExpressions().isEmpty()
                || model.states().stream()
                        .anyMatch(state -> !state.expressions().isEmpty());
    }

    /** Adds one way to a target: from a source, to a state, seeing an observation. */
    void addWay(int target, Amount weight, State source, Chance to, Chance seen) {
        State next = model.states().get(to.index());
        RowKey observe = next.observeAfter().containsKey(action)
                ? new RowKey(RowKey.Kind.OBSERVE_AFTER, action)
                : RowKey.OBSERVE;
        Amount move = amount(source, new RowKey(RowKey.Kind.NEXT, action), next.name(), to.probability());
        Amount sight = amount(next, observe, model.observations().get(seen.index()), seen.probability());
        chances.computeIfAbsent(target, unused -> new ArrayList<>()).add(List.of(weight, move, sight));
    }

    void addRewards(Amount weight, State source) {
        source.rewards().forEach((name, reward) -> {
            String outcome = reward.byAction().isEmpty() ? RowKey.ANY_ACTION : action;
            Amount earned = amount(source, new RowKey(RowKey.Kind.REWARD, name), outcome, reward.under(action));
            rewards.computeIfAbsent(name, unused -> new ArrayList<>()).add(List.of(weight, earned));
        });
    }

    private static Amount amount(State state, RowKey row, String outcome, BigFraction value) {
        return new Amount(value, state.expressions().getOrDefault(row, Map.of()).getOrDefault(outcome, ""));
    }

    ExplicitState.Written written() {
        return new ExplicitState.Written(sums(chances), sums(rewards));
    }

    /** Those that are plain numbers are left out. */
    private static <K> Map<K, String> sums(Map<K, List<List<Amount>>> products) {
        Map<K, String> sums = new HashMap<>();
        products.forEach((key, terms) -> {
            if (!terms.stream().flatMap(List::stream).allMatch(Amount::isPlain)) {
                String sum = terms.stream().map(Expressions::product).collect(Collectors.joining(" + "));
                sums.put(key, terms.size() > 1 ? "(" + sum + ")" : sum);
            }
        });
        return sums;
    }

    private static String product(List<Amount> factors) {
        return factors.stream()
                .filter(factor -> !factor.equals(Amount.of(BigFraction.ONE)))
                .map(factor -> factor.written(Rationals::exact))
                .map(text -> text.matches("[\\w.]+") ? text : "(" + text + ")")
                .reduce((left, right) -> left + "*" + right)
                .orElse("1");
    }
}
