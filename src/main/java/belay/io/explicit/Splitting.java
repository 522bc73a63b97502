package belay.io.explicit;

import belay.automaton.Dfa;
import belay.check.Supervisor;
import belay.check.Work;
import belay.io.Notes;
import belay.io.explicit.ExplicitState.Choice;
import belay.model.Alphabet;
import belay.model.Amount;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.OrderedMaps;
import belay.model.Origin;
import belay.model.Pomdp;
import belay.model.Rationals;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
    private final boolean withExpressions;
    private final Map<Node, Integer> indices = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    /** {@code memory} is the supervisor's state. The added start has -1 as its state and its observation. */
    private record Node(int state, int observation, int memory) {}

    private Splitting(Dynamics dynamics, Optional<Supervisor> supervisor, boolean withExpressions) {
        this.withExpressions = withExpressions;
        this.dynamics = dynamics;
        alphabet = dynamics.alphabet();
        rewards = dynamics.model().rewards();
        ownLabels = new HashSet<>(dynamics.model().labels());
        ownLabels.addAll(dynamics.model().declaredLabels());
        automaton = supervisor.map(Supervisor::withoutHorizon).orElseGet(() -> Dfa.acceptingAll(alphabet.size()));
    }

    /** The states that can be reached. A state's own name is among its labels, as are its observables that hold. Observations are numbers from 0, and rewards are all on choices. */
    public static List<ExplicitState> of(Dynamics dynamics, Optional<Supervisor> supervisor, Notes notes) {
        return new Splitting(dynamics, supervisor, false).states(notes);
    }

    /** The same with no supervisor, and with the expressions that the model's numbers were written as. */
    public static List<ExplicitState> withExpressions(Dynamics dynamics, Notes notes) {
        return new Splitting(dynamics, Optional.empty(), Expressions.areIn(dynamics.model())).states(notes);
    }

    private List<ExplicitState> states(Notes notes) {
        Origin origin = dynamics.origin();
        boolean plain = dynamics.model().start() instanceof Start.At
                && origin.observations().size() == 1;
        Node only =
                new Node(origin.states().get(0).index(), origin.observations().get(0), Dfa.INITIAL);
        index(plain ? only : new Node(-1, -1, Dfa.INITIAL));
        Map<List<Integer>, Integer> observations = new HashMap<>();
        List<ExplicitState> states = new ArrayList<>();
        for (int index = 0; index < nodes.size(); index++) {
            Work.checkpoint();
            Node node = nodes.get(index);
            String observation = String.valueOf(observations.computeIfAbsent(
                    List.of(node.observation(), node.memory()), unused -> observations.size()));
            states.add(node.state() < 0 ? start(origin, observation, notes) : copy(node, observation));
        }
        BitSet reached = new BitSet();
        nodes.stream().filter(node -> node.state() >= 0).forEach(node -> reached.set(node.state()));
        if (states.size() > reached.cardinality()) {
            notes.add("the format gives a state one observation, so the model has " + states.size() + " states there");
        }
        if (states.stream().anyMatch(state -> state.choices().isEmpty())) {
            notes.add("the supervisor blocks; there the system stays where it is");
        }
        return states;
    }

    private ExplicitState copy(Node node, String observation) {
        State state = dynamics.model().states().get(node.state());
        String name = state.name() + ", seeing " + alphabet.observations().get(node.observation());
        List<Chance> here = List.of(new Chance(node.state(), BigFraction.ONE));
        List<Choice> choices = choices(here, Map.of(), List.of(node.observation()), node.memory());
        return new ExplicitState(
                name, labels(state), state.values(), observation, choices, state.observables(), Map.of());
    }

    private List<String> labels(State state) {
        Set<String> labels = new LinkedHashSet<>(state.labels());
        labels.add(state.name());
        state.observables().forEach((name, value) -> {
            if (value.equals(new Value.Truth(true)) && !ownLabels.contains(name)) {
                labels.add(name);
            }
        });
        return List.copyOf(labels);
    }

    private ExplicitState start(Origin origin, String observation, Notes notes) {
        List<State> initial = origin.states().stream()
                .map(start -> dynamics.model().states().get(start.index()))
                .toList();
        State first = initial.get(0);
        List<String> shared = new ArrayList<>(labels(first));
        initial.forEach(state -> shared.retainAll(labels(state)));
        if (dynamics.model().uncountedSteps() > 0) {
            notes.add(
                    "the format has one initial state, so the first step only draws the start and shows it. It counts there: add 1 to each step bound");
        } else if (initial.size() > 1) {
            notes.add(
                    "the format has one initial state, so the first action also draws the start. Steps count as before, but at step 0 only"
                            + " the labels that all initial states share hold, and variables have their values in \""
                            + first.name() + "\"");
        }
        List<Choice> choices =
                choices(origin.states(), dynamics.model().startExpressions(), origin.observations(), Dfa.INITIAL);
        return new ExplicitState(
                "the start", shared, first.values(), observation, choices, first.observables(), Map.of());
    }

    /** {@code weights} has, by state, the expressions behind the chances in {@code from}. */
    private List<Choice> choices(
            List<Chance> from, Map<String, String> weights, List<Integer> observations, int memory) {
        Set<Choice> choices = new LinkedHashSet<>();
        for (int symbol : observations.stream()
                .flatMap(observation -> alphabet.choices(observation).stream())
                .filter(symbol -> automaton.enables(memory, symbol))
                .toList()) {
            int action = alphabet.action(symbol);
            Map<Integer, BigFraction> row = new TreeMap<>();
            Expressions expressions = new Expressions(dynamics.model(), alphabet.actionName(symbol));
            for (Chance source : from) {
                State state = dynamics.model().states().get(source.index());
                Amount weight = new Amount(source.probability(), weights.getOrDefault(state.name(), ""));
                if (withExpressions) {
                    expressions.addRewards(weight, state);
                }
                for (Chance to : dynamics.next(source.index(), action)) {
                    for (Chance seen : dynamics.observations(action, to.index())) {
                        int target = index(new Node(to.index(), seen.index(), automaton.next(memory, symbol)));
                        BigFraction mass = source.probability().multiply(to.probability());
                        row.merge(target, mass.multiply(seen.probability()), BigFraction::add);
                        if (withExpressions) {
                            expressions.addWay(target, weight, state, to, seen);
                        }
                    }
                }
            }
            choices.add(new Choice(alphabet.actionName(symbol), row, earned(from, action), expressions.written()));
        }
        return List.copyOf(choices);
    }

    private Map<String, BigFraction> earned(List<Chance> from, int action) {
        return Map.copyOf(Rationals.nonZero(OrderedMaps.ofKeys(
                rewards,
                name -> from.stream()
                        .map(source -> source.probability().multiply(dynamics.reward(name, source.index(), action)))
                        .reduce(BigFraction.ZERO, BigFraction::add))));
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
        Set<String> labels = new LinkedHashSet<>(model.labels());
        model.declaredLabels().stream()
                .filter(label -> !label.equals("deadlock"))
                .forEach(labels::add);
        model.states().stream()
                .flatMap(state -> state.observables().entrySet().stream())
                .filter(entry -> entry.getValue() instanceof Value.Truth)
                .forEach(entry -> labels.add(entry.getKey()));
        model.stateNames().stream().filter(name -> !name.startsWith("(")).forEach(labels::add);
        return List.copyOf(labels);
    }
}
