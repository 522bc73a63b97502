package belay.diagram;

import belay.automaton.Dfa;
import belay.automaton.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The sketch of an automaton: one edge for each pair of states, with its symbols merged into one label. */
public final class AutomatonSketch {
    /** A diagram of more states cannot be read, so only the first and those on the path are drawn. */
    public static final int MOST_STATES = 40;

    /** Lower than {@link Lettering#LEAST_ZOOM}, since the short names of states can grow within their rings. */
    public static final double LEAST_ZOOM = 0.7;

    private static final double LONGEST_LABEL = 190;

    private final Placement placement;
    private final Dfa dfa;
    private final Function<List<Integer>, List<String>> labels;
    private String letter = "q";
    private boolean rejecting = true;
    private Word path = Word.EMPTY;

    /** {@code labels} gives the lines of the label for a set of symbols. */
    public AutomatonSketch(Placement placement, Function<List<Integer>, List<String>> labels) {
        this.placement = placement;
        this.labels = labels;
        dfa = placement.dfa();
    }

    /** Names the states with another letter than q. */
    public AutomatonSketch lettered(String prefix) {
        letter = prefix;
        return this;
    }

    public AutomatonSketch withRejectingState(boolean shown) {
        rejecting = shown;
        return this;
    }

    /** Draws the path of this word whatever else is hidden. */
    public AutomatonSketch showing(Word word) {
        path = word;
        return this;
    }

    /** The edges that a word takes, in order. */
    public static List<Link.Ends> edgesOf(Dfa dfa, Word word) {
        List<Link.Ends> edges = new ArrayList<>();
        int state = Dfa.INITIAL;
        for (int index = 0; index < word.length(); index++) {
            edges.add(new Link.Ends(state, dfa.next(state, word.at(index))));
            state = edges.get(index).to();
        }
        return edges;
    }

    public Sketch sketch() {
        return sketch(path, List.of());
    }

    /** With no path, but with room for the rejecting state, which is drawn as soon as a path ends there. */
    public Sketch forAnyPath() {
        IntStream rejectingStates = IntStream.range(0, dfa.stateCount()).filter(state -> !dfa.isAccepting(state));
        return sketch(Word.EMPTY, rejectingStates.limit(1).boxed().toList());
    }

    /** A drawing of {@link #forAnyPath} with the path added, and its states and curves left as they are. */
    public Drawing drawOver(Drawing still) {
        Sketch wanted = sketch();
        Map<Link.Ends, OptionalDouble> bends = new HashMap<>();
        still.edges()
                .forEach(edge ->
                        bends.put(edge.ends(), OptionalDouble.of(edge.route().bend())));
        List<Vertex> vertices = wanted.vertices().stream()
                .flatMap(vertex -> still.vertex(vertex.id()).stream())
                .toList();
        if (vertices.size() < wanted.vertices().size()) {
            return wanted.drawRoomily();
        }
        if (wanted.links().size() == bends.size()) {
            List<PlacedState> states = new ArrayList<>(still.states());
            states.removeIf(state -> !vertices.contains(state.vertex()));
            return new Drawing(states, still.edges(), wanted.omitted());
        }
        List<Link> links = new ArrayList<>(wanted.links());
        links.replaceAll(link -> new Link(
                link.from(), link.to(), link.label(), bends.getOrDefault(link.ends(), OptionalDouble.empty())));
        return new Sketch(vertices, links, wanted.omitted()).draw();
    }

    private Sketch sketch(Word path, List<Integer> reserved) {
        Set<Link.Ends> onPath = new HashSet<>(edgesOf(dfa, path));
        List<Integer> wanted = wantedStates();
        Set<Integer> shown = new TreeSet<>(wanted.subList(0, Math.min(wanted.size(), MOST_STATES)));
        shown.addAll(reserved);
        edgesOf(dfa, path.prefix(MOST_STATES)).forEach(edge -> shown.add(edge.to()));
        List<Link> links = new ArrayList<>(List.of(new Link(Link.OUTSIDE, Dfa.INITIAL, List.of())));
        for (int state : shown) {
            dfa.symbolsByTarget(state).forEach((target, symbols) -> {
                boolean traced = onPath.contains(new Link.Ends(state, target));
                if (shown.contains(target) && (traced || rejecting || dfa.isAccepting(target))) {
                    links.add(new Link(state, target, fitted(labels.apply(symbols))));
                }
            });
        }
        double radius = Math.max(20, Lettering.width(letter + Collections.max(shown), Lettering.NAME_SIZE) / 2 + 9);
        List<Vertex> vertices = new ArrayList<>();
        for (int state : shown) {
            Point place = rejecting || dfa.isAccepting(state) ? placement.centre(state) : placement.corner();
            vertices.add(new Vertex(state, place, radius, List.of(letter + state), dfa.isAccepting(state), List.of()));
        }
        wanted.removeAll(shown);
        return new Sketch(vertices, links, wanted.size());
    }

    /** Whether it has too many states to be taken in at once. */
    public boolean isLarge() {
        return dfa.stateCount() - (dfa.isAccepting(dfa.stateCount() - 1) ? 0 : 1) > Neighbourhood.MOST_SHOWN_WHOLE;
    }

    /** The states that the word passes. */
    public List<Integer> trail() {
        return Neighbourhood.trail(edgesOf(dfa, path));
    }

    /** Just the {@link Neighbourhood} of the last state of a trail. */
    public Sketch around(List<Integer> trail) {
        IntFunction<Map<Integer, List<String>>> edgesFrom = state -> {
            Map<Integer, List<String>> edges = new LinkedHashMap<>();
            dfa.symbolsByTarget(state).forEach((target, symbols) -> {
                if (rejecting || dfa.isAccepting(target) || trail.contains(target)) {
                    edges.put(target, labels.apply(symbols));
                }
            });
            return edges;
        };
        return Neighbourhood.of(
                trail, edgesFrom, dfa::isAccepting, letter, wantedStates().size());
    }

    private List<Integer> wantedStates() {
        List<Integer> states = new ArrayList<>(List.of(Dfa.INITIAL));
        Set<Integer> seen = new HashSet<>(states);
        for (int index = 0; index < states.size(); index++) {
            for (int symbol = 0; symbol < dfa.alphabetSize(); symbol++) {
                int target = dfa.next(states.get(index), symbol);
                if ((rejecting || dfa.isAccepting(target)) && seen.add(target)) {
                    states.add(target);
                }
            }
        }
        return states;
    }

    /** The lines of a label, cut down to what a diagram has room for. */
    public static List<String> fitted(List<String> lines) {
        return Lettering.capped(lines).stream()
                .map(line -> Lettering.shortened(line, Lettering.LABEL_SIZE, LONGEST_LABEL))
                .toList();
    }
}
