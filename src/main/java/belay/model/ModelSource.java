package belay.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a model's states were generated from, and can be generated from again. */
public sealed interface ModelSource {
    /**
     * A map, from its top row down. It is kept even if the states are then edited by hand.
     *
     * @param rows of equal length, with a {@linkplain Terrain#sign sign} for each cell
     */
    record Grid(List<String> rows, Sensor sensor) implements ModelSource {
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
        }

        public int width() {
            return rows.get(0).length();
        }

        public int height() {
            return rows.size();
        }

        /** With y counted from the bottom. Outside the map there is wall. */
        public Terrain at(int x, int y) {
            return x < 0 || y < 0 || x >= width() || y >= height()
                    ? Terrain.WALL
                    : Terrain.of(rows.get(height() - 1 - y).charAt(x));
        }
    }

    /** What a cell of a map is. */
    enum Terrain {
        FLOOR('.'),
        WALL('#'),
        HAZARD('H'),
        GOAL('G'),
        START('S');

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
            throw new IllegalArgumentException("a map has no sign '" + sign
                    + "'; it has . for floor, # for wall, H for hazard, G for goal and S for start");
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
