package belay.model;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Maps made from others, in the same order. A {@code copy} is immutable, and the rest are the caller's to change. */
public final class OrderedMaps {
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
        return Collections.unmodifiableMap(mapValues(map, (key, value) -> copyValue.apply(value)));
    }

    public static <K, V, W> Map<K, W> mapValues(Map<K, V> map, BiFunction<K, V, W> change) {
        Map<K, W> changed = new LinkedHashMap<>();
        map.forEach((key, value) -> changed.put(key, change.apply(key, value)));
        return changed;
    }

    public static <K, L, V> Map<L, V> mapKeys(Map<K, V> map, Function<K, L> change) {
        Map<L, V> changed = new LinkedHashMap<>();
        map.forEach((key, value) -> changed.put(change.apply(key), value));
        return changed;
    }

    public static <K, V> Map<K, V> ofKeys(Collection<K> keys, Function<K, V> value) {
        Map<K, V> map = new LinkedHashMap<>();
        keys.forEach(key -> map.put(key, value.apply(key)));
        return map;
    }
}
