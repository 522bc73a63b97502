package belay.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private final Map<String, Value> firstObserved = new HashMap<>();

    private record Names(String kind, Set<String> declared) {}

    /** A place in the model: its {@linkplain Problem#path path}, and the words with which a message about it begins. */
    private record Site(List<String> path, String words) {
        Site below(String... keys) {
            List<String> longer = new ArrayList<>(path);
            Collections.addAll(longer, keys);
            return new Site(longer, words);
        }

        Site naming(RowKey row) {
            return new Site(path, words + ", " + row.inWords());
        }
    }

    private Validation(Pomdp model) {
        this.model = model;
    }

    public static List<Problem> problems(Pomdp model) {
        Validation validation = new Validation(model);
        validation.checkDeclarations();
        validation.checkStart();
        validation.checkAvailable();
        for (int index = 0; index < model.states().size(); index++) {
            validation.checkState(model.states().get(index), entry("states", index));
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
        Site faulty = new Site(List.of("faultyRewards"), "\"faultyRewards\"");
        model.faultyRewards().keySet().forEach(name -> requireKnown(name, rewards, faulty.below(name)));
        int reserved = model.observations().indexOf(Pomdp.INIT);
        if (reserved >= 0) {
            String cause = "the observation \"init\" is reserved for the start from a distribution; rename it";
            error(entry("observations", reserved), cause);
        }
        if (!model.dividedRows().isEmpty()) {
            String gap = Rationals.exact(model.dividedRows().widest());
            String message = "rows that missed a sum of 1 by up to " + gap + " were divided by their sums on import";
            problems.add(new Problem(Problem.Severity.WARNING, List.of("dividedRows"), message));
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
                error(entry(key, index), "this " + names.kind() + " has an empty name");
            } else if (!names.declared().add(name)) {
                error(entry(key, index), "the " + names.kind() + " \"" + name + "\" is declared twice");
            }
        }
    }

    private void checkStart() {
        if (model.start().equals(new Start.At(""))) {
            error(List.of("initial"), "no state is the initial one");
            return;
        }
        Site site = new Site(List.of("initial"), "the start");
        checkRow(model.start().distribution(), model.startExpressions(), states, site);
    }

    private void checkAvailable() {
        Names seen = new Names("observation", new LinkedHashSet<>(model.allObservations()));
        model.available().forEach((observation, offered) -> {
            Site site = new Site(List.of("available", observation), "\"available\"");
            requireKnown(observation, seen, site);
            if (offered.isEmpty()) {
                error(site.path(), "the observation \"" + observation + "\" must offer at least one action");
            }
            for (int index = 0; index < offered.size(); index++) {
                requireKnown(offered.get(index), actions, site.below(String.valueOf(index)));
            }
        });
    }

    private void checkState(State state, List<String> path) {
        Site site = new Site(path, "state \"" + state.name() + "\"");
        boolean observeIsUsed = model.start().equals(new Start.At(state.name()))
                || state.observeAfter().isEmpty()
                || !state.observeAfter().keySet().containsAll(actions.declared());
        Site observe = site.below("observe");
        if (!state.observe().isEmpty()) {
            Map<String, String> expressions = state.expressions().getOrDefault(RowKey.OBSERVE, Map.of());
            checkRow(state.observe(), expressions, observations, observe.naming(RowKey.OBSERVE));
        } else if (observeIsUsed) {
            String lack = " has no observation; say what is seen there, with probabilities that sum to 1";
            error(observe.path(), site.words() + lack);
        }
        checkRows(state, RowKey.Kind.OBSERVE_AFTER, site.below("observeAfter"));
        checkRows(state, RowKey.Kind.NEXT, site.below("next"));
        state.rewards().forEach((name, reward) -> {
            if (name.isBlank()) {
                error(site.below("rewards", name), "this reward has an empty name");
            }
            Site row = site.below("rewards", name).naming(new RowKey(RowKey.Kind.REWARD, name));
            reward.byAction().keySet().forEach(action -> requireKnown(action, actions, row.below(action)));
        });
        state.values().forEach((variable, value) -> {
            if (model.constants().containsKey(variable)) {
                error(site.below("values", variable), "\"" + variable + "\" is both a variable and a constant");
            }
            checkType(firstValues, variable, value, site.below("values"));
        });
        state.observables().forEach((name, value) -> checkType(firstObserved, name, value, site.below("observables")));
        if (model.uncountedSteps() > 0 && model.start().distribution().containsKey(state.name())) {
            for (String action : model.available().getOrDefault(Pomdp.INIT, model.actions())) {
                Set<String> targets =
                        state.next().getOrDefault(action, Map.of()).keySet();
                if (!Set.of(state.name()).containsAll(targets)) {
                    error(
                            site.below("next", action),
                            "the first step only looks, so \"init\" cannot offer \"" + action + "\", which moves");
                }
            }
        }
    }

    private void checkType(Map<String, Value> first, String name, Value value, Site site) {
        if (first.computeIfAbsent(name, unused -> value).getClass() != value.getClass()) {
            error(site.below(name), "\"" + name + "\" is a number in one state and a truth value in another");
        }
    }

    private void checkRows(State state, RowKey.Kind kind, Site rows) {
        boolean moves = kind == RowKey.Kind.NEXT;
        (moves ? state.next() : state.observeAfter()).forEach((action, row) -> {
            RowKey key = new RowKey(kind, action);
            Site site = rows.below(action).naming(key);
            requireKnown(action, actions, site);
            checkRow(row, state.expressions().getOrDefault(key, Map.of()), moves ? states : observations, site);
        });
    }

    /** The constants that these expressions name, with their values, as a clause; empty if there are none. */
    private String setting(Collection<String> expressions) {
        Map<String, Value> named = new LinkedHashMap<>();
        for (Matcher word = WORD.matcher(String.join(" ", expressions)); word.find(); ) {
            named.computeIfAbsent(word.group(), model.constants()::get);
        }
        return named.isEmpty() ? "" : "with " + Value.assignments(named, " and ") + ", ";
    }

    private void checkRow(Map<String, BigFraction> row, Map<String, String> expressions, Names outcomes, Site site) {
        row.forEach((outcome, probability) -> {
            requireKnown(outcome, outcomes, site.below(outcome));
            if (probability.signum() < 0) {
                String text = expressions.get(outcome);
                String value = Rationals.exact(probability);
                String cause = text == null
                        ? "the probability " + value + " is negative"
                        : setting(List.of(text)) + "the probability " + text + " is negative, at " + value;
                error(site.below(outcome), cause);
            }
        });
        BigFraction sum = Rationals.sum(row.values());
        if (sum.equals(BigFraction.ONE)) {
            return;
        }
        String cause = setting(expressions.values()) + "the probabilities sum to " + Rationals.exact(sum);
        if (isRoundedOne(sum)) {
            String message = site.words() + ": " + cause + ", so they are divided by that sum";
            problems.add(new Problem(Problem.Severity.WARNING, site.path(), message));
        } else {
            error(site, cause + ", not 1");
        }
    }

    private void requireKnown(String name, Names names, Site site) {
        if (!names.declared().contains(name)) {
            error(site, Spelling.unknown(names.kind(), name, names.declared()));
        }
    }

    private void error(Site site, String cause) {
        error(site.path(), site.words() + ": " + cause);
    }

    private void error(List<String> path, String message) {
        problems.add(new Problem(Problem.Severity.ERROR, path, message));
    }

    private static List<String> entry(String list, int index) {
        return List.of(list, String.valueOf(index));
    }
}
