package belay.ui.edit;

import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.parameter.Evaluator;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Changed copies of ordered maps, and of the rows of probabilities among them. */
public final class Rows {
    private Rows() {}

    public static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return copy;
    }

    public static <V> Map<String, V> without(Map<String, V> map, Collection<String> keys) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.keySet().removeIf(keys::contains);
        return copy;
    }

    /** A plain probability of 0 is left out. */
    public static Map<String, Amount> set(Map<String, Amount> row, String outcome, Amount probability) {
        return probability.isPlain() && probability.value().signum() == 0
                ? without(row, Set.of(outcome))
                : with(row, outcome, probability);
    }

    /** A row that the change empties is left out. */
    static Map<String, Map<String, BigFraction>> changeAll(
            Map<String, Map<String, BigFraction>> rows, UnaryOperator<Map<String, BigFraction>> change) {
        Map<String, Map<String, BigFraction>> copy = new LinkedHashMap<>();
        rows.forEach((key, row) -> {
            Map<String, BigFraction> changed = change.apply(row);
            if (!changed.isEmpty() || row.isEmpty()) {
                copy.put(key, changed);
            }
        });
        return copy;
    }

    static <V> Map<String, V> renamed(Map<String, V> map, Map<String, String> names) {
        Map<String, V> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            String name = names.getOrDefault(key, key);
            if (copy.put(name, value) != null) {
                throw new IllegalArgumentException("a row names \"" + name + "\" already; fix that first");
            }
        });
        return copy;
    }

    public static BigFraction sum(Map<String, Amount> row) {
        return Rationals.sum(Amount.values(row).values());
    }

    /** What is missing to 1; negative if the row has too much. It stays so whatever the constants of the row's expressions are. */
    public static Amount rest(Map<String, Amount> row) {
        BigFraction plain = BigFraction.ONE.subtract(Rationals.sum(
                row.values().stream().filter(Amount::isPlain).map(Amount::value).toList()));
        String others = row.values().stream()
                .filter(amount -> !amount.isPlain())
                .map(amount -> "-" + factor(amount))
                .collect(Collectors.joining());
        return new Amount(
                BigFraction.ONE.subtract(sum(row)),
                others.isEmpty() ? "" : (Rationals.exact(plain) + others).replaceFirst("^1-\\(1 ?- ?(\\w+)\\)$", "$1"));
    }

    private static String factor(Amount amount) {
        String text = amount.written(Rationals::exact);
        return text.matches("[\\w.]+") ? text : "(" + text + ")";
    }

    /** With what is missing shared evenly among these outcomes. */
    public static Map<String, Amount> filled(Map<String, Amount> row, List<String> outcomes) {
        if (outcomes.size() == 1) {
            return with(row, outcomes.get(0), rest(without(row, outcomes)));
        }
        Amount rest = rest(row);
        Amount share = new Amount(
                rest.value().divide(outcomes.size()), rest.isPlain() ? "" : factor(rest) + "/" + outcomes.size());
        Map<String, Amount> copy = new LinkedHashMap<>(row);
        outcomes.forEach(outcome -> copy.merge(outcome, share, (own, added) -> {
            String sum = own.isPlain() && added.isPlain() ? "" : factor(own) + "+" + factor(added);
            return new Amount(own.value().add(added.value()), sum);
        }));
        return copy;
    }

    public static Map<String, Amount> normalised(Map<String, Amount> row) {
        BigFraction sum = sum(row);
        String divisor = row.values().stream().allMatch(Amount::isPlain)
                ? ""
                : row.values().stream().map(Rows::factor).collect(Collectors.joining("+", "/(", ")"));
        Map<String, Amount> copy = new LinkedHashMap<>(row);
        copy.replaceAll((outcome, amount) ->
                new Amount(amount.value().divide(sum), divisor.isEmpty() ? "" : factor(amount) + divisor));
        return copy;
    }

    /** Whether a text is written like a number, with a decimal comma or a percent sign perhaps. */
    static boolean isNumeral(String text) {
        return text.matches("[\\s\\p{Z}]*[-+]?[\\d.,]+([eE][-+]?\\d+)?( ?/ ?[\\d.,]+)?[\\s\\p{Z}]*%?[\\s\\p{Z}]*");
    }

    /** A typed probability or expression, where nothing means 0. */
    public static Amount typed(String text, Pomdp model) {
        if (text.isBlank() || isNumeral(text)) {
            return text.isBlank() ? Amount.ZERO : Amount.of(Rationals.parseProbability(text));
        }
        Amount amount = new Evaluator(model.constants()).amount(text.strip());
        if (amount.value().signum() < 0 || amount.value().compareTo(BigFraction.ONE) > 0) {
            throw new IllegalArgumentException("\"" + text.strip() + "\" is " + Rationals.exact(amount.value())
                    + ", which is not between 0 and 1");
        }
        return amount;
    }
}
