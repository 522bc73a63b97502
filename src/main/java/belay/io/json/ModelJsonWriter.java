package belay.io.json;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.io.EmbeddedSupervisor;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.RowGaps;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lays a model out as {@code belay-model/1}. */
final class ModelJsonWriter {
    private ModelJsonWriter() {}

    static String write(Pomdp model, Optional<EmbeddedSupervisor> supervisor) {
        List<String> members = new ArrayList<>(List.of(member("format", string(ModelJson.FORMAT))));
        addIf(members, !model.name().isEmpty(), "name", string(model.name()));
        addIf(members, !model.description().isEmpty(), "description", string(model.description()));
        members.add(member("actions", strings(model.actions())));
        members.add(member("observations", strings(model.observations())));
        members.add(
                member("initial", model.start() instanceof Start.At at ? string(at.state()) : row(model.startRow())));
        addIf(members, !model.available().isEmpty(), "available", object(model.available(), ModelJsonWriter::strings));
        addIf(
                members,
                !model.constants().isEmpty(),
                "constants",
                object(model.constants(), ModelJsonWriter::writeValue));
        addIf(members, !model.declaredLabels().isEmpty(), "labels", strings(model.declaredLabels()));
        addIf(members, !model.declaredRewards().isEmpty(), "rewards", strings(model.declaredRewards()));
        addIf(
                members,
                !model.faultyRewards().isEmpty(),
                "faultyRewards",
                object(model.faultyRewards(), JsonOutput::string));
        addIf(members, model.looksFirst(), "looksFirst", "true");
        RowGaps gaps = model.dividedRows();
        addIf(
                members,
                !gaps.isEmpty(),
                "dividedRows",
                object(List.of(
                        member("lacking", JsonOutput.number(gaps.lacking())),
                        member("excess", JsonOutput.number(gaps.excess())))));
        model.modelSource().flatMap(ModelSourceJson::member).ifPresent(members::add);
        members.add(member(
                "states",
                block(
                        '[',
                        model.states().stream().map(ModelJsonWriter::writeState).toList(),
                        ']')));
        members.add(member(
                "specifications",
                block(
                        '[',
                        model.specifications().stream().map(JsonOutput::string).toList(),
                        ']')));
        supervisor.ifPresent(kept -> members.add(member(
                "supervisor",
                block(
                        '{',
                        List.of(
                                member("origin", string(kept.origin())),
                                member("method", string(kept.method())),
                                member("content", kept.text().strip())),
                        '}'))));
        return block('{', members, '}') + "\n";
    }

    private static String writeState(State state) {
        List<String> members = new ArrayList<>(List.of(member("name", string(state.name()))));
        addIf(members, !state.labels().isEmpty(), "labels", strings(state.labels()));
        Position position = state.position();
        if (position != null) {
            members.add(member("position", list(List.of(position.x(), position.y()), ModelJsonWriter::coordinate)));
        }
        addIf(members, !state.values().isEmpty(), "values", object(state.values(), ModelJsonWriter::writeValue));
        addIf(
                members,
                !state.observables().isEmpty(),
                "observables",
                object(state.observables(), ModelJsonWriter::writeValue));
        members.add(member("observe", row(state.row(RowKey.OBSERVE))));
        addIf(
                members,
                !state.observeAfter().isEmpty(),
                "observeAfter",
                rows(state, RowKey.Kind.OBSERVE_AFTER, state.observeAfter().keySet()));
        addIf(
                members,
                !state.next().isEmpty(),
                "next",
                rows(state, RowKey.Kind.NEXT, state.next().keySet()));
        addIf(
                members,
                !state.rewards().isEmpty(),
                "rewards",
                object(state.rewards().keySet().stream()
                        .map(name -> {
                            Map<String, Amount> earned = state.row(new RowKey(RowKey.Kind.REWARD, name));
                            return member(
                                    name,
                                    Optional.ofNullable(earned.get(RowKey.ANY_ACTION))
                                            .map(ModelJsonWriter::amount)
                                            .orElseGet(() -> row(earned)));
                        })
                        .toList()));
        addIf(members, !state.bends().isEmpty(), "bends", object(state.bends(), ModelJsonWriter::coordinate));
        return block('{', members, '}');
    }

    private static void addIf(List<String> members, boolean present, String key, String json) {
        if (present) {
            members.add(member(key, json));
        }
    }

    private static String coordinate(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String strings(List<String> names) {
        return list(names, JsonOutput::string);
    }

    private static String amount(Amount amount) {
        return amount.isPlain() ? JsonOutput.number(amount.value()) : string(amount.expression());
    }

    private static String row(Map<String, Amount> row) {
        return object(row, ModelJsonWriter::amount);
    }

    private static String rows(State state, RowKey.Kind kind, Set<String> actions) {
        return block(
                '{',
                actions.stream()
                        .map(action -> member(action, row(state.row(new RowKey(kind, action)))))
                        .toList(),
                '}');
    }

    private static String writeValue(Value value) {
        return value instanceof Value.Numeric numeric
                ? JsonOutput.number(numeric.number())
                : String.valueOf(((Value.Truth) value).holds());
    }
}
