package belay.io.json;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.string;

import belay.model.ModelSource;
import java.util.List;
import java.util.Optional;

/** The {@code map} or the {@code source} of a model's file. */
final class ModelSourceJson {
    /** A longer PRISM text is not saved. It was written by a program, and has no use for sliders. */
    private static final int LONGEST_SOURCE = 200_000;

    private ModelSourceJson() {}

    static Optional<ModelSource> read(Json root) {
        if (root.optional("map").isPresent() && root.optional("source").isPresent()) {
            throw root.get("source").error("a model has a \"map\" or a \"source\", but not both");
        }
        return root.optional("map")
                .map(ModelSourceJson::map)
                .or(() -> root.optional("source").map(ModelSourceJson::source));
    }

    private static ModelSource map(Json json) {
        json.allowOnly("sensor", "rows");
        try {
            return new ModelSource.Grid(
                    json.get("rows").list(Json::string),
                    ModelSource.Sensor.named(json.get("sensor").string()));
        } catch (IllegalArgumentException e) {
            throw json.error(String.valueOf(e.getMessage()));
        }
    }

    private static ModelSource source(Json json) {
        json.allowOnly("prism", "free", "whole");
        return new ModelSource.Prism(
                json.get("prism").string(),
                json.get("free").list(Json::string),
                json.get("whole").list(Json::string),
                false);
    }

    static Optional<String> member(ModelSource modelSource) {
        if (modelSource instanceof ModelSource.Grid map) {
            return Optional.of(JsonOutput.member(
                    "map",
                    block(
                            '{',
                            List.of(
                                    JsonOutput.member(
                                            "sensor", string(map.sensor().written())),
                                    JsonOutput.member(
                                            "rows",
                                            block(
                                                    '[',
                                                    map.rows().stream()
                                                            .map(JsonOutput::string)
                                                            .toList(),
                                                    ']'))),
                            '}')));
        }
        return Optional.of((ModelSource.Prism) modelSource)
                .filter(source -> source.text().length() <= LONGEST_SOURCE)
                .map(source -> JsonOutput.member(
                        "source",
                        block(
                                '{',
                                List.of(
                                        JsonOutput.member("free", list(source.free(), JsonOutput::string)),
                                        JsonOutput.member("whole", list(source.whole(), JsonOutput::string)),
                                        JsonOutput.member("prism", string(source.text()))),
                                '}')));
    }
}
