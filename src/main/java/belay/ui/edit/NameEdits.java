package belay.ui.edit;

import belay.model.ModelSource;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Reward;
import belay.model.RowKey;
import belay.model.Spelling;
import belay.model.State;
import belay.pctl.FormulaText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Edits of the two lists of names that make the alphabet, and of labels. */
public enum NameEdits {
    ACTIONS,
    OBSERVATIONS;

    /** {@code action} or {@code observation}. */
    public String kind() {
        return this == ACTIONS ? "action" : "observation";
    }

    public List<String> names(Pomdp model) {
        return this == ACTIONS ? model.actions() : model.observations();
    }

    private Pomdp changeList(Pomdp model, Consumer<List<String>> change) {
        List<String> names = new ArrayList<>(names(model));
        change.accept(names);
        return this == ACTIONS ? model.withActions(names) : model.withObservations(names);
    }

    public Pomdp add(Pomdp model, String name) {
        requireNew(model, name);
        return changeList(model, names -> names.add(name));
    }

    /** Adds each name of a list such as {@code a, b}. A comma with no space after it is part of a name, as in {@code (1,0)}. */
    public Pomdp addAll(Pomdp model, String names) {
        Pomdp longer = model;
        for (String name : names.split("\\s*,\\s+", -1)) {
            longer = name.isEmpty() ? longer : add(longer, name);
        }
        return longer;
    }

    /** Adds those that are new. */
    public Pomdp declare(Pomdp model, Collection<String> used) {
        Pomdp longer = model;
        for (String name : used) {
            longer = names(longer).contains(name) ? longer : add(longer, name);
        }
        return longer;
    }

    /** Moves a name one place towards the front, which changes the numbers of the symbols. */
    public Pomdp moveUp(Pomdp model, int index) {
        return changeList(model, names -> Collections.swap(names, index, Math.max(0, index - 1)));
    }

    public Pomdp rename(Pomdp model, int index, String name) {
        String old = names(model).get(index);
        if (old.equals(name)) {
            return model;
        }
        requireNew(model, name);
        Pomdp listed = changeList(model, names -> names.set(index, name));
        List<String> formulas = model.specifications().stream()
                .map(text -> FormulaText.withEventRenamed(text, this == ACTIONS, old, name))
                .toList();
        return names(listed).contains(old)
                ? listed
                : keepingExpressions(listed, follow(listed, old, Optional.of(name)), old, name)
                        .withSpecifications(formulas);
    }

    private Pomdp keepingExpressions(Pomdp before, Pomdp after, String old, String name) {
        Set<RowKey.Kind> byAction = Set.of(RowKey.Kind.NEXT, RowKey.Kind.OBSERVE_AFTER);
        Set<RowKey.Kind> overIt =
                this == ACTIONS ? Set.of(RowKey.Kind.REWARD) : Set.of(RowKey.Kind.OBSERVE, RowKey.Kind.OBSERVE_AFTER);
        UnaryOperator<RowKey> rows = key ->
                this == ACTIONS && byAction.contains(key.kind()) && key.key().equals(old)
                        ? new RowKey(key.kind(), name)
                        : key;
        Function<RowKey.Kind, Map<String, String>> outcomes =
                kind -> overIt.contains(kind) ? Map.of(old, name) : Map.of();
        List<State> states = new ArrayList<>(after.states());
        for (int index = 0; index < states.size(); index++) {
            states.set(
                    index, StateEdits.withExpressionsOf(before.states().get(index), states.get(index), rows, outcomes));
        }
        return after.withStates(states);
    }

    public Pomdp remove(Pomdp model, int index) {
        String old = names(model).get(index);
        Pomdp listed = changeList(model, names -> names.remove(index));
        return names(listed).contains(old) ? listed : follow(listed, old, Optional.empty());
    }

