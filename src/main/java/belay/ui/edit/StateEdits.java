package belay.ui.edit;

import static java.util.Objects.requireNonNull;

import belay.diagram.Box;
import belay.diagram.Link;
import belay.diagram.ModelGraph;
import belay.diagram.Point;
import belay.model.Amount;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.RowKey;
import belay.model.Start;
import belay.model.State;
import belay.model.Value;
import belay.model.parameter.Constants;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Edits of states and of the edges between them. A state is given by its index. */
public final class StateEdits {
    private static final double SPACING = 220;

    private StateEdits() {}

    public static Pomdp change(Pomdp model, int state, UnaryOperator<State> change) {
        return change(model, List.of(state), change);
    }

    public static Pomdp change(Pomdp model, Collection<Integer> chosen, UnaryOperator<State> change) {
        List<State> states = new ArrayList<>(model.states());
        chosen.forEach(state -> states.set(state, change.apply(states.get(state))));
        return model.withStates(states);
    }

    public static State labelled(State state, String label) {
        return state.withLabels(Stream.concat(state.labels().stream(), Stream.of(label))
                .distinct()
                .toList());
    }

    public static Pomdp changeAll(Pomdp model, UnaryOperator<State> change) {
        return model.withStates(model.states().stream().map(change).toList());
    }

    /** Adds a state with the first free name of s0, s1, … The first state of a model is its initial one. */
    public static Pomdp add(Pomdp model, Point place) {
        Set<String> taken = new HashSet<>(model.stateNames());
        int number = 0;
        while (taken.contains("s" + number)) {
            number++;
        }
        return appended(model, List.of(State.named("s" + number).withPosition(position(place))));
    }

