package belay.io.json;

import belay.io.EmbeddedSupervisor;
import belay.io.FileException;
import belay.io.ModelFile;
import belay.io.Place;
import belay.io.TextFile;
import belay.model.Amount;
import belay.model.ModelSource;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.Problem;
import belay.model.Rationals;
import belay.model.Reward;
import belay.model.RowGaps;
import belay.model.RowKey;
import belay.model.RowKey.Kind;
import belay.model.Start;
import belay.model.State;
import belay.model.Validation;
import belay.model.Value;
import belay.model.parameter.Constants;
import belay.model.parameter.Evaluator;
import belay.model.parameter.GridWorld;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads and writes {@code belay-model/1}. */
public final class ModelJson {
    static final String FORMAT = "belay-model/1";
    private static final String MODEL_KEYS =
            "format name description actions observations initial available constants labels"
                    + " looksFirst dividedRows rewards faultyRewards discount states specifications"
                    + " map source supervisor exercise";
    private static final String STATE_KEYS =
            "name labels position observe observeAfter next values bends observables rewards";
    private static final double MAX_COORDINATE = 1e9;
    private static final double MAX_BEND = 7;

    private ModelJson() {}

    /**
     * Faults of the model itself, such as a row that does not sum to 1, are listed in the result.
     *
     * @throws FileException if the text does not have the shape of a model
     */
    public static ModelFile read(TextFile file) {
        return read(file, Map.of());
    }

    /** The same, with values for constants in place of the file's. One that the file lacks is taken if an expression names it. */
    public static ModelFile read(TextFile file, Map<String, Value> given) {
        // The states are first only counted, so that a model past the limit is refused in little time and memory.
        AtomicInteger count = new AtomicInteger();
        IntPredicate counting = index -> {
            count.set(index + 1);
            return false;
        };
        Json root = JsonReader.parse(file, new JsonReader.Streaming("states", counting, state -> false));
        root.requireFormat(FORMAT);
        root.allowOnly(MODEL_KEYS.split(" "));
        root.optional(ExerciseJson.KEY).ifPresent(ExerciseJson::assignment);
        if (root.optional("map").isPresent()
                && Stream.of("states", "actions", "observations", "initial")
                        .allMatch(key -> root.optional(key).isEmpty())) {
            Pomdp painted = painted(root, given);
            return new ModelFile(
                    file,
                    painted,
                    OrderedMaps.ofKeys(Validation.problems(painted), problem -> root.placeOf(List.of("map"))),
                    List.of(),
                    root.optional("supervisor").map(ModelJson::readSupervisor));
        }
        Json initial = root.get("initial");
        if (!initial.is(Json.Kind.STRING) && !initial.is(Json.Kind.OBJECT)) {
            throw initial.mismatch("a state's name in quotes, or an object of probabilities");
        }
        Json states = root.get("states");
        states.items();
        states.require(count.get() <= Validation.MAX_STATES, "the model has more than the limit of 200,000 states");
        Pomdp model = model(root, file, given);

        List<Problem> found = Validation.problems(model);
        Set<Integer> faulty = found.stream()
                .flatMap(problem -> problem.state().stream().boxed())
                .collect(Collectors.toSet());
        Json places = faulty.isEmpty()
                ? root
                : JsonReader.parse(file, new JsonReader.Streaming("states", faulty::contains, state -> true));
        Map<Problem, Place> problems = OrderedMaps.ofKeys(found, problem -> places.placeOf(problem.path()));
        Optional<EmbeddedSupervisor> supervisor = root.optional("supervisor").map(ModelJson::readSupervisor);
        return new ModelFile(file, model, Collections.unmodifiableMap(problems), List.of(), supervisor);
    }

    /** A model that lists no states has those of its map. */
    private static Pomdp painted(Json root, Map<String, Value> given) {
        root.allowOnly("format", "name", "description", "constants", "specifications", "map", "supervisor");
        Json map = root.get("map");
        Pomdp heading = Pomdp.BLANK
                .withName(root.optional("name").map(Json::string).orElse(""))
                .withDescription(root.optional("description").map(Json::string).orElse(""))
                .withSpecifications(
                        root.optional("specifications").map(Json::strings).orElse(List.of()))
                .withConstants(optionalMap(root, "constants", ModelJson::readValue));
        Pomdp model = map.locating(() -> GridWorld.on(MapJson.read(map), heading));
        Map<String, Value> set = new LinkedHashMap<>(given);
        set.keySet().retainAll(model.constants().keySet());
        return set.isEmpty() ? model : map.locating(() -> Constants.with(model, set));
    }

    private static Pomdp model(Json root, TextFile file, Map<String, Value> given) {
        Map<String, Value> own = optionalMap(root, "constants", ModelJson::readValue);
        Optional<ModelSource> modelSource = readSource(root);
        Map<String, Value> constants = new LinkedHashMap<>(own);
        // The states of a PRISM text do not follow its constants until it is read again.
        constants.putAll(modelSource.filter(ModelSource.Prism.class::isInstance).isPresent() ? Map.of() : given);
        Evaluator evaluator = new Evaluator(constants);
        Pomdp listed = new Pomdp(
                root.optional("name").map(Json::string).orElse(""),
                root.optional("description").map(Json::string).orElse(""),
                root.get("actions").strings(),
                root.get("observations").strings(),
                Pomdp.BLANK.start(),
                optionalMap(root, "available", Json::strings),
                constants,
                readStates(file, evaluator),
                root.optional("specifications").map(Json::strings).orElse(List.of()),
                root.optional("labels").map(Json::strings).orElse(List.of()),
                root.optional("looksFirst").map(Json::truth).orElse(false),
                root.optional("dividedRows").map(ModelJson::readGaps).orElse(RowGaps.NONE),
                root.optional("rewards").map(Json::strings).orElse(List.of()),
                optionalMap(root, "faultyRewards", Json::string),
                Map.of(),
                Optional.empty(),
                root.optional("discount").map(Json::number));
        Json initial = root.get("initial");
        Pomdp model = initial.is(Json.Kind.STRING)
                ? listed.withStart(new Start.At(initial.string()))
                : listed.withStartRow(initial.map(entry -> entry.amount(evaluator)));
        Set<String> used = Constants.inUse(model);
        constants.keySet().removeIf(name -> !own.containsKey(name) && !used.contains(name));
        return model.withConstants(constants).withModelSource(modelSource);
    }

