package belay.io.json;

import static belay.io.json.JsonOutput.lines;
import static belay.io.json.JsonOutput.number;
import static belay.io.json.JsonOutput.string;
import static belay.io.json.JsonOutput.strings;

import belay.io.EmbeddedSupervisor;
import belay.model.Amount;
import belay.model.ModelSource;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.RowGaps;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lays a model out as {@code belay-model/1}. */
final class ModelJsonWriter {
    /** A longer PRISM text is not saved: it is generated, and would only make the file large. */
    private static final int MAX_SOURCE_LENGTH = 200_000;

    private ModelJsonWriter() {}

    static String write(Pomdp model, Optional<EmbeddedSupervisor> supervisor) {
        JsonObject json = new JsonObject()
                .text("format", ModelJson.FORMAT)
                .putUnlessEmpty("name", string(model.name()))
                .putUnlessEmpty("description", string(model.description()))
                .put("actions", strings(model.actions()))
                .put("observations", strings(model.observations()))
                .put("initial", model.start() instanceof Start.At at ? string(at.state()) : row(model.startRow()))
                .putUnlessEmpty("available", JsonObject.of(model.available(), JsonOutput::strings))
                .putUnlessEmpty("constants", values(model.constants()))
                .putUnlessEmpty("labels", strings(model.declaredLabels()))
                .putUnlessEmpty("rewards", strings(model.declaredRewards()))
                .putUnlessEmpty("faultyRewards", JsonObject.of(model.faultyRewards(), JsonOutput::string))
                .putUnlessEmpty("looksFirst", model.looksFirst());
        model.discount().ifPresent(discount -> json.put("discount", number(discount)));
        RowGaps gaps = model.dividedRows();
        if (!gaps.isEmpty()) {
            JsonObject both =
                    new JsonObject().put("lacking", number(gaps.lacking())).put("excess", number(gaps.excess()));
            json.put("dividedRows", both);
        }
        model.map().ifPresent(map -> json.put("map", MapJson.write(map)));
        model.source()
                .filter(source -> source.text().length() <= MAX_SOURCE_LENGTH)
                .ifPresent(source -> json.put("source", source(source)));
        json.put("states", lines(model.states(), ModelJsonWriter::state));
        json.put("specifications", lines(model.specifications(), JsonOutput::string));
        supervisor.ifPresent(embedded -> json.put("supervisor", supervisor(embedded)));
        return json.block() + "\n";
    }

    private static String source(ModelSource.Prism source) {
        return new JsonObject()
                .put("free", strings(source.free()))
                .put("whole", strings(source.whole()))
                .text("prism", source.text())
                .block();
    }

    private static String supervisor(EmbeddedSupervisor embedded) {
        return new JsonObject()
                .text("origin", embedded.origin())
                .text("method", embedded.method())
                .put("content", embedded.text().strip())
                .block();
    }

    private static String state(State state) {
        Position position = state.position();
        List<Double> coordinates = position == null ? List.of() : List.of(position.x(), position.y());
        JsonObject observeAfter = rows(state, RowKey.Kind.OBSERVE_AFTER, state.observeAfter());
        JsonObject next = rows(state, RowKey.Kind.NEXT, state.next());
        return new JsonObject()
                .text("name", state.name())
                .putUnlessEmpty("labels", strings(state.labels()))
                .putUnlessEmpty("position", JsonOutput.list(coordinates, ModelJsonWriter::coordinate))
                .putUnlessEmpty("values", values(state.values()))
                .putUnlessEmpty("observables", values(state.observables()))
                .put("observe", row(state.row(RowKey.OBSERVE)))
                .putUnlessEmpty("observeAfter", observeAfter.block())
                .putUnlessEmpty("next", next.block())
                .putUnlessEmpty("rewards", rows(state, RowKey.Kind.REWARD, state.rewards()))
                .putUnlessEmpty("bends", JsonObject.of(state.bends(), ModelJsonWriter::coordinate))
                .block();
    }

    private static String coordinate(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String amount(Amount amount) {
        return amount.isPlain() ? number(amount.value()) : string(amount.expression());
    }

    private static JsonObject row(Map<String, Amount> row) {
        return JsonObject.of(row, ModelJsonWriter::amount);
    }

    /** A reward that is the same under every action is written as one number. */
    private static JsonObject rows(State state, RowKey.Kind kind, Map<String, ?> rows) {
        JsonObject json = new JsonObject();
        for (String key : rows.keySet()) {
            Map<String, Amount> row = state.row(new RowKey(kind, key));
            Amount always = kind == RowKey.Kind.REWARD ? row.get(RowKey.ANY_ACTION) : null;
            json.put(key, always == null ? row(row) : amount(always));
        }
        return json;
    }

    private static JsonObject values(Map<String, Value> values) {
        return JsonObject.of(
                values, value -> value instanceof Value.Numeric own ? number(own.number()) : value.written());
    }
}
