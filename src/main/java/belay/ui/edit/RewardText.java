package belay.ui.edit;

import static java.util.stream.Collectors.joining;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.RowKey;
import belay.model.State;
import belay.model.parameter.Evaluator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A state's rewards as one line of text: {@code time = 1, cost[open] = 2*price}. */
public final class RewardText {
    private static final Pattern ONE = Pattern.compile("(?s)\\s*([^\\[=]*[^\\[=\\s])\\s*(?:\\[(.+)]\\s*)?=([^=]*)");

    /** A comma between digits is a decimal comma, one in brackets is part of an action's name, and one in parentheses of an expression. */
    private static final Pattern SEPARATOR = Pattern.compile("(?:;|(?<!\\d),|,(?!\\d))(?![^\\[]*]|[^(]*\\))");

    private RewardText() {}

    public static String write(State state) {
        return state.rewards().keySet().stream()
                .flatMap(name -> state.row(new RowKey(RowKey.Kind.REWARD, name)).entrySet().stream()
                        .map(earned ->
                                name + (earned.getKey().equals(RowKey.ANY_ACTION) ? "" : "[" + earned.getKey() + "]")
                                        + " = " + earned.getValue().written(Rationals::exact)))
                .collect(joining(", "));
    }

    /** The state with these rewards in place of its own. Throws an {@link IllegalArgumentException} with a message for the user. */
    public static State read(String text, State state, Pomdp model) {

        Map<String, Map<String, Amount>> rewards = new LinkedHashMap<>();
        for (String part :
                SEPARATOR.splitAsStream(text).filter(piece -> !piece.isBlank()).toList()) {
            Matcher one = ONE.matcher(part);
            if (!one.matches()) {
                throw new IllegalArgumentException(
                        "write \"" + part.strip() + "\" like time = 1, or for one action like cost[open] = 5");
            }
            String name = one.group(1);
            String action = one.group(2);
            String typed = one.group(3).strip();
            Amount value =
                    new Evaluator(model.constants()).amount(Rows.isNumeral(typed) ? typed.replace(',', '.') : typed);
            if (action != null) {
                NameEdits.requireKnown("action", action, model.actions());
            }
            Map<String, Amount> row = rewards.computeIfAbsent(name, unused -> new LinkedHashMap<>());
            if (!row.isEmpty() && (action == null || row.containsKey(RowKey.ANY_ACTION) || row.containsKey(action))) {
                throw new IllegalArgumentException(
                        "\"" + name + "\" is given twice; give it once, or once for each action");
            }
            row.put(action == null ? RowKey.ANY_ACTION : action, value);
        }
        State changed = state.withRewards(Map.of());
        for (Map.Entry<String, Map<String, Amount>> reward : rewards.entrySet()) {
            changed = changed.withRow(new RowKey(RowKey.Kind.REWARD, reward.getKey()), reward.getValue());
        }
        return changed;
    }
}