    private static Optional<ModelSource> readSource(Json root) {
        Optional<Json> map = root.optional("map");
        Optional<Json> source = root.optional("source");
        source.ifPresent(json -> json.require(map.isEmpty(), "a model has a \"map\" or a \"source\", but not both"));
        return map.<ModelSource>map(MapJson::read).or(() -> source.map(ModelJson::readPrism));
    }

    private static ModelSource readPrism(Json json) {
        json.allowOnly("prism", "free", "whole");
        String text = json.string("prism");
        return new ModelSource.Prism(
                text, json.get("free").strings(), json.get("whole").strings(), false);
    }

    private static RowGaps readGaps(Json json) {
        json.allowOnly("lacking", "excess");
        return new RowGaps(readGap(json.get("lacking")), readGap(json.get("excess")));
    }

    private static BigFraction readGap(Json json) {
        json.require(json.number().signum() >= 0, "a gap cannot be negative");
        return json.number();
    }

    private static EmbeddedSupervisor readSupervisor(Json json) {
        json.allowOnly("origin", "method", "content");
        return new EmbeddedSupervisor(
                json.string("origin"),
                json.get("content").written(2) + "\n",
                json.optional("method").map(Json::string).orElse(""));
    }

    private static List<State> readStates(TextFile file, Evaluator evaluator) {
        List<State> states = new ArrayList<>();
        JsonReader.parse(file, new JsonReader.Streaming("states", index -> true, state -> {
            states.add(readState(state, evaluator));
            return false;
        }));
        return states;
    }

    private static State readState(Json state, Evaluator evaluator) {
        state.allowOnly(STATE_KEYS.split(" "));
        Map<RowKey, Map<String, String>> expressions = new LinkedHashMap<>();
        BiFunction<RowKey, Json, Map<String, BigFraction>> numbers = (key, json) -> {
            Map<String, Amount> row = json.is(Json.Kind.OBJECT) || key.kind() != Kind.REWARD
                    ? json.map(entry -> entry.amount(evaluator))
                    : Map.of(RowKey.ANY_ACTION, json.amount(evaluator));
            expressions.put(key, Amount.expressions(row));
            expressions.remove(key, Map.of());
            return Amount.values(row);
        };
        BiFunction<String, Json, Reward> reward = (name, row) -> {
            Map<String, BigFraction> earned = numbers.apply(new RowKey(Kind.REWARD, name), row);
            return row.is(Json.Kind.OBJECT) ? Reward.of(earned) : Reward.of(Rationals.sum(earned.values()));
        };
        Function<Json, Map<String, BigFraction>> observe = row -> numbers.apply(RowKey.OBSERVE, row);
        return new State(
                state.string("name"),
                state.optional("labels").map(Json::strings).orElse(List.of()),
                state.optional("position").map(ModelJson::readPosition).orElse(null),
                state.optional("observe").map(observe).orElse(Map.of()),
                keyed(state, "observeAfter", (on, row) -> numbers.apply(new RowKey(Kind.OBSERVE_AFTER, on), row)),
                keyed(state, "next", (on, row) -> numbers.apply(new RowKey(Kind.NEXT, on), row)),
                optionalMap(state, "values", ModelJson::readValue),
                optionalMap(state, "bends", ModelJson::readBend),
                optionalMap(state, "observables", ModelJson::readValue),
                keyed(state, "rewards", reward),
                expressions);
    }

    private static <T> Map<String, T> keyed(Json owner, String key, BiFunction<String, Json, T> value) {
        return OrderedMaps.mapValues(optionalMap(owner, key, Function.identity()), value);
    }

    private static double readBend(Json json) {
        double bend = json.number().doubleValue();
        json.require(Math.abs(bend) <= MAX_BEND, "a bend must lie between -7 and 7");
        return bend;
    }

    private static Position readPosition(Json position) {
        List<Double> coordinates = position.list(item -> item.number().doubleValue());
        boolean near = coordinates.stream().allMatch(value -> Math.abs(value) <= MAX_COORDINATE);
        position.require(coordinates.size() == 2 && near, "\"position\" must be two numbers [x, y], each within ±1e9");
        return new Position(coordinates.get(0), coordinates.get(1));
    }

    private static Value readValue(Json value) {
        return value.is(Json.Kind.BOOLEAN) ? new Value.Truth(value.truth()) : new Value.Numeric(value.number());
    }

    private static <T> Map<String, T> optionalMap(Json owner, String key, Function<Json, T> value) {
        return owner.optional(key).map(found -> found.map(value)).orElse(Map.of());
    }

    /** In the author's order, one block a state, with no rounding. */
    public static String write(Pomdp model) {
        return write(model, Optional.empty());
    }

    /** The same, with the supervisor that goes with it. */
    public static String write(Pomdp model, Optional<EmbeddedSupervisor> supervisor) {
        return ModelJsonWriter.write(model, supervisor);
    }
}