    /** Adds states of these names, in rows below those that there are. */
    static Pomdp addAll(Pomdp model, List<String> names) {
        List<Point> places = ModelGraph.positions(model);
        double top = places.isEmpty() ? 0 : Box.enclosing(places).bottom() + SPACING;
        int columns = (int) Math.ceil(Math.sqrt(names.size()));
        List<State> added = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            Position place =
                    new Position(1.5 * SPACING * (index % columns), top + SPACING * Math.floorDiv(index, columns));
            added.add(State.named(names.get(index)).withPosition(place));
        }
        return appended(model, added);
    }

    private static Pomdp appended(Pomdp model, List<State> added) {
        Pomdp longer = model.withStates(
                Stream.concat(model.states().stream(), added.stream()).toList());
        return model.states().isEmpty() && !added.isEmpty()
                ? longer.withStart(new Start.At(added.get(0).name()))
                : longer;
    }

    /** Removes states, and the edges that lead to them. */
    public static Pomdp remove(Pomdp model, Set<Integer> states) {
        List<State> kept = IntStream.range(0, model.states().size())
                .filter(index -> !states.contains(index))
                .mapToObj(model.states()::get)
                .toList();
        Set<String> gone = new HashSet<>(model.stateNames());
        kept.forEach(state -> gone.remove(state.name()));
        Start start = model.start() instanceof Start.At at
                ? new Start.At(gone.contains(at.state()) ? "" : at.state())
                : new Start.Drawn(Rows.without(model.start().distribution(), gone));
        return changeAll(model.withStates(kept).withStart(start), state -> cut(state, gone));
    }

    private static State cut(State state, Set<String> targets) {
        return state.withNext(Rows.changeAll(state.next(), row -> Rows.without(row, targets)))
                .withBends(Rows.without(state.bends(), targets));
    }

    public static Pomdp removeEdge(Pomdp model, Link.Ends edge) {
        String target = model.states().get(edge.to()).name();
        return change(model, edge.from(), state -> cut(state, Set.of(target)));
    }

    /** Renames a state wherever it is named, in the formulas too. */
    public static Pomdp rename(Pomdp model, int state, String name) {
        String old = model.states().get(state).name();
        if (name.equals(old)) {
            return model;
        }
        NameEdits.requireFree("state", name, model.stateNames());
        if (model.labels().contains(name) && !model.states().get(state).labels().contains(name)) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is a label of another state, and a state's name works as a label too");
        }
        if (model.declaredLabels().contains(name) && !model.labels().contains(name)) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is a label that holds nowhere, and a state's name works as a label too");
        }
        Pomdp renamed = change(model, state, found -> found.withName(name));
        if (renamed.stateNames().contains(old)) {
            // Two states had this name, and the other keeps all that refers to it.
            return renamed;
        }
        Map<String, String> names = Map.of(old, name);
        Pomdp started = model.start() instanceof Start.At at
                ? renamed.withStart(new Start.At(names.getOrDefault(at.state(), at.state())))
                : renamed.withStartRow(Rows.renamed(model.startRow(), names));
        Pomdp redirected = changeAll(started, found -> redirected(found, names));
        if (!model.labels().contains(old)) {
            return NameEdits.renamedInFormulas(redirected, old, name);
        }
        // Formulas go on using the label, which this state had by its name.
        return change(redirected, state, found -> labelled(found, old));
    }

    private static State redirected(State state, Map<String, String> names) {
        State moved = state.withNext(Rows.changeAll(state.next(), row -> Rows.renamed(row, names)))
                .withBends(Rows.renamed(state.bends(), names));
        return withExpressionsOf(
                state, moved, UnaryOperator.identity(), kind -> kind == RowKey.Kind.NEXT ? names : Map.of());
    }

    /** Gives a state in which rows or outcomes were renamed the expressions that it had before. */
    static State withExpressionsOf(
            State before,
            State after,
            UnaryOperator<RowKey> rows,
            Function<RowKey.Kind, Map<String, String>> outcomes) {
        State restored = after;
        for (RowKey key : before.expressions().keySet()) {
            restored = restored.withExpressions(
                    rows.apply(key), Rows.renamed(before.row(key), outcomes.apply(key.kind())));
        }
        return restored;
    }

    public static Pomdp place(Pomdp model, Map<Integer, Point> places) {
        List<State> states = new ArrayList<>(model.states());
        places.forEach((state, place) -> states.set(state, states.get(state).withPosition(position(place))));
        return model.withStates(states);
    }

    private static Position position(Point place) {
        // Adding 0 turns -0 into 0, which is what a file gives back.
        return new Position(Math.rint(place.x()) + 0.0, Math.rint(place.y()) + 0.0);
    }

    /** With nothing, the edge finds its own way again. */
    public static Pomdp bend(Pomdp model, Link.Ends edge, OptionalDouble bend) {
        String target = model.states().get(edge.to()).name();
        Map<String, Double> old = model.states().get(edge.from()).bends();
        Map<String, Double> bends = bend.isPresent()
                ? Rows.with(old, target, Math.round(bend.getAsDouble() * 100) / 100.0)
                : Rows.without(old, Set.of(target));
        return change(model, edge.from(), state -> state.withBends(bends));
    }

    /** Sets the probability of an edge under an action, which is declared if it is new. */
    public static Pomdp connect(Pomdp model, Link.Ends edge, String action, Amount probability) {
        Pomdp declared = NameEdits.ACTIONS.declare(model, List.of(action));
        String target = model.states().get(edge.to()).name();
        return ModelMatrix.next(action).change(declared, edge.from(), row -> Rows.set(row, target, probability));
    }

    /** Replaces what is seen in a state by a {@link RowText}, whose new observations are declared. */
    public static Pomdp observe(Pomdp model, int state, String text) {
        Map<String, Amount> row = RowText.added(Map.of(), text, model.observations(), model);
        return ModelMatrix.OBSERVE.change(NameEdits.OBSERVATIONS.declare(model, row.keySet()), state, old -> row);
    }

    /**
     * Sets the chance to start in a state. 1 makes it the one initial state. If another was that, it keeps the rest. The other
     * entries of a distribution stay.
     */
    public static Pomdp startWith(Pomdp model, int state, Amount chance) {
        String name = model.states().get(state).name();
        if (chance.equals(Amount.of(BigFraction.ONE))) {
            return model.withStart(new Start.At(name));
        }
        Map<String, Amount> row = Rows.set(Rows.without(model.startRow(), Set.of("")), name, chance);
        if (row.isEmpty()) {
            return model.withStart(new Start.At(""));
        }
        if (row.equals(model.startRow())) {
            return model;
        }
        return model.withStartRow(
                model.start() instanceof Start.At at && row.size() == 2 ? Rows.filled(row, List.of(at.state())) : row);
    }

    /** Some states as a model of their own, which is what the clipboard holds. */
    public static Pomdp excerpt(Pomdp model, Set<Integer> states) {
        List<State> chosen = states.stream().sorted().map(model.states()::get).toList();
        Map<String, Value> constants = new LinkedHashMap<>(model.constants());
        constants.keySet().retainAll(Constants.inUse(Pomdp.BLANK.withStates(chosen)));
        return Pomdp.BLANK
                .withActions(model.actions())
                .withObservations(model.observations())
                .withConstants(constants)
                .withStates(chosen)
                .withStart(new Start.At(chosen.get(0).name()));
    }

    /** Adds the states of an excerpt under free names. Edges among them stay among them; the others keep their targets. */
    public static Pomdp paste(Pomdp model, Pomdp excerpt, Point offset) {
        Set<String> taken = new HashSet<>(model.stateNames());
        Map<String, String> names = new HashMap<>();
        for (String name : excerpt.stateNames()) {
            String free = name;
            for (int copy = 2;
                    taken.contains(free)
                            || (!free.equals(name) && excerpt.stateNames().contains(free));
                    copy++) {
                free = name + "_" + copy;
            }
            taken.add(free);
            names.put(name, free);
        }
        List<State> added = new ArrayList<>();
        for (State state : excerpt.states()) {
            Position at = state.position();
            Point place = at == null ? new Point(0, 120.0 * added.size()) : Point.of(at);
            added.add(redirected(state, names)
                    .withName(requireNonNull(names.get(state.name())))
                    .withPosition(position(place.plus(offset))));
        }
        Stream<String> actions = added.stream()
                .flatMap(
                        state -> Stream.concat(state.next().keySet().stream(), state.observeAfter().keySet().stream()));
        Stream<String> observations = added.stream()
                .flatMap(state -> Stream.concat(Stream.of(state.observe()), state.observeAfter().values().stream()))
                .flatMap(row -> row.keySet().stream());
        Pomdp longer = appended(model, added)
                .withActions(extended(model.actions(), actions))
                .withObservations(extended(model.observations(), observations));
        // The model's own constants hold for the copies too.
        return Constants.with(
                longer, Rows.without(excerpt.constants(), model.constants().keySet()));
    }

    private static List<String> extended(List<String> names, Stream<String> used) {
        return Stream.concat(names.stream(), used.distinct().filter(name -> !names.contains(name)))
                .toList();
    }
}