    /** Renames or removes each use of a name. */
    private Pomdp follow(Pomdp model, String old, Optional<String> name) {
        if (this == OBSERVATIONS) {
            return StateEdits.changeAll(
                    model.withAvailable(follow(model.available(), old, name)),
                    state -> state.withObserve(follow(state.observe(), old, name))
                            .withObserveAfter(Rows.changeAll(state.observeAfter(), row -> follow(row, old, name))));
        }
        Map<String, List<String>> available = new LinkedHashMap<>(model.available());
        available.replaceAll((observation, offered) -> offered.stream()
                .flatMap(action -> action.equals(old) ? name.stream() : Stream.of(action))
                .toList());
        return StateEdits.changeAll(
                model.withAvailable(available),
                state -> state.withNext(follow(state.next(), old, name))
                        .withObserveAfter(follow(state.observeAfter(), old, name))
                        .withRewards(followInRewards(state.rewards(), old, name)));
    }

    private static Map<String, Reward> followInRewards(Map<String, Reward> rewards, String old, Optional<String> name) {
        Map<String, Reward> changed = new LinkedHashMap<>(rewards);
        changed.replaceAll((unused, reward) -> new Reward(reward.always(), follow(reward.byAction(), old, name)));
        return changed;
    }

    private static <V> Map<String, V> follow(Map<String, V> map, String old, Optional<String> name) {
        return name.isPresent() ? Rows.renamed(map, Map.of(old, name.get())) : Rows.without(map, Set.of(old));
    }

    private void requireNew(Pomdp model, String name) {
        requireFree(kind(), name, names(model));
        if (this == OBSERVATIONS && name.equals(Pomdp.INIT)) {
            throw new IllegalArgumentException(
                    "the observation \"init\" is reserved for the start from a distribution");
        }
    }

    public static void requireKnown(String kind, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new IllegalArgumentException(
                    "there is no " + kind + " \"" + name + "\"" + Spelling.hint(name, known));
        }
    }

    static void requireFree(String kind, String name, Collection<String> taken) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("a name cannot be empty");
        }
        if (taken.contains(name)) {
            throw new IllegalArgumentException("the " + kind + " \"" + name + "\" exists already");
        }
    }

    /** Says whether an observation offers an action. One that offers all is not listed. */
    public static Pomdp offer(Pomdp model, String observation, String action, boolean offered) {
        List<String> before = model.available().getOrDefault(observation, model.actions());
        List<String> after = model.actions().stream()
                .filter(other -> other.equals(action) ? offered : before.contains(other))
                .toList();
        return model.withAvailable(
                after.equals(model.actions())
                        ? Rows.without(model.available(), Set.of(observation))
                        : Rows.with(model.available(), observation, after));
    }

    /** Renames a label on every state and in every formula. */
    public static Pomdp renameLabel(Pomdp model, String old, String name) {
        if (old.equals(name)) {
            return model;
        }
        Stream.of(model.labels(), model.declaredLabels(), model.stateNames())
                .forEach(taken -> requireFree("label or state", name, taken));
        UnaryOperator<List<String>> replaced = labels ->
                labels.stream().map(label -> label.equals(old) ? name : label).toList();
        // A state that is called like the label has it too.
        Pomdp renamed = StateEdits.changeAll(
                model,
                state -> state.hasLabel(old)
                        ? StateEdits.labelled(state.withLabels(replaced.apply(state.labels())), name)
                        : state);
        // A painted label is renamed on the map too, or the next stroke would bring the old name back.
        for (ModelSource.Grid map : model
                .map()
                .filter(own -> own.features().labels().containsKey(old))
                .stream()
                .toList()) {
            renamed = renamed.withModelSource(Optional.of(map.with(features -> features.withLabels(
                    OrderedMaps.mapKeys(features.labels(), label -> label.equals(old) ? name : label)))));
        }
        return renamedInFormulas(renamed.withDeclaredLabels(replaced.apply(model.declaredLabels())), old, name);
    }

    static Pomdp renamedInFormulas(Pomdp model, String old, String name) {
        boolean shadowed = model.constants().containsKey(old)
                || model.states().stream()
                        .anyMatch(state -> state.values().containsKey(old)
                                || state.observables().containsKey(old));
        return model.withSpecifications(model.specifications().stream()
                .map(text -> FormulaText.renamed(text, old, name, !shadowed))
                .toList());
    }
}
