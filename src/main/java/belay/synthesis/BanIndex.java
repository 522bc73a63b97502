package belay.synthesis;

import belay.check.Belief;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Bans filed by the belief that they name, so that a string is tried against few of the hundreds in a long run. */
final class BanIndex {
    private final Map<Belief, List<Ban>> byBelief = new HashMap<>();
    private final List<Ban> others = new ArrayList<>();

    BanIndex(List<Ban> bans) {
        for (Ban ban : bans) {
            if (ban instanceof Ban.Twins twins) {
                byBelief.computeIfAbsent(twins.belief(), unused -> new ArrayList<>())
                        .add(ban);
            } else {
                others.add(ban);
            }
        }
    }

    boolean covers(History history) {
        return anyCovers(byBelief.getOrDefault(history.account(0).belief(), List.of()), history)
                || anyCovers(others, history);
    }

    private static boolean anyCovers(List<Ban> bans, History history) {
        return !bans.isEmpty() && bans.stream().anyMatch(history::isCoveredBy);
    }
}
