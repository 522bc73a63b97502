package belay.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Immutable copies that, unlike {@link Map#copyOf}, keep the order of their keys. */
final class OrderedMaps {
    private OrderedMaps() {}

    static <K, V> Map<K, V> copy(Map<K, V> map) {
        return copy(map, UnaryOperator.identity());
    }

    static <K, V> Map<K, V> copy(Map<K, V> map, UnaryOperator<V> copyValue) {
        if (map.isEmpty()) {
            return Map.of();
        }
        if (map.size() == 1) {
            // Most rows of a large model have one entry, which this holds in a sixth of the memory.
            Map.Entry<K, V> only = map.entrySet().iterator().next();
            return Collections.singletonMap(only.getKey(), copyValue.apply(only.getValue()));
        }
        Map<K, V> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(key, copyValue.apply(value)));
        return Collections.unmodifiableMap(copy);
    }
}
