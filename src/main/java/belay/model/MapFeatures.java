package belay.model;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a map has beside its terrain and its sensor. Each refusal is an {@link IllegalArgumentException} for the user.
 *
 * @param battery how many moves a full battery lasts. Only a map with a charger has one
 * @param labels the user's own, each with its cells
 * @param sights only those that differ from their feature's default
 */
public record MapFeatures(
        int battery, List<Patrol> patrols, Map<String, List<GridCell>> labels, Map<Feature, Sight> sights) {
    public static final int LARGEST_BATTERY = 1000;
    public static final int MOST_PATROLS = 3;
    /** The labels that a map gives by itself, and those that the PRISM language keeps for itself. */
    private static final Set<String> RESERVED =
            Set.of("hazard", "goal", "key", "door", "charger", "empty", "caught", "init", "deadlock", "true", "false");

    public static final MapFeatures NONE = new MapFeatures(12, List.of(), Map.of(), Map.of());

    /** How much the robot observes of a feature. */
    public enum Sight {
        EXACT,
        ROUGH,
        NONE
    }

    /** What the robot may observe beside its sensor's reading. */
    public enum Feature {
        KEY(Sight.EXACT, Sight.NONE),
        BATTERY(Sight.ROUGH, Sight.EXACT, Sight.NONE),
        PATROL(Sight.ROUGH, Sight.EXACT, Sight.NONE),
        LABELS(Sight.EXACT, Sight.NONE);

        private final ImmutableList<Sight> sights;

        Feature(Sight... sights) {
            this.sights = ImmutableList.copyOf(sights);
        }

        /** Those that it can have, the default first. */
        public List<Sight> sights() {
            return sights;
        }
    }

    /** A patrol walks its path there and back, or round and round if the path ends where it begins. */
    public record Patrol(List<GridCell> path) {
        public static final int LONGEST = 80;

        public Patrol {
            path = List.copyOf(path);
            if (path.isEmpty() || path.size() > LONGEST) {
                throw new IllegalArgumentException("a patrol's path has 1 to " + LONGEST + " cells");
            }
            for (int index = 1; index < path.size(); index++) {
                if (path.get(index).distance(path.get(index - 1)) != 1) {
                    throw new IllegalArgumentException("a patrol cannot go from " + path.get(index - 1) + " to "
                            + path.get(index) + " in one step");
                }
            }
        }

        /** Its cell at each step, until it is back at the first. */
        public List<GridCell> round() {
            int last = path.size() - 1;
            int steps = last == 0 ? 1 : path.get(last).equals(path.get(0)) ? last : 2 * last;
            return IntStream.range(0, steps)
                    .mapToObj(step -> path.get(step <= last ? step : 2 * last - step))
                    .toList();
        }
    }

    public MapFeatures {
        if (battery < 1 || battery > LARGEST_BATTERY) {
            throw new IllegalArgumentException("a battery lasts 1 to " + LARGEST_BATTERY + " moves");
        }
        if (patrols.size() > MOST_PATROLS) {
            throw new IllegalArgumentException("a map has at most " + MOST_PATROLS + " patrols");
        }
        labels.keySet().forEach(MapFeatures::requireLabelName);
        patrols = List.copyOf(patrols);
        labels = OrderedMaps.copy(labels, cells -> List.copyOf(new TreeSet<>(cells)));
        Map<Feature, Sight> unusual = new TreeMap<>(sights);
        unusual.entrySet().removeIf(entry -> entry.getKey().sights().get(0) == entry.getValue());
        sights = OrderedMaps.copy(unusual);
    }

    public static void requireLabelName(String name) {
        if (!name.matches("[a-z]\\w*")) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name a label; begin with a small letter, and use letters, digits and _");
        }
        if (RESERVED.contains(name) || name.matches("sees_.*|c\\d+_\\d+.*")) {
            throw new IllegalArgumentException("\"" + name + "\" has a meaning on a map already; choose another name");
        }
    }

    public Sight sight(Feature feature) {
        return sights.getOrDefault(feature, feature.sights().get(0));
    }

    public MapFeatures withBattery(int moves) {
        return new MapFeatures(moves, patrols, labels, sights);
    }

    public MapFeatures withPatrols(List<Patrol> changed) {
        return new MapFeatures(battery, changed, labels, sights);
    }

    public MapFeatures withPatrol(List<GridCell> path) {
        return withPatrols(
                Stream.concat(patrols.stream(), Stream.of(new Patrol(path))).toList());
    }

    public MapFeatures withLabel(String name, List<GridCell> cells) {
        Map<String, List<GridCell>> changed = new LinkedHashMap<>(labels);
        changed.put(name, cells);
        return withLabels(changed);
    }

    public MapFeatures withLabels(Map<String, List<GridCell>> changed) {
        return new MapFeatures(battery, patrols, changed, sights);
    }

    public MapFeatures withSight(Feature feature, Sight sight) {
        Map<Feature, Sight> changed = new TreeMap<>(sights);
        changed.put(feature, sight);
        return new MapFeatures(battery, patrols, labels, changed);
    }

    /** The same by their {@linkplain #written names}. */
    public MapFeatures withSight(String feature, String sight) {
        Feature named = named(feature, List.of(Feature.values()), "a feature of a map");
        return withSight(named, named(sight, named.sights(), "a way to observe the " + feature));
    }

    /** The name of a feature or a sight in files and in the library. */
    public static String written(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }

    private static <T extends Enum<T>> T named(String name, List<T> choices, String what) {
        List<String> names = choices.stream().map(MapFeatures::written).toList();
        if (!names.contains(name)) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is not " + what + "; there are: " + String.join(", ", names));
        }
        return choices.get(names.indexOf(name));
    }

    /** Refuses what does not fit on a map, whose terrain is wall outside it. */
    void requireRoom(Function<GridCell, ModelSource.Terrain> terrain) {
        for (Patrol patrol : patrols) {
            requireOpen(patrol.path(), terrain, "a patrol's path");
            if (terrain.apply(patrol.path().get(0)) == ModelSource.Terrain.START) {
                throw new IllegalArgumentException("a patrol and the robot cannot both start at "
                        + patrol.path().get(0));
            }
        }
        labels.forEach((name, cells) -> requireOpen(cells, terrain, "the label \"" + name + "\""));
    }

    private static void requireOpen(
            List<GridCell> cells, Function<GridCell, ModelSource.Terrain> terrain, String what) {
        for (GridCell cell : cells) {
            if (terrain.apply(cell) == ModelSource.Terrain.WALL) {
                throw new IllegalArgumentException(what + " would be in a wall or off the map at " + cell);
            }
        }
    }
}
