package belay.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * What one state earns of one reward, at each step that is taken from it. It may be negative.
 *
 * @param always under any action; it is 0 if {@code byAction} is used
 * @param byAction an action that is left out earns 0
 */
public record Reward(BigFraction always, Map<String, BigFraction> byAction) {
    /** Of a state that does not mention the reward. */
    public static final Reward NONE = of(BigFraction.ZERO);

    public Reward {
        byAction = OrderedMaps.copy(byAction);
    }

    public static Reward of(BigFraction always) {
        return new Reward(always, Map.of());
    }

    public static Reward of(Map<String, BigFraction> byAction) {
        return new Reward(BigFraction.ZERO, byAction);
    }

    /** From a {@link #row}. */
    static Reward ofRow(Map<String, BigFraction> row) {
        return row.containsKey(RowKey.ANY_ACTION) ? of(row.get(RowKey.ANY_ACTION)) : of(row);
    }

    Map<String, BigFraction> row() {
        return byAction.isEmpty() ? Map.of(RowKey.ANY_ACTION, always) : byAction;
    }

    /** The shortest way to write what all of a state's actions earn. Nothing if that is 0 throughout. */
    public static Optional<Reward> shortest(Map<String, BigFraction> everyAction) {
        Map<String, BigFraction> earning = Rationals.nonZero(everyAction);
        List<BigFraction> values = everyAction.values().stream().distinct().toList();
        return earning.isEmpty() ? Optional.empty() : Optional.of(values.size() == 1 ? of(values.get(0)) : of(earning));
    }

    /** The name that Storm gives to a reward that has none, by its position from 0. */
    public static String stormName(int position) {
        return "rew" + position;
    }

    /**
     * The reward that a formula means by a name. One with no name in its file is called "reward", "reward_2", … or
     * by its {@link #stormName}, depending on the format. It answers to both, so that converting a model breaks no formula.
     */
    public static Optional<String> called(String name, List<String> rewards) {
        if (rewards.contains(name)) {
            return Optional.of(name);
        }
        int unnamed = 0;
        for (int position = 0; position < rewards.size(); position++) {
            String own = rewards.get(position);
            if (own.equals(stormName(position)) || own.matches("reward(_\\d+)?")) {
                List<String> aliases = ++unnamed == 1 ? List.of("reward", "") : List.of("reward_" + unnamed);
                if (name.equals(stormName(position)) || aliases.contains(name)) {
                    return Optional.of(own);
                }
            }
        }
        return Optional.empty();
    }

    /** What to say of a {@linkplain Pomdp#faultyRewards faulty} reward. */
    public static String refusal(String name, String cause) {
        return "the reward \"" + name + "\" cannot be used, because of " + cause;
    }

    public BigFraction under(String action) {
        return byAction.getOrDefault(action, always);
    }
}
