package belay.ui.edit;

import static java.util.stream.Collectors.joining;

import belay.model.Rationals;
import belay.model.Reward;
import belay.model.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A state's rewards as one line of text: {@code time = 1, cost[open] = 5}. */
public final class RewardText {
    private static final Pattern ONE = Pattern.compile("(?s)\\s*([^\\[=]*[^\\[=\\s])\\s*(?:\\[(.+)]\\s*)?=([^=]*)");

    /** A comma between digits is a decimal comma, and one in brackets is part of an action's name. */
    private static final Pattern SEPARATOR = Pattern.compile("(?:;|(?<!\\d),|,(?!\\d))(?![^\\[]*])");

    private RewardText() {}

    public static String write(Map<String, Reward> rewards) {
        return rewards.entrySet().stream()
                .flatMap(reward -> reward.getValue().byAction().isEmpty()
                        ? Stream.of(reward.getKey() + " = "
                                + Rationals.exact(reward.getValue().always()))
                        : reward.getValue().byAction().entrySet().stream()
                                .map(earned -> reward.getKey() + "[" + earned.getKey() + "] = "
                                        + Rationals.exact(earned.getValue())))
                .collect(joining(", "));
    }

    /** Throws an {@link IllegalArgumentException} with a message for the user. */
    public static Map<String, Reward> read(String text, List<String> actions) {
        Map<String, Reward> rewards = new LinkedHashMap<>();
        for (String part :
                SEPARATOR.splitAsStream(text).filter(piece -> !piece.isBlank()).toList()) {
            Matcher one = ONE.matcher(part);
            if (!one.matches()) {
                throw new IllegalArgumentException(
                        "write \"" + part.strip() + "\" like time = 1, or for one action like cost[open] = 5");
            }
            String name = one.group(1);
            String action = one.group(2);
            BigFraction value = Rationals.parse(one.group(3).strip().replace(',', '.'));
            if (action != null && !actions.contains(action)) {
                throw new IllegalArgumentException(
                        "there is no action \"" + action + "\"" + Spelling.hint(action, actions));
            }
            Reward earlier = rewards.get(name);
            if (earlier != null
                    && (action == null
                            || earlier.byAction().isEmpty()
                            || earlier.byAction().containsKey(action))) {
                throw new IllegalArgumentException(
                        "\"" + name + "\" is given twice; give it once, or once for each action");
            }
            rewards.put(
                    name,
                    action == null
                            ? Reward.of(value)
                            : Reward.of(Rows.with(earlier == null ? Map.of() : earlier.byAction(), action, value)));
        }
        return rewards;
    }
}
