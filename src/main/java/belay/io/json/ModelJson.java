package belay.io.json;

import static belay.io.json.JsonOutput.block;
import static belay.io.json.JsonOutput.list;
import static belay.io.json.JsonOutput.member;
import static belay.io.json.JsonOutput.object;
import static belay.io.json.JsonOutput.string;

import belay.io.FileException;
import belay.io.KeptSupervisor;
import belay.io.ModelFile;
import belay.io.Place;
import belay.io.TextFile;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.Problem;
import belay.model.Reward;
import belay.model.RowGaps;
import belay.model.Start;
import belay.model.State;
import belay.model.Validation;
import belay.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads and writes {@code belay-model/1}. */
public final class ModelJson {
    private static final String FORMAT = "belay-model/1";
    private static final double MAX_COORDINATE = 1e9;
    private static final double MAX_BEND = 7;

    private ModelJson() {}

    /**
     * Faults of the model itself, such as a row that does not sum to 1, are listed in the result.
     *
     * @throws FileException if the text does not have the shape of a model
     */
    public static ModelFile read(TextFile file) {
        // The states are first only counted, so that a model past the limit is refused in little time and memory.
        AtomicInteger count = new AtomicInteger();
        IntPredicate counting = index -> {
            count.set(index + 1);
            return false;
        };
        Json root = JsonText.parse(file, new JsonText.Streaming("states", counting, state -> false));
        root.requireFormat(FORMAT);
        root.allowOnly(
                "format",
                "name",
                "description",
                "actions",
                "observations",
                "initial",
                "available",
                "constants",
                "labels",
                "looksFirst",
                "dividedRows",
                "rewards",
                "states",
                "specifications",
                "supervisor");
        Json initial = root.get("initial");
        if (!initial.is(Json.Kind.STRING) && !initial.is(Json.Kind.OBJECT)) {
            throw initial.mismatch("a state's name in quotes, or an object of probabilities");
        }
        root.get("states").list(Function.identity());
        if (count.get() > Validation.MAX_STATES) {
            throw root.get("states").error("the model has more than the limit of 200,000 states");
        }
        Pomdp model = new Pomdp(
                root.optional("name").map(Json::string).orElse(""),
                root.optional("description").map(Json::string).orElse(""),
                names(root.get("actions")),
                names(root.get("observations")),
                initial.is(Json.Kind.STRING)
                        ? new Start.At(initial.string())
                        : new Start.Drawn(initial.map(Json::number)),
                optionalMap(root, "available", ModelJson::names),
                optionalMap(root, "constants", ModelJson::readValue),
                readStates(file),
                root.optional("specifications").map(ModelJson::names).orElse(List.of()),
                root.optional("labels").map(ModelJson::names).orElse(List.of()),
                root.optional("looksFirst").map(Json::truth).orElse(false),
                root.optional("dividedRows").map(ModelJson::readGaps).orElse(RowGaps.NONE),
                root.optional("rewards").map(ModelJson::names).orElse(List.of()));
        Map<Problem, Place> problems = new LinkedHashMap<>();
        List<Problem> found = Validation.problems(model);
        Set<Integer> faulty = found.stream()
                .flatMap(problem -> problem.state().stream().boxed())
                .collect(Collectors.toSet());
        Json places = faulty.isEmpty()
                ? root
                : JsonText.parse(file, new JsonText.Streaming("states", faulty::contains, state -> true));
        found.forEach(problem -> problems.put(problem, places.placeOf(problem.path())));
        return new ModelFile(file, model, Collections.unmodifiableMap(problems), List.of())
                .keeping(root.optional("supervisor").map(ModelJson::readSupervisor));
    }

    private static RowGaps readGaps(Json json) {
        json.allowOnly("lacking", "excess");
        Function<String, BigFraction> gap = key -> {
            BigFraction found = json.get(key).number();
            if (found.signum() < 0) {
                throw json.get(key).error("a gap cannot be negative");
            }
            return found;
        };
        return new RowGaps(gap.apply("lacking"), gap.apply("excess"));
    }

    private static KeptSupervisor readSupervisor(Json json) {
        json.allowOnly("origin", "method", "content");
        return new KeptSupervisor(
                json.get("origin").string(),
                json.get("content").written(2) + "\n",
                json.optional("method").map(Json::string).orElse(""));
    }

    private static List<State> readStates(TextFile file) {
        List<State> states = new ArrayList<>();
        JsonText.parse(file, new JsonText.Streaming("states", index -> true, state -> {
            states.add(readState(state));
            return false;
        }));
        return states;
    }

