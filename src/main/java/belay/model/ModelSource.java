package belay.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a model's states were generated from, and can be generated from again. */
public sealed interface ModelSource {
    /**
     * A map, from its top row down. It is kept even if the states are then edited by hand.
     *
     * @param rows of equal length, with a {@linkplain Terrain#sign sign} for each cell
     */
    record Grid(List<String> rows, Sensor sensor, MapFeatures features) implements ModelSource {
        public static final int LONGEST_SIDE = 40;

        public Grid {
            rows = List.copyOf(rows);
            int width = rows.isEmpty() ? 0 : rows.get(0).length();
            if (width < 1
                    || Math.max(width, rows.size()) > LONGEST_SIDE
                    || rows.stream().anyMatch(row -> row.length() != width)) {
                throw new IllegalArgumentException(
                        "a map has 1 to " + LONGEST_SIDE + " rows, all of one length from 1 to " + LONGEST_SIDE);
            }
            rows.forEach(row -> row.chars().forEach(sign -> Terrain.of((char) sign)));
            List<String> signs = rows;
            features.requireRoom(cell -> at(signs, cell));
        }

        public Grid(List<String> rows, Sensor sensor) {
            this(rows, sensor, MapFeatures.NONE);
        }

        public Grid with(UnaryOperator<MapFeatures> change) {
            return new Grid(rows, sensor, change.apply(features));
        }

        public int width() {
            return rows.get(0).length();
        }

        public int height() {
            return rows.size();
        }

        /** Outside the map there is wall. */
        public Terrain at(GridCell cell) {
            return at(rows, cell);
        }

        private static Terrain at(List<String> rows, GridCell cell) {
            return cell.isWithin(rows.get(0).length(), rows.size())
                    ? Terrain.of(rows.get(rows.size() - 1 - cell.y()).charAt(cell.x()))
                    : Terrain.WALL;
        }

        public List<GridCell> cells() {
            return GridCell.all(width(), height());
        }

        public List<GridCell> cellsOf(Terrain terrain) {
            return cells().stream().filter(cell -> at(cell) == terrain).toList();
        }

        public boolean has(Terrain terrain) {
            return rows.stream().anyMatch(row -> row.indexOf(terrain.sign()) >= 0);
        }
    }

    /** What a cell of a map is. */
    enum Terrain {
        FLOOR('.'),
        WALL('#'),
        HAZARD('H'),
        GOAL('G'),
        START('S'),
        KEY('K'),
        DOOR('D'),
        CHARGER('C');

        private final char sign;

        Terrain(char sign) {
            this.sign = sign;
        }

        public char sign() {
            return sign;
        }

        static Terrain of(char sign) {
            for (Terrain terrain : values()) {
                if (terrain.sign == sign) {
                    return terrain;
                }
            }
            throw new IllegalArgumentException(
                    "a map has no sign '" + sign
                            + "'; it has . for floor, # for wall, H for hazard, G for goal, S for start, K for key, D for door and C for charger");
        }
    }

    /** What the robot on a map observes. */
    enum Sensor {
        WALLS,
        HAZARD,
        POSITION,
        NONE;

        /** Throws an {@link IllegalArgumentException} with a message for the user. */
        public static Sensor named(String name) {
            return Stream.of(values())
                    .filter(sensor -> sensor.written().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "there is no sensor \"" + name + "\"; there are walls, hazard, position and none"));
        }

        public String written() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * A text in the PRISM language. It is dropped as soon as the model's behaviour is edited by hand.
     *
     * @param free the constants that can be set: those that it leaves open or gives as plain values
     * @param whole those of type int
     * @param verified whether it is known to give the model. One that was saved in a file is not
     */
    record Prism(String text, List<String> free, List<String> whole, boolean verified) implements ModelSource {
        public Prism {
            free = List.copyOf(free);
            whole = List.copyOf(whole);
        }

        /** Ignores {@code verified}, so that a model equals its saved copy. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Prism prism
                    && text.equals(prism.text)
                    && free.equals(prism.free)
                    && whole.equals(prism.whole);
        }

        @Override
        public int hashCode() {
            return Objects.hash(text, free, whole);
        }
    }
}
