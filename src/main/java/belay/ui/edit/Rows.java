package belay.ui.edit;

import belay.model.Rationals;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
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

    /** A probability of 0 is left out. */
    public static Map<String, BigFraction> set(Map<String, BigFraction> row, String outcome, BigFraction probability) {
        return probability.signum() == 0 ? without(row, Set.of(outcome)) : with(row, outcome, probability);
    }

    /** An empty row is left out. */
    static Map<String, Map<String, BigFraction>> change(
            Map<String, Map<String, BigFraction>> rows, String key, UnaryOperator<Map<String, BigFraction>> change) {
        Map<String, BigFraction> row = change.apply(rows.getOrDefault(key, Map.of()));
        return row.isEmpty() ? without(rows, Set.of(key)) : with(rows, key, row);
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
                throw new IllegalArgumentException("a row names \"" + name + "\" already; mend that first");
            }
        });
        return copy;
    }

    /** What is missing to 1; negative if the row has too much. */
    public static BigFraction rest(Map<String, BigFraction> row) {
        return BigFraction.ONE.subtract(Rationals.sum(row.values()));
    }

    /** With what is missing shared evenly among these outcomes. */
    public static Map<String, BigFraction> filled(Map<String, BigFraction> row, List<String> outcomes) {
        Map<String, BigFraction> copy = new LinkedHashMap<>(row);
        outcomes.forEach(outcome -> copy.merge(outcome, rest(row).divide(outcomes.size()), BigFraction::add));
        return copy;
    }

    public static Map<String, BigFraction> normalised(Map<String, BigFraction> row) {
        BigFraction sum = Rationals.sum(row.values());
        Map<String, BigFraction> copy = new LinkedHashMap<>(row);
        copy.replaceAll((outcome, probability) -> probability.divide(sum));
        return copy;
    }

    /** A typed probability, where nothing means 0. */
    public static BigFraction typed(String text) {
        return text.isBlank() ? BigFraction.ZERO : Rationals.parseProbability(text);
    }
}
