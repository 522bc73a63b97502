package belay.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds everything that is wrong with a model, each with its place. */
public final class Validation {
    /** The most states that a model can have. */
    public static final int MAX_STATES = 200_000;

    /** A row this close to 1 was rounded by whoever wrote it, and is divided by its sum. */
    private static final BigFraction ROUNDING = BigFraction.of(1, 100_000);

    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

    private final Pomdp model;
    private final List<Problem> problems = new ArrayList<>();
    private final Names actions = new Names("action", new LinkedHashSet<>());
    private final Names observations = new Names("observation", new LinkedHashSet<>());
    private final Names states = new Names("state", new LinkedHashSet<>());
    private final Map<String, Value> firstValues = new HashMap<>();
    private final Map<String, Value> firstObservables = new HashMap<>();

    private record Names(String kind, Set<String> declared) {}

    private Validation(Pomdp model) {
        this.model = model;
    }

    public static List<Problem> problems(Pomdp model) {
        Validation validation = new Validation(model);
        validation.checkDeclarations();
        validation.checkStart();
        validation.checkAvailable();
        for (int index = 0; index < model.states().size(); index++) {
            validation.checkState(model.states().get(index), List.of("states", String.valueOf(index)));
        }
        return List.copyOf(validation.problems);
    }

    /** Whether a row with this sum was meant to sum to 1. */
    public static boolean isRoundedOne(BigFraction sum) {
        return sum.subtract(1).abs().compareTo(ROUNDING) <= 0;
    }

    private void checkDeclarations() {
        declare(actions, model.actions(), "actions");
        declare(observations, model.observations(), "observations");
        declare(states, model.stateNames(), "states");
        if (!model.declaredRewards().isEmpty()) {
            declare(new Names("reward", new LinkedHashSet<>()), model.declaredRewards(), "rewards");
        }
        Names rewards = new Names("reward", new LinkedHashSet<>(model.declaredRewards()));
        model.faultyRewards()
                .keySet()
                .forEach(name -> requireKnown(name, rewards, List.of("faultyRewards", name), "\"faultyRewards\""));
        int reserved = model.observations().indexOf(Pomdp.INIT);
        if (reserved >= 0) {
            error(
                    List.of("observations", String.valueOf(reserved)),
                    "the observation \"init\" is reserved for the start from a distribution; rename it");
        }
        if (!model.dividedRows().isEmpty()) {
            problems.add(new Problem(
                    Problem.Severity.WARNING,
                    List.of("dividedRows"),
                    "rows that missed a sum of 1 by up to "
                            + Rationals.exact(model.dividedRows().widest()) + " were divided by their sums on import"));
        }
        if (model.states().size() > MAX_STATES) {
            error(List.of("states"), "the model has more than the limit of 200,000 states");
        }
    }

    private void declare(Names names, List<String> declared, String key) {
        if (declared.isEmpty()) {
            error(List.of(key), "a model needs at least one " + names.kind());
        }
        for (int index = 0; index < declared.size(); index++) {
            String name = declared.get(index);
            if (name.isBlank()) {
                error(List.of(key, String.valueOf(index)), "this " + names.kind() + " has an empty name");
            } else if (!names.declared().add(name)) {
                error(
                        List.of(key, String.valueOf(index)),
                        "the " + names.kind() + " \"" + name + "\" is declared twice");
            }
        }
    }

    private void checkStart() {
        if (model.start().equals(new Start.At(""))) {
            error(List.of("initial"), "no state is the initial one");
            return;
        }
        checkRow(model.start().distribution(), model.startExpressions(), states, List.of("initial"), "the start");
    }

    private void checkAvailable() {
        Names seen = new Names("observation", new LinkedHashSet<>(model.allObservations()));
        model.available().forEach((observation, offered) -> {
            List<String> path = List.of("available", observation);
            requireKnown(observation, seen, path, "\"available\"");
            if (offered.isEmpty()) {
                error(path, "the observation \"" + observation + "\" must offer at least one action");
            }
            for (int index = 0; index < offered.size(); index++) {
                requireKnown(offered.get(index), actions, below(path, String.valueOf(index)), "\"available\"");
            }
        });
    }