    private static State readState(Json state) {
        state.allowOnly(
                "name",
                "labels",
                "position",
                "observe",
                "observeAfter",
                "next",
                "values",
                "bends",
                "observables",
                "rewards");
        return new State(
                state.get("name").string(),
                state.optional("labels").map(ModelJson::names).orElse(List.of()),
                state.optional("position").map(ModelJson::readPosition).orElse(null),
                optionalMap(state, "observe", Json::number),
                optionalMap(state, "observeAfter", row -> row.map(Json::number)),
                optionalMap(state, "next", row -> row.map(Json::number)),
                optionalMap(state, "values", ModelJson::readValue),
                optionalMap(state, "bends", ModelJson::readBend),
                optionalMap(state, "observables", ModelJson::readValue),
                optionalMap(state, "rewards", ModelJson::readReward));
    }

    private static Reward readReward(Json reward) {
        return reward.is(Json.Kind.OBJECT) ? Reward.of(reward.map(Json::number)) : Reward.of(reward.number());
    }

    private static double readBend(Json json) {
        double bend = json.number().doubleValue();
        if (Math.abs(bend) > MAX_BEND) {
            throw json.error("a bend must lie between -7 and 7");
        }
        return bend;
    }

    private static Position readPosition(Json position) {
        List<Double> coordinates =
                position.list(coordinate -> coordinate.number().doubleValue());
        if (coordinates.size() != 2
                || coordinates.stream().anyMatch(coordinate -> Math.abs(coordinate) > MAX_COORDINATE)) {
            throw position.error("\"position\" must be two numbers [x, y], each within ±1e9");
        }
        return new Position(coordinates.get(0), coordinates.get(1));
    }

    private static Value readValue(Json value) {
        return value.is(Json.Kind.BOOLEAN) ? new Value.Truth(value.truth()) : new Value.Numeric(value.number());
    }

    private static List<String> names(Json list) {
        return list.list(Json::string);
    }

    private static <T> Map<String, T> optionalMap(Json owner, String key, Function<Json, T> value) {
        return owner.optional(key).map(found -> found.map(value)).orElse(Map.of());
    }

    /** In the author's order, one block a state, with no rounding. */
    public static String write(Pomdp model) {
        return write(model, Optional.empty());
    }

    /** The same, with the supervisor that goes with it. */
    public static String write(Pomdp model, Optional<KeptSupervisor> supervisor) {
        List<String> members = new ArrayList<>(List.of(member("format", string(FORMAT))));
        addIf(members, !model.name().isEmpty(), "name", string(model.name()));
        addIf(members, !model.description().isEmpty(), "description", string(model.description()));
        members.add(member("actions", strings(model.actions())));
        members.add(member("observations", strings(model.observations())));
        members.add(member(
                "initial",
                model.start() instanceof Start.At at
                        ? string(at.state())
                        : row(model.start().distribution())));
        addIf(members, !model.available().isEmpty(), "available", object(model.available(), ModelJson::strings));
        addIf(members, !model.constants().isEmpty(), "constants", object(model.constants(), ModelJson::writeValue));
        addIf(members, !model.declaredLabels().isEmpty(), "labels", strings(model.declaredLabels()));
        addIf(members, !model.declaredRewards().isEmpty(), "rewards", strings(model.declaredRewards()));
        addIf(members, model.looksFirst(), "looksFirst", "true");
        RowGaps gaps = model.dividedRows();
        addIf(
                members,
                !gaps.isEmpty(),
                "dividedRows",
                object(List.of(
                        member("lacking", JsonOutput.number(gaps.lacking())),
                        member("excess", JsonOutput.number(gaps.excess())))));
        members.add(member(
                "states",
                block('[', model.states().stream().map(ModelJson::writeState).toList(), ']')));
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
            members.add(member("position", list(List.of(position.x(), position.y()), ModelJson::coordinate)));
        }
        addIf(members, !state.values().isEmpty(), "values", object(state.values(), ModelJson::writeValue));
        addIf(
                members,
                !state.observables().isEmpty(),
                "observables",
                object(state.observables(), ModelJson::writeValue));
        members.add(member("observe", row(state.observe())));
        addIf(members, !state.observeAfter().isEmpty(), "observeAfter", rows(state.observeAfter()));
        addIf(members, !state.next().isEmpty(), "next", rows(state.next()));
        addIf(
                members,
                !state.rewards().isEmpty(),
                "rewards",
                object(
                        state.rewards(),
                        reward -> reward.byAction().isEmpty()
                                ? JsonOutput.number(reward.always())
                                : row(reward.byAction())));
        addIf(members, !state.bends().isEmpty(), "bends", object(state.bends(), ModelJson::coordinate));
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

    private static String row(Map<String, BigFraction> row) {
        return object(row, JsonOutput::number);
    }

    private static String rows(Map<String, Map<String, BigFraction>> rows) {
        return block(
                '{',
                rows.entrySet().stream()
                        .map(entry -> member(entry.getKey(), row(entry.getValue())))
                        .toList(),
                '}');
    }

    private static String writeValue(Value value) {
        return value instanceof Value.Numeric numeric
                ? JsonOutput.number(numeric.number())
                : String.valueOf(((Value.Truth) value).holds());
    }
}
