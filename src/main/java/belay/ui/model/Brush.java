package belay.ui.model;

import belay.diagram.chart.MapSign;
import belay.diagram.chart.Mark;
import belay.model.GridCell;
import belay.model.MapFeatures.Feature;
import belay.model.MapFeatures.Sight;
import belay.model.ModelSource.Grid;
import belay.model.ModelSource.Terrain;
import belay.model.parameter.GridWorld;
import belay.model.parameter.Painting;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** What can be painted on a map. */
enum Brush {
    WALL("Wall", "A move into it stays in place.", "Only the sensor “Walls around” feels it."),
    HAZARD("Hazard", "It ends the run, with the label \"hazard\".", "Only the sensor “Hazard near” warns of it."),
    GOAL("Goal", "It ends the run, with the label \"goal\".", "The robot is not told when it is there."),
    START("Start", "Of several starts, one is drawn evenly.", "The robot is not told which."),
    KEY("Key", "The robot takes it by stepping on it. The label \"key\" holds from then on.", Feature.KEY),
    DOOR("Door", "It is a wall until the robot has the key.", "The sensor “Walls around” feels it while it is locked."),
    CHARGER(
            "Charger",
            "It fills the battery, which each move drains. The run ends when that is \"empty\".",
            Feature.BATTERY),
    PATROL(
            "Patrol",
            "Drag its path. It walks there and back, or round a closed path, and waits with the chance pause. Meeting it is a \"hazard\".",
            Feature.PATROL),
    LABEL("Label", "A name for some cells, to use in formulas.", Feature.LABELS),
    FLOOR("Floor", "It clears a cell, as the right button does.", "A move slips to each side with slip/2.");

    final String title;
    final String effect;
    /** What the robot observes of it, if there is no choice. */
    final String observed;

    final Optional<Feature> feature;

    Brush(String title, String effect, String observed) {
        this.title = title;
        this.effect = effect;
        this.observed = observed;
        feature = Optional.empty();
    }

    Brush(String title, String effect, Feature feature) {
        this.title = title;
        this.effect = effect;
        observed = "";
        this.feature = Optional.of(feature);
    }

    static String observed(Feature feature, Sight sight) {
        if (sight == Sight.NONE) {
            return "Nothing of it";
        }
        return switch (feature) {
            case KEY -> "Whether it has the key";
            case BATTERY -> sight == Sight.EXACT ? "The battery's level" : "When a third or less is left";
            case PATROL ->
                sight == Sight.EXACT ? "Its place and direction" : "When it is within " + GridWorld.NEAR + " cells";
            case LABELS -> "When it is on a label";
        };
    }

    List<Mark> swatch(double side) {
        return this == PATROL
                ? MapSign.patrolSwatch(side)
                : (this == LABEL ? MapSign.ofLabel(title, 0) : MapSign.of(terrain())).swatch(side);
    }

    private Terrain terrain() {
        return Terrain.valueOf(name());
    }

    /** What a stroke does to its first cell, and to each further one. */
    record Stroke(BiFunction<Grid, GridCell, Grid> first, BiFunction<Grid, GridCell, Grid> next) {
        static Stroke of(BiFunction<Grid, GridCell, Grid> each) {
            return new Stroke(each, each);
        }
    }

    /** A stroke that begins on what it paints erases that. */
    Stroke strokeFrom(Grid map, GridCell start, String label) {
        return switch (this) {
            case FLOOR -> Stroke.of(Painting::cleared);
            case PATROL ->
                Painting.withoutPatrolsAt(map, start).equals(map)
                        ? new Stroke(
                                (old, cell) -> old.with(features -> features.withPatrol(List.of(cell))),
                                Painting::patrolLedTo)
                        : new Stroke(Painting::withoutPatrolsAt, (old, cell) -> old);
            case LABEL -> {
                boolean on =
                        !map.features().labels().getOrDefault(label, List.of()).contains(start);
                yield new Stroke(
                        (old, cell) -> Painting.labelled(old, cell, label, on),
                        (old, cell) -> old.at(cell) == Terrain.WALL ? old : Painting.labelled(old, cell, label, on));
            }
            default -> {
                Terrain terrain = map.at(start) == terrain() ? Terrain.FLOOR : terrain();
                yield Stroke.of((old, cell) -> Painting.painted(old, cell, terrain));
            }
        };
    }
}
