package belay.diagram.chart;

import belay.model.Pomdp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How the user wants a model's map. It is guessed for a model that lacks one of the variables.
 *
 * @param up empty for a map of one row
 * @param labels whether each label, or each further pair of coordinates, is shown, where the user has said so
 */
public record MapChoice(String across, String up, Map<String, Boolean> labels) {
    public static final MapChoice GUESSED = new MapChoice("", "", Map.of());
    /** The parts of two names that make them a pair, as in {@code ax} and {@code ay}. */
    private static final List<List<String>> PAIRS = List.of(
            List.of("x", "y"),
            List.of("X", "Y"),
            List.of("column", "row"),
            List.of("col", "row"),
            List.of("Col", "Row"),
            List.of("lon", "lat"));

    /** The pairs of these names that look like coordinates. A plain x and y come first, and the rest in the order given. */
    static List<MapChoice> coordinates(Collection<String> names) {
        List<MapChoice> found = new ArrayList<>();
        for (String name : names) {
            for (List<String> pair : PAIRS) {
                for (int at = name.indexOf(pair.get(0)); at >= 0; at = name.indexOf(pair.get(0), at + 1)) {
                    String partner = name.substring(0, at)
                            + pair.get(1)
                            + name.substring(at + pair.get(0).length());
                    if (names.contains(partner)) {
                        found.add(name.equals(pair.get(0)) ? 0 : found.size(), new MapChoice(name, partner, Map.of()));
                    }
                }
            }
        }
        return found;
    }

    /** Whether a model's variables have names that call for a map. It reads only the first state. */
    public static boolean suits(Pomdp model) {
        return model.states().stream()
                .limit(1)
                .anyMatch(state -> !coordinates(state.values().keySet()).isEmpty());
    }

    /** Whether a model has variables at all. It reads only the first state. */
    public static boolean isPossible(Pomdp model) {
        return model.states().stream()
                .limit(1)
                .anyMatch(state -> !state.values().isEmpty());
    }

    /** Choosing the variable of the other side swaps the two. */
    public MapChoice withAcross(String name) {
        return new MapChoice(name, name.equals(up) ? across : up, labels);
    }

    public MapChoice withUp(String name) {
        return name.equals(across) && up.isEmpty()
                ? this
                : new MapChoice(name.equals(across) ? up : across, name, labels);
    }

    public MapChoice withLabel(String label, boolean shown) {
        Map<String, Boolean> changed = new HashMap<>(labels);
        changed.put(label, shown);
        return new MapChoice(across, up, changed);
    }
}
