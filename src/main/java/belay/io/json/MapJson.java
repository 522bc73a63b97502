package belay.io.json;

import belay.model.GridCell;
import belay.model.MapFeatures;
import belay.model.ModelSource;
import belay.model.Rationals;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads and writes the {@code map} of a model. What a map does not use is not written. */
final class MapJson {
    private MapJson() {}

    static ModelSource.Grid read(Json json) {
        json.allowOnly("sensor", "rows", "battery", "patrols", "labels", "observe");
        MapFeatures features = MapFeatures.NONE;
        for (Json battery : json.optional("battery").stream().toList()) {
            features = changed(features, battery, old -> old.withBattery(whole(battery)));
        }
        for (Json path : json.optional("patrols").map(Json::items).orElse(List.of())) {
            features = changed(features, path, old -> old.withPatrol(path.list(MapJson::cell)));
        }
        for (Map.Entry<String, Json> label : members(json, "labels")) {
            features = changed(
                    features,
                    label.getValue(),
                    old -> old.withLabel(label.getKey(), label.getValue().list(MapJson::cell)));
        }
        for (Map.Entry<String, Json> sight : members(json, "observe")) {
            features = changed(
                    features,
                    sight.getValue(),
                    old -> old.withSight(sight.getKey(), sight.getValue().string()));
        }
        List<String> rows = json.get("rows").strings();
        MapFeatures all = features;
        return json.locating(() -> new ModelSource.Grid(rows, ModelSource.Sensor.named(json.string("sensor")), all));
    }

    private static MapFeatures changed(MapFeatures features, Json blamed, UnaryOperator<MapFeatures> change) {
        return blamed.locating(() -> change.apply(features));
    }

    private static Set<Map.Entry<String, Json>> members(Json owner, String key) {
        return owner.optional(key)
                .map(found -> found.map(Function.<Json>identity()))
                .orElse(Map.of())
                .entrySet();
    }

    private static int whole(Json json) {
        BigFraction number = json.number();
        json.require(
                Rationals.isWhole(number) && Math.abs(number.doubleValue()) < 1e6,
                "a whole number below a million is needed here");
        return number.intValue();
    }

    private static GridCell cell(Json json) {
        List<Integer> coordinates = json.list(MapJson::whole);
        json.require(coordinates.size() == 2, "a cell is two whole numbers [x, y]");
        return new GridCell(coordinates.get(0), coordinates.get(1));
    }

    static String write(ModelSource.Grid map) {
        MapFeatures features = map.features();
        JsonObject json = new JsonObject()
                .text("sensor", map.sensor().written())
                .put("rows", JsonOutput.lines(map.rows(), JsonOutput::string));
        if (map.has(ModelSource.Terrain.CHARGER) || features.battery() != MapFeatures.NONE.battery()) {
            json.put("battery", String.valueOf(features.battery()));
        }
        JsonObject sights = new JsonObject();
        features.sights()
                .forEach((feature, sight) -> sights.text(MapFeatures.written(feature), MapFeatures.written(sight)));
        return json.putUnlessEmpty("patrols", JsonOutput.list(features.patrols(), patrol -> cells(patrol.path())))
                .putUnlessEmpty("labels", JsonObject.of(features.labels(), MapJson::cells))
                .putUnlessEmpty("observe", sights)
                .block();
    }

    private static String cells(List<GridCell> cells) {
        return JsonOutput.list(cells, cell -> "[" + cell.x() + ", " + cell.y() + "]");
    }
}
