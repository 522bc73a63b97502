package belay.api;

import belay.io.Diagnostic;
import belay.model.Amount;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Validation;
import belay.model.Value;
import belay.model.parameter.Evaluator;
import belay.model.parameter.UnknownConstantException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Puts a model together in code. {@link Model#builder} gives one. Probabilities are text, such as {@code "0.85"} or
 * {@code "1/3"}, so that they are exact, or expressions over constants, such as {@code "1-p"}. Under an action with no transition, a state stays where it is.
 */
public final class ModelBuilder {
    private final Map<String, StateBuilder> states = new LinkedHashMap<>();
    private final Map<String, String> start = new LinkedHashMap<>();
    private final Map<String, List<String>> available = new LinkedHashMap<>();
    private final Map<String, Value> constants = new LinkedHashMap<>();
    private final List<String> formulas = new ArrayList<>();
    private Pomdp model = Pomdp.BLANK;

    /** The rows of one state. */
    public static final class StateBuilder {
        private final String name;
        private final List<String> labels = new ArrayList<>();
        private final Map<String, Value> variables = new LinkedHashMap<>();
        private final Map<RowKey, Map<String, String>> chances = new LinkedHashMap<>();

        private final Map<String, String> earnedAlways = new LinkedHashMap<>();
        private final Map<String, Map<String, String>> earnedByAction = new LinkedHashMap<>();

        private StateBuilder(String name) {
            this.name = name;
        }

        /** A formula can name these, as it can the state itself. */
        public StateBuilder labels(String... names) {
            labels.addAll(List.of(names));
            return this;
        }

        /** A number or a truth value that formulas can use. */
        public StateBuilder variable(String variable, String value) {
            variables.put(variable, ModelLoader.parseValue(variable, value));
            return this;
        }

        /** What is seen here. */
        public StateBuilder observe(String observation, String probability) {
            enter(row(chances, RowKey.OBSERVE), observation, probability, where() + ", observations");
            return this;
        }

        /** What is seen here in place of that, when this action has led here. */
        public StateBuilder observeAfter(String action, String observation, String probability) {
            String where = where() + ", observations after \"" + action + "\"";
            enter(row(chances, new RowKey(RowKey.Kind.OBSERVE_AFTER, action)), observation, probability, where);
            return this;
        }

        /** Where an action leads. */
        public StateBuilder next(String action, String target, String probability) {
            enter(
                    row(chances, new RowKey(RowKey.Kind.NEXT, action)),
                    target,
                    probability,
                    where() + ", action \"" + action + "\"");
            return this;
        }

        /** What each step from here earns of a named reward. It may be negative. */
        public StateBuilder reward(String reward, String value) {
            enter(earnedAlways, reward, value, where() + ", rewards");
            return this;
        }

        /** The same, for one action. An action that is given none earns 0. */
        public StateBuilder reward(String reward, String action, String value) {
            enter(row(earnedByAction, reward), action, value, where() + ", reward \"" + reward + "\"");
            return this;
        }

        private static <K> Map<String, String> row(Map<K, Map<String, String>> rows, K key) {
            return rows.computeIfAbsent(key, unused -> new LinkedHashMap<>());
        }

        private String where() {
            return "state \"" + name + "\"";
        }

        private State build(Evaluator evaluator) {
            Map<RowKey, Map<String, String>> rows = new LinkedHashMap<>(Map.of(RowKey.OBSERVE, Map.of()));
            rows.putAll(chances);

            earnedAlways.forEach((reward, value) ->
                    rows.put(new RowKey(RowKey.Kind.REWARD, reward), Map.of(RowKey.ANY_ACTION, value)));
            earnedByAction.forEach((reward, row) -> {
                if (rows.put(new RowKey(RowKey.Kind.REWARD, reward), row) != null) {
                    throw new BadInputException(
                            where() + ": the reward \"" + reward + "\" is given both for all actions and for one");
                }
            });
            State state = State.named(name).withLabels(labels).withValues(variables);
            for (Map.Entry<RowKey, Map<String, String>> row : rows.entrySet()) {
                String where = where() + ", " + row.getKey().inWords();
                state = state.withRow(row.getKey(), amounts(row.getValue(), evaluator, where));
            }
            return state;
        }
    }

    ModelBuilder() {}

    public ModelBuilder name(String name) {
        model = model.withName(name);
        return this;
    }

    /** All of them, in the order that numbers the symbols. */
    public ModelBuilder actions(String... names) {
        model = model.withActions(List.of(names));
        return this;
    }

    /** All of them, in the order that numbers the symbols. */
    public ModelBuilder observations(String... names) {
        model = model.withObservations(List.of(names));
        return this;
    }

    /** The only actions that an observation offers. By default it offers all. */
    public ModelBuilder available(String observation, String... actions) {
        available.put(observation, List.of(actions));
        return this;
    }

    /** The state of this name, which is added if it is new. */
    public StateBuilder state(String name) {
        return states.computeIfAbsent(name, StateBuilder::new);
    }

    /** Starts in one state, whose observation is the first. */
    public ModelBuilder start(String state) {
        model = model.withStart(new Start.At(state));
        return this;
    }

    /** Adds a state to the distribution that the start is drawn from. The first observation is then {@code init}. */
    public ModelBuilder start(String state, String probability) {
        enter(start, state, probability, "the start");
        return this;
    }

    /** A number or a truth value that formulas, probabilities and rewards can use. */
    public ModelBuilder constant(String name, String value) {
        constants.put(name, ModelLoader.parseValue(name, value));
        return this;
    }

    /** Adds a formula. It is not read until it is asked. */
    public ModelBuilder formula(String text) {
        formulas.add(text);
        return this;
    }

    /**
     * The model as it is now.
     *
     * @throws BadInputException with everything that is wrong with it
     */
    public Model build() {
        if (!start.isEmpty() && !model.start().equals(Pomdp.BLANK.start())) {
            throw new BadInputException("the start is given both as one state and as a distribution");
        }
        Evaluator evaluator = new Evaluator(constants);
        Pomdp built = (start.isEmpty() ? model : model.withStartRow(amounts(start, evaluator, "the start")))
                .withAvailable(available)
                .withConstants(constants)
                .withSpecifications(formulas)
                .withStates(states.values().stream()
                        .map(state -> state.build(evaluator))
                        .toList());
        return Worker.call(() -> {
            List<String> warnings = ModelLoader.warningsOf(Validation.problems(built).stream()
                    .map(problem -> new Diagnostic(problem.severity(), "model", Optional.empty(), problem.message()))
                    .toList());
            return new Model(new Dynamics(built), Provenance.made(warnings));
        });
    }

    private static void enter(Map<String, String> row, String outcome, String probability, String where) {
        try {
            new Evaluator(Map.of()).amount(probability);
        } catch (IllegalArgumentException e) {
            // Its constants may yet be given.
            if (!(e instanceof UnknownConstantException)) {
                throw new BadInputException(where + ", \"" + outcome + "\": " + e.getMessage());
            }
        }
        if (row.putIfAbsent(outcome, probability) != null) {
            throw new BadInputException(where + ": \"" + outcome + "\" is given twice");
        }
    }

    private static Map<String, Amount> amounts(Map<String, String> row, Evaluator evaluator, String where) {
        Map<String, Amount> amounts = new LinkedHashMap<>();
        row.forEach((outcome, text) -> {
            try {
                amounts.put(outcome, evaluator.amount(text));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        where + (outcome.isEmpty() ? "" : ", \"" + outcome + "\"") + ": " + e.getMessage());
            }
        });
        return amounts;
    }
}