    private void checkState(State state, List<String> path) {
        String where = "state \"" + state.name() + "\"";
        boolean observeIsUsed = model.start().equals(new Start.At(state.name()))
                || state.observeAfter().isEmpty()
                || !state.observeAfter().keySet().containsAll(actions.declared());
        if (!state.observe().isEmpty()) {
            checkRow(
                    state.observe(),
                    state.expressions().getOrDefault(RowKey.OBSERVE, Map.of()),
                    observations,
                    below(path, "observe"),
                    where + ", observations");
        } else if (observeIsUsed) {
            error(
                    below(path, "observe"),
                    where + " has no observation; say what is seen there, with probabilities that sum to 1");
        }
        checkRows(state, RowKey.Kind.OBSERVE_AFTER, below(path, "observeAfter"), where);
        checkRows(state, RowKey.Kind.NEXT, below(path, "next"), where);
        state.rewards().forEach((name, reward) -> {
            List<String> place = below(path, "rewards", name);
            if (name.isBlank()) {
                error(place, where + ": this reward has an empty name");
            }
            reward.byAction()
                    .keySet()
                    .forEach(action ->
                            requireKnown(action, actions, below(place, action), where + ", reward \"" + name + "\""));
        });
        state.values().forEach((variable, value) -> {
            List<String> place = below(path, "values", variable);
            if (model.constants().containsKey(variable)) {
                error(place, where + ": \"" + variable + "\" is both a variable and a constant");
            }
            checkType(firstValues, variable, value, place, where);
        });
        state.observables()
                .forEach((name, value) ->
                        checkType(firstObservables, name, value, below(path, "observables", name), where));
        if (model.uncountedSteps() > 0 && model.start().distribution().containsKey(state.name())) {
            for (String action : model.available().getOrDefault(Pomdp.INIT, model.actions())) {
                if (!Set.of(state.name())
                        .containsAll(state.next().getOrDefault(action, Map.of()).keySet())) {
                    String cause =
                            "the first step only looks, so \"init\" cannot offer \"" + action + "\", which moves";
                    error(below(path, "next", action), where + ": " + cause);
                }
            }
        }
    }

    private void checkType(Map<String, Value> first, String name, Value value, List<String> place, String where) {
        if (first.computeIfAbsent(name, unused -> value).getClass() != value.getClass()) {
            error(place, where + ": \"" + name + "\" is a number in one state and a truth value in another");
        }
    }

    private void checkRows(State state, RowKey.Kind kind, List<String> path, String where) {
        boolean moves = kind == RowKey.Kind.NEXT;
        (moves ? state.next() : state.observeAfter()).forEach((action, row) -> {
            RowKey key = new RowKey(kind, action);
            String owner = where + ", " + key.inWords();
            requireKnown(action, actions, below(path, action), owner);
            checkRow(
                    row,
                    state.expressions().getOrDefault(key, Map.of()),
                    moves ? states : observations,
                    below(path, action),
                    owner);
        });
    }

    /** The constants that these expressions name, with their values, as a clause; empty if there are none. */
    private String setting(Collection<String> expressions) {
        List<String> named = expressions.stream()
                .flatMap(text -> WORD.matcher(text).results())
                .map(MatchResult::group)
                .distinct()
                .flatMap(name ->
                        Stream.ofNullable(model.constants().get(name)).map(value -> name + " = " + value.written()))
                .toList();
        return named.isEmpty() ? "" : "with " + String.join(" and ", named) + ", ";
    }

    private void checkRow(
            Map<String, BigFraction> row,
            Map<String, String> expressions,
            Names outcomes,
            List<String> path,
            String where) {
        row.forEach((outcome, probability) -> {
            requireKnown(outcome, outcomes, below(path, outcome), where);
            String expression = expressions.get(outcome);
            if (probability.signum() < 0) {
                error(
                        below(path, outcome),
                        where + ": "
                                + (expression == null
                                        ? "the probability " + Rationals.exact(probability) + " is negative"
                                        : setting(List.of(expression)) + "the probability " + expression
                                                + " is negative, at " + Rationals.exact(probability)));
            }
        });
        BigFraction sum = Rationals.sum(row.values());
        if (sum.equals(BigFraction.ONE)) {
            return;
        }
        String message =
                where + ": " + setting(expressions.values()) + "the probabilities sum to " + Rationals.exact(sum);
        if (!isRoundedOne(sum)) {
            error(path, message + ", not 1");
        } else {
            problems.add(new Problem(Problem.Severity.WARNING, path, message + ", so they are divided by that sum"));
        }
    }

    private void requireKnown(String name, Names names, List<String> path, String where) {
        if (!names.declared().contains(name)) {
            error(
                    path,
                    where + ": there is no " + names.kind() + " \"" + name + "\""
                            + Spelling.hint(name, names.declared()));
        }
    }

    private void error(List<String> path, String message) {
        problems.add(new Problem(Problem.Severity.ERROR, path, message));
    }

    private static List<String> below(List<String> path, String... keys) {
        List<String> longer = new ArrayList<>(path);
        Collections.addAll(longer, keys);
        return longer;
    }
}
