package belay.diagram;

import static java.util.Objects.requireNonNull;

import belay.model.BriefNames;
import belay.model.Pomdp;
import belay.model.Position;
import belay.model.Start;
import belay.model.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The sketch of a model, or of some of its states. */
public final class ModelSketch {
    /** What an edge says in place of a list of all the actions. */
    public static final String ANY_ACTION = "any action";

    private static final double LEAST_RADIUS = 24;
    private static final double GREATEST_RADIUS = 42;

    private static final double LONGEST_LABEL = 170;

    private final ModelGraph graph;
    private final Pomdp model;
    private final List<Integer> states;
    private final Function<BigFraction, String> numbers;
    private final double radius;
    private final boolean someActionOnlyStays;
    private @Nullable BriefNames briefNames;

    /** {@code numbers} writes a probability. */
    public ModelSketch(ModelGraph graph, List<Integer> states, Function<BigFraction, String> numbers) {
        this.graph = graph;
        this.states = states;
        this.numbers = numbers;
        model = graph.model();
        someActionOnlyStays = model.actions().stream()
                .anyMatch(action ->
                        model.states().stream().noneMatch(state -> state.next().containsKey(action)));
        double widest = states.stream()
                .map(state -> name(state(state)).inRing())
                .mapToDouble(lines -> Lettering.width(lines, Lettering.NAME_SIZE) + 8 * (lines.size() - 1))
                .max()
                .orElse(0);
        radius = Math.max(LEAST_RADIUS, Math.min(GREATEST_RADIUS, widest / 2 + 8));
    }

    /** Where the author drew the states, or a layered layout if one of them has no position or not all are shown. */
    public Map<Integer, Point> places() {
        Map<Integer, Point> places = new HashMap<>();
        for (int index : states) {
            Position position = state(index).position();
            if (position == null || states.size() < graph.size()) {
                return layered();
            }
            places.put(index, Point.of(position));
        }
        return places;
    }

    /** Places in layers from left to right, far enough apart for every label. */
    public Map<Integer, Point> layered() {
        return roomy(LayeredLayout.of(graph, states, radius));
    }

    /** Places found by letting edges pull and states push, far enough apart for every label. */
    public Map<Integer, Point> forced() {
        return roomy(ForceLayout.of(graph, states, 2 * radius + 100));
    }

    private Map<Integer, Point> roomy(Map<Integer, Point> places) {
        Map<Integer, Point> spread = new HashMap<>();
        for (Vertex vertex : detailed(places, Optional.empty()).drawRoomily().vertices()) {
            Point centre = vertex.centre();
            spread.put(vertex.id(), new Point(Math.rint(centre.x()), Math.rint(centre.y())));
        }
        return spread;
    }

    /** With labels, observations and probabilities, for all actions or for one. */
    public Sketch detailed(Map<Integer, Point> places, Optional<String> action) {
        List<Link> links = links(
                byAction -> action.map(only -> probability(byAction, only)).orElseGet(() -> merged(byAction)));
        links.removeIf(link -> link.label().isEmpty());
        links.replaceAll(link -> new Link(link.from(), link.to(), link.label(), bend(link.from(), link.to())));
        links.addAll(0, entries(true));
        return sketch(places, links, true);
    }

    /**
     * The first state with the others in a ring around it. Only its own edges are drawn, and only those that leave it have
     * probabilities: with more, nothing could be read.
     */
    public Sketch star(Optional<String> action) {
        int centre = states.get(0);
        Map<Integer, Point> places = new HashMap<>(Map.of(centre, new Point(0, 0)));
        for (int index = 1; index < states.size(); index++) {
            Point direction = Point.direction(2 * Math.PI * (index - 0.5) / (states.size() - 1) - Math.PI / 2);
            places.put(
                    states.get(index),
                    new Point(direction.x() * (2 * radius + 120), direction.y() * (2 * radius + 170)));
        }
        List<Link> links = detailed(places, action).links().stream()
                .filter(link -> link.from() == centre || link.to() == centre)
                .map(link -> link.from() == centre || link.isEntry() ? link : link.labelled(List.of()))
                .toList();
        return sketch(places, links, false);
    }

