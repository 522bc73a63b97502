package belay.io.explicit;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.check.Work;
import belay.io.Notes;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Origin;
import belay.model.Pomdp;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Splits each state of a POMDP by what is observed there, and by a supervisor's state if there is one, so that each new
 * state has one observation. State 0 is the initial one.
 *
 * <p>A start from a distribution becomes one state whose choices draw and act at once. That keeps every step count, at
 * the price of the labels on which the initial states differ.
 */
public final class Splitting {
    private final Dynamics dynamics;
    private final Alphabet alphabet;
    private final Dfa automaton;
    private final Set<String> ownLabels;
    private final List<String> rewards;
    private final Map<Node, Integer> indices = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    /** {@code memory} is the supervisor's state. The added start has -1 as its state and its observation. */
    private record Node(int state, int observation, int memory) {}

    private Splitting(Dynamics dynamics, Optional<Supervisor> supervisor) {
        this.dynamics = dynamics;
        alphabet = dynamics.alphabet();
        rewards = dynamics.model().rewards();
        ownLabels = new HashSet<>(dynamics.model().labels());
        ownLabels.addAll(dynamics.model().declaredLabels());
        automaton = supervisor.map(Supervisor::withoutHorizon).orElseGet(() -> Dfa.acceptingAll(alphabet.size()));
    }

    /** The states that can be reached. A state's own name is among its labels, as are its observables that hold. Observations are numbers from 0, and rewards are all on choices. */
    public static List<ExplicitState> of(Dynamics dynamics, Optional<Supervisor> supervisor, Notes notes) {
        return new Splitting(dynamics, supervisor).states(notes);
    }

    private List<ExplicitState> states(Notes notes) {
        Origin origin = dynamics.origin();
        boolean plain = dynamics.model().start() instanceof Start.At
                && origin.observations().size() == 1;
        index(
                plain
                        ? new Node(
                                origin.states().get(0).index(),
                                origin.observations().get(0),
                                Dfa.INITIAL)
                        : new Node(-1, -1, Dfa.INITIAL));
        Map<List<Integer>, Integer> observations = new HashMap<>();
        List<ExplicitState> states = new ArrayList<>();
        for (int index = 0; index < nodes.size(); index++) {
            Work.checkpoint();
            Node node = nodes.get(index);
            String observation = String.valueOf(observations.computeIfAbsent(
                    List.of(node.observation(), node.memory()), unused -> observations.size()));
            if (node.state() < 0) {
                states.add(start(origin, observation, notes));
            } else {
                State state = dynamics.model().states().get(node.state());
                states.add(new ExplicitState(
                        state.name() + ", seeing " + alphabet.observations().get(node.observation()),
                        labels(state),
                        state.values(),
                        observation,
                        choices(
                                List.of(new Chance(node.state(), BigFraction.ONE)),
                                List.of(node.observation()),
                                node.memory()),
                        state.observables(),
                        Map.of()));
            }
        }
        long reached = nodes.stream()
                .map(Node::state)
                .filter(state -> state >= 0)
                .distinct()
                .count();
        if (states.size() > reached) {
            notes.add("the format gives a state one observation, so the model has " + states.size() + " states there");
        }
        if (states.stream().anyMatch(state -> state.choices().isEmpty())) {
            notes.add("the supervisor blocks; there the system stays where it is");
        }
        return states;
    }

    private List<String> labels(State state) {
        Stream<String> observed = state.observables().entrySet().stream()
                .filter(entry -> entry.getValue().equals(new Value.Truth(true)) && !ownLabels.contains(entry.getKey()))
                .map(Map.Entry::getKey);
        return Stream.of(state.labels().stream(), Stream.of(state.name()), observed)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    private ExplicitState start(Origin origin, String observation, Notes notes) {
        List<State> initial = origin.states().stream()
                .map(start -> dynamics.model().states().get(start.index()))
                .toList();
        List<String> shared = labels(initial.get(0)).stream()
                .filter(label ->
                        initial.stream().allMatch(state -> labels(state).contains(label)))
                .toList();
        if (dynamics.model().uncountedSteps() > 0) {
            notes.add(
                    "the format has one initial state, so the first step only draws the start and shows it. It counts there: add 1 to each step bound");
        } else if (initial.size() > 1) {
            notes.add(
                    "the format has one initial state, so the first action also draws the start. Steps count as before, but at step 0 only"
                            + " the labels that all initial states share hold, and variables have their values in \""
                            + initial.get(0).name() + "\"");
        }
        return new ExplicitState(
                "the start",
                shared,
                initial.get(0).values(),
                observation,
                choices(origin.states(), origin.observations(), Dfa.INITIAL),
                initial.get(0).observables(),
                Map.of());
    }

    private List<ExplicitState.Choice> choices(List<Chance> from, List<Integer> observations, int memory) {
        Set<ExplicitState.Choice> choices = new LinkedHashSet<>();
        for (int symbol : observations.stream()
                .flatMap(observation -> alphabet.choices(observation).stream())
                .filter(symbol -> automaton.enables(memory, symbol))
                .toList()) {
            int action = alphabet.action(symbol);
            Map<Integer, BigFraction> row = new TreeMap<>();
            for (Chance source : from) {
                for (Chance to : dynamics.next(source.index(), action)) {
                    dynamics.observations(action, to.index())
                            .forEach(seen -> row.merge(
                                    index(new Node(to.index(), seen.index(), automaton.next(memory, symbol))),
                                    source.probability()
                                            .multiply(to.probability())
                                            .multiply(seen.probability()),
                                    BigFraction::add));
                }
            }
            choices.add(new ExplicitState.Choice(alphabet.actionName(symbol), row, earned(from, action)));
        }
        return List.copyOf(choices);
    }

    private Map<String, BigFraction> earned(List<Chance> from, int action) {
        Map<String, BigFraction> earned = new HashMap<>();
        for (String name : rewards) {
            from.forEach(source -> earned.merge(
                    name,
                    source.probability().multiply(dynamics.reward(name, source.index(), action)),
                    BigFraction::add));
        }
        earned.values().removeIf(value -> value.signum() == 0);
        return Map.copyOf(earned);
    }

    private int index(Node node) {
        return indices.computeIfAbsent(node, added -> {
            nodes.add(added);
            return nodes.size() - 1;
        });
    }

    /**
     * The labels worth writing, with the Boolean observables. Left out are the names that PRISM's valuations gave to imported
     * states, and an empty {@code deadlock}, which the formats supply themselves.
     */
    public static List<String> labelsOf(Pomdp model) {
        return Stream.of(
                        model.labels().stream(),
                        model.declaredLabels().stream().filter(label -> !label.equals("deadlock")),
                        model.states().stream()
                                .flatMap(state -> state.observables().entrySet().stream())
                                .filter(entry -> entry.getValue() instanceof Value.Truth)
                                .map(Map.Entry::getKey),
                        model.stateNames().stream().filter(name -> !name.startsWith("(")))
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
