package belay.io.explicit;

import belay.check.Work;
import belay.io.FileException;
import belay.io.Notes;
import belay.model.OrderedMaps;
import belay.model.Pomdp;
import belay.model.Reward;
import belay.model.Start;
import belay.model.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/** Makes a POMDP of explicit states. An observation offers just the actions that its states have. */
public final class Assembly {
    /** The one observation of a Markov chain, in which there is nothing to choose. */
    public static final String UNOBSERVED = "any";

    /** Starts the note on states that have no choice. */
    public static final String NO_CHOICE = "a state with no choice stays where it is";

    private static final int MOST_NAMED = 3;
    private static final String UNNAMED = "tau";

    private final List<ExplicitState> states;
    private final Set<String> written = new HashSet<>();
    private final Map<List<Object>, String> names = new LinkedHashMap<>();
    private final Map<String, Integer> firstWithChoices = new HashMap<>();
    private final Set<String> guessed = new HashSet<>();
    private final Map<String, List<String>> available = new LinkedHashMap<>();

    /** Makes the error for a fault at the state with an index. */
    @FunctionalInterface
    public interface Blame {
        FileException at(int state, String message);
    }

    private Assembly(List<ExplicitState> states) {
        this.states = states;
        states.forEach(state -> state.choices().forEach(choice -> written.add(choice.action())));
    }

    public static Pomdp of(List<ExplicitState> states, int initial, Notes notes, Blame blame) {
        Assembly assembly = new Assembly(states);
        List<State> made = new ArrayList<>();
        for (int index = 0; index < states.size(); index++) {
            Work.checkpoint();
            made.add(assembly.state(index, notes, blame));
        }
        List<String> stuck = made.stream()
                .filter(state -> state.next().isEmpty())
                .map(State::inWords)
                .toList();
        if (!stuck.isEmpty()) {
            String more = stuck.size() > MOST_NAMED
                    ? String.format(Locale.ROOT, "; and %,d more", stuck.size() - MOST_NAMED)
                    : "";
            notes.add(NO_CHOICE + ": " + String.join("; ", stuck.subList(0, Math.min(stuck.size(), MOST_NAMED)))
                    + more);
        }
        List<String> observations =
                states.stream().map(ExplicitState::observation).distinct().toList();
        observations.forEach(observation ->
                assembly.available.computeIfAbsent(observation, unused -> List.of(assembly.action("", 1))));
        List<String> actions = List.copyOf(assembly.names.values());
        assembly.available.values().removeIf(offered -> offered.size() == actions.size());
        return Pomdp.BLANK
                .withActions(actions)
                .withObservations(observations)
                .withAvailable(assembly.available)
                .withStates(made)
                .withStart(new Start.At(states.get(initial).name()));
    }

    private State state(int index, Notes notes, Blame blame) {
        ExplicitState state = states.get(index);
        Map<String, Integer> seen = new LinkedHashMap<>();
        Map<String, Map<String, BigFraction>> next = new LinkedHashMap<>();
        for (ExplicitState.Choice choice : state.choices()) {
            Map<String, BigFraction> row =
                    OrderedMaps.mapKeys(choice.row(), to -> states.get(to).name());
            next.put(action(choice.action(), seen.merge(choice.action(), 1, Integer::sum)), row);
        }
        if (!next.isEmpty()) {
            List<String> offered = available.computeIfAbsent(state.observation(), unused -> List.copyOf(next.keySet()));
            int first = firstWithChoices.computeIfAbsent(state.observation(), unused -> index);
            Supplier<String> both = () -> "the states " + states.get(first).name() + " and " + state.name();
            if (offered.size() != next.size() || !next.keySet().containsAll(offered)) {
                throw blame.at(
                        index,
                        both.get() + " both show the observation " + state.observation() + ", but one offers " + offered
                                + " and the other " + next.keySet() + "; a controller could tell them apart");
            }
            seen.forEach((label, count) -> {
                if (first != index && count > 1 && guessed.add(label)) {
                    notes.warn(both.get() + " show one observation, and each has several choices "
                            + (label.isEmpty() ? "with no label" : "labelled \"" + label + "\"")
                            + ". They are paired in the order written, so the result may depend on that order;"
                            + " give each a label of its own");
                }
            });
        }
        return new State(
                state.name(),
                state.labels(),
                null,
                Map.of(state.observation(), BigFraction.ONE),
                Map.of(),
                next,
                state.values(),
                Map.of(),
                state.observables(),
                rewards(state, List.copyOf(next.keySet())),
                Map.of());
    }

    /** {@code actions} names each of the state's choices. */
    private static Map<String, Reward> rewards(ExplicitState state, List<String> actions) {
        Map<String, Reward> rewards = OrderedMaps.mapValues(state.rewards(), (name, own) -> Reward.of(own));
        Set<String> onChoices = new LinkedHashSet<>();
        state.choices().forEach(choice -> onChoices.addAll(choice.rewards().keySet()));
        for (String name : onChoices) {
            BigFraction always = state.rewards().getOrDefault(name, BigFraction.ZERO);
            Map<String, BigFraction> earned = new LinkedHashMap<>();
            for (ExplicitState.Choice choice : state.choices()) {
                earned.put(
                        actions.get(earned.size()), always.add(choice.rewards().getOrDefault(name, BigFraction.ZERO)));
            }
            rewards.compute(name, (unused, own) -> Reward.shortest(earned).orElse(null));
        }
        return rewards;
    }

    /** The second choice of one name in a state is called name_2, and so on. */
    private String action(String label, int occurrence) {
        return names.computeIfAbsent(List.of(label, occurrence), unused -> {
            if (!label.isEmpty() && occurrence == 1) {
                return label;
            }
            String name = (label.isEmpty() ? UNNAMED : label) + (occurrence == 1 ? "" : "_" + occurrence);
            while (!written.add(name)) {
                name += "_";
            }
            return name;
        });
    }
}