    /** From the top down, for a narrow pane. Only the edges of the given action have probabilities. */
    public Drawing upright(Optional<String> action, Point pane) {
        Map<Integer, Point> places = new HashMap<>(places());
        places.replaceAll((state, place) -> new Point(place.y(), place.x()));
        Map<Link.Ends, String> notes = new HashMap<>();
        action.ifPresent(
                only -> taken(only, Set.copyOf(states)).forEach((ends, label) -> notes.put(ends, label.get(0))));
        return annotated(places, notes).drawWithin(pane, Lettering.LEAST_ZOOM);
    }

    /** With every edge, and no text but the states' labels and these notes. One whose edge leads outside goes beside its state. */
    public Sketch annotated(Map<Integer, Point> places, Map<Link.Ends, String> notes) {
        List<Link> links = links(byAction -> List.of());
        links.addAll(entries(false));
        links.replaceAll(
                link -> link.labelled(Stream.ofNullable(notes.get(link.ends())).toList()));
        Sketch plain = sketch(places, links, false);
        List<Vertex> vertices = new ArrayList<>(plain.vertices());
        vertices.replaceAll(vertex -> vertex.withNote(notes.get(new Link.Ends(vertex.id(), Link.OUTSIDE))));
        return new Sketch(vertices, links, plain.omitted());
    }

    /**
     * With every edge, but a probability only on those that an action takes from the given states.
     *
     * @deprecated its labels move from step to step; use {@link #withRoomForAnAction} and {@link #taken}
     */
    @Deprecated
    public Sketch plain(Map<Integer, Point> places, Optional<String> action, Set<Integer> sources) {
        Map<Link.Ends, String> notes = new HashMap<>();
        action.ifPresent(only -> taken(only, sources).forEach((ends, label) -> notes.put(ends, label.get(0))));
        return annotated(places, notes);
    }

    /** With every edge, labelled with the longest of its probabilities, so that there is room for those of any one action. */
    public Sketch withRoomForAnAction(Map<Integer, Point> places) {
        Comparator<String> byWidth = Comparator.comparingDouble(text -> Lettering.width(text, 1));
        List<Link> links = links(byAction ->
                byAction.values().stream().map(numbers).max(byWidth).stream().toList());
        links.addAll(0, entries(false));
        return sketch(places, links, false);
    }

    /** The edges that an action takes from these states, each with its probability as its label. */
    public Map<Link.Ends, List<String>> taken(String action, Set<Integer> sources) {
        return links(byAction -> probability(byAction, action)).stream()
                .filter(link -> sources.contains(link.from()) && !link.label().isEmpty())
                .collect(Collectors.toMap(Link::ends, Link::label));
    }

    private List<Link> links(Function<Map<String, BigFraction>, List<String>> label) {
        List<Link> links = new ArrayList<>();
        for (int state : states) {
            edges(state).forEach((target, byAction) -> {
                if (states.contains(target)) {
                    links.add(new Link(state, target, label.apply(byAction)));
                }
            });
        }
        return links;
    }

    /** With all actions and probabilities, but no observations. */
    public Sketch withoutObservations(Map<Integer, Point> places) {
        return sketch(places, detailed(places, Optional.empty()).links(), false);
    }

    /**
     * A state stays under an action that it has no row for, and usually that needs no arrow. But an action with no row in any
     * state would show nowhere, so then the staying is drawn as a loop, except where a run has ended.
     */
    private Map<Integer, Map<String, BigFraction>> edges(int index) {
        Map<Integer, Map<String, BigFraction>> edges = graph.successors(index);
        State state = state(index);
        if (someActionOnlyStays
                && (!state.next().isEmpty() || graph.initialStates().contains(index))) {
            Map<String, BigFraction> written = edges.getOrDefault(index, Map.of());
            Map<String, BigFraction> loop = new LinkedHashMap<>();
            model.actions().stream()
                    .filter(action ->
                            written.containsKey(action) || !state.next().containsKey(action))
                    .forEach(action -> loop.put(action, written.getOrDefault(action, BigFraction.ONE)));
            edges.put(index, loop);
        }
        return edges;
    }

    /** The author's bends belong to the author's positions, and so only to the whole graph. */
    private OptionalDouble bend(int state, int target) {
        Double bend = state(state).bends().get(state(target).name());
        return bend == null || states.size() < graph.size() ? OptionalDouble.empty() : OptionalDouble.of(bend);
    }

    private List<String> probability(Map<String, BigFraction> byAction, String action) {
        return Stream.ofNullable(byAction.get(action)).map(numbers).toList();
    }

    /** One line for each probability, with the actions that share it. */
    private List<String> merged(Map<String, BigFraction> byAction) {
        Map<BigFraction, List<String>> actions = new LinkedHashMap<>();
        byAction.forEach((action, probability) -> actions.computeIfAbsent(probability, unused -> new ArrayList<>())
                .add(action));
        List<String> lines = new ArrayList<>();
        actions.forEach((probability, names) -> {
            boolean all = names.size() > 1 && names.size() == model.actions().size();
            lines.add(shortened(all ? ANY_ACTION : String.join(", ", names)) + ": " + numbers.apply(probability));
        });
        return Lettering.capped(lines);
    }

    private List<Link> entries(boolean labelled) {
        List<Link> links = new ArrayList<>();
        for (int state : graph.initialStates()) {
            if (states.contains(state)) {
                BigFraction probability = requireNonNull(
                        model.start().distribution().get(state(state).name()));
                boolean drawn = labelled && model.start() instanceof Start.Drawn;
                links.add(new Link(Link.OUTSIDE, state, drawn ? List.of(numbers.apply(probability)) : List.of()));
            }
        }
        return links;
    }

    private Sketch sketch(Map<Integer, Point> places, List<Link> links, boolean observations) {
        List<Vertex> vertices = new ArrayList<>();
        for (int index : states) {
            State state = state(index);
            List<String> name = name(state).inRing().stream()
                    .map(line -> Lettering.shortened(line, Lettering.NAME_SIZE, 2 * radius - 8))
                    .toList();
            vertices.add(new Vertex(
                    index, requireNonNull(places.get(index)), radius, name, false, caption(state, observations)));
        }
        return new Sketch(vertices, links, graph.size() - states.size());
    }

    private static StateName name(State state) {
        return StateName.of(state, 2 * GREATEST_RADIUS - 8, LONGEST_LABEL);
    }

    private synchronized String briefly(String observation) {
        if (briefNames == null) {
            briefNames = BriefNames.of(model.observations().size(), model.observations()::get);
        }
        return briefNames.abbreviate(observation);
    }

    private List<String> caption(State state, boolean observations) {
        List<String> lines = new ArrayList<>();
        if (!state.labels().isEmpty()) {
            lines.add("“" + shortened(String.join("” “", state.labels())) + "”");
        }
        if (observations) {
            for (String observation : observed(state)) {
                BigFraction probability = requireNonNull(state.observe().get(observation));
                if (probability.signum() != 0) {
                    lines.add("see "
                            + shortened(observation.equals(state.name()) ? state.inWords() : briefly(observation))
                            + (probability.equals(BigFraction.ONE) ? "" : ": " + numbers.apply(probability)));
                }
            }
            if (!state.observeAfter().isEmpty()) {
                lines.add("varies by action");
            }
        }
        return Stream.concat(name(state).under().stream(), Lettering.capped(lines).stream())
                .toList();
    }

    /** In the model's order, and then any that it does not declare. */
    private List<String> observed(State state) {
        Stream<String> declared = model.observations().stream().filter(state.observe()::containsKey);
        return Stream.concat(declared, state.observe().keySet().stream())
                .distinct()
                .toList();
    }

    private static String shortened(String text) {
        return Lettering.shortened(text.replaceAll("\\p{Cc}", " "), Lettering.LABEL_SIZE, LONGEST_LABEL);
    }

    private State state(int index) {
        return model.states().get(index);
    }
}
