package belay.diagram;

import belay.automaton.PolicyGraph;
import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sketch of a {@link PolicyGraph}. Where only one observation can come first, an arrow points at the first action in place of a node for the start. */
public final class PolicySketch {
    private static final double LEAST_RADIUS = 24;
    private static final double LONGEST_NAME = 72;
    private static final Point SPACING = new Point(200, 110);

    private final PolicyGraph graph;
    private final Alphabet alphabet;

    public PolicySketch(PolicyGraph graph, Alphabet alphabet) {
        this.graph = graph;
        this.alphabet = alphabet;
    }

    /**
     * A graph that has been drawn.
     *
     * @param trail that is drawn, if this is a neighbourhood
     */
    public record Picture(Drawing drawing, List<Integer> trail) {}

    /** Whole if that can be read in a pane of this size, and otherwise the neighbourhood of the trail's end. */
    public Picture drawWithin(Point pane, List<Integer> trail) {
        if (graph.nodeCount() <= Neighbourhood.MOST_SHOWN_WHOLE + 1) {
            Drawing whole = whole().drawWithin(pane, AutomatonSketch.LEAST_ZOOM);
            if (whole.isLegibleIn(pane, AutomatonSketch.LEAST_ZOOM)
                    || graph.nodeCount() <= Neighbourhood.MOST_SHOWN_WHOLE / 2) {
                return new Picture(whole, List.of());
            }
        }
        List<Integer> way = Neighbourhood.ledOn(trail, this::labels);
        return new Picture(
                Neighbourhood.drawWithin(
                        pane,
                        way,
                        part -> named(Neighbourhood.of(part, this::labels, node -> false, "", graph.nodeCount()))),
                way);
    }

    /** In columns by distance from the start. If the first action has just two branches, one goes left and the other right. */
    private Sketch whole() {
        List<Vertex> vertices = new ArrayList<>();
        Set<Integer> placed = new HashSet<>(List.of(PolicyGraph.START));
        List<Integer> first = unplaced(List.of(PolicyGraph.START), placed);
        List<Integer> second = unplaced(first, placed);
        boolean forks = graph.edges(PolicyGraph.START).size() == 1 && second.size() == 2;
        place(List.of(PolicyGraph.START), -1, vertices);
        place(first, 0, vertices);
        List<Integer> left = forks ? second.subList(0, 1) : List.of();
        List<Integer> right = forks ? second.subList(1, 2) : second;
        for (int depth = 1; !left.isEmpty() || !right.isEmpty(); depth++) {
            place(left, -depth, vertices);
            place(right, depth, vertices);
            left = unplaced(left, placed);
            right = unplaced(right, placed);
        }
        List<Link> links = new ArrayList<>(List.of(new Link(Link.OUTSIDE, PolicyGraph.START, List.of())));
        vertices.forEach(from -> labels(from.id())
                .forEach((to, label) -> links.add(new Link(from.id(), to, AutomatonSketch.fitted(label)))));
        return named(new Sketch(vertices, links, 0));
    }

    /** The successors of a column that are not yet among the {@code placed}, to which they are added. */
    private List<Integer> unplaced(List<Integer> column, Set<Integer> placed) {
        return column.stream()
                .flatMap(node -> graph.edges(node).values().stream())
                .filter(placed::add)
                .toList();
    }

    private static void place(List<Integer> column, int depth, List<Vertex> vertices) {
        for (int row = 0; row < column.size(); row++) {
            Point centre = new Point(depth * SPACING.x(), (row - (column.size() - 1) / 2.0) * SPACING.y());
            vertices.add(new Vertex(column.get(row), centre, LEAST_RADIUS, List.of(), false, List.of()));
        }
    }

    /** By target, the observations that lead there. */
    private Map<Integer, List<String>> labels(int node) {
        Map<Integer, List<String>> labels = new LinkedHashMap<>();
        graph.edges(node)
                .forEach((seen, target) -> labels.computeIfAbsent(target, unused -> new ArrayList<>())
                        .add(alphabet.inWords(seen)));
        if (labels.size() == 1 && graph.edges(node).size() > 1) {
            labels.replaceAll((target, all) -> List.of("any"));
        }
        return labels;
    }

    /** With actions for names, in rings of one size. */
    private Sketch named(Sketch plain) {
        boolean hidesStart = graph.edges(PolicyGraph.START).size() == 1;
        List<Vertex> kept = plain.vertices().stream()
                .filter(vertex -> !hidesStart || vertex.id() != PolicyGraph.START)
                .toList();
        double radius = kept.stream()
                .map(vertex -> name(vertex.id()))
                .mapToDouble(name ->
                        Math.hypot(Lettering.width(name, Lettering.NAME_SIZE), name.size() * Lettering.NAME_SIZE) / 2
                                + 6)
                .reduce(LEAST_RADIUS, Math::max);
        List<Link> links = new ArrayList<>(plain.links());
        if (hidesStart) {
            links.removeIf(Link::isEntry);
            links.replaceAll(
                    link -> link.from() == PolicyGraph.START ? new Link(Link.OUTSIDE, link.to(), List.of()) : link);
        }
        return new Sketch(
                kept.stream()
                        .map(vertex ->
                                new Vertex(vertex.id(), vertex.centre(), radius, name(vertex.id()), false, List.of()))
                        .toList(),
                links,
                plain.omitted());
    }

    /** A long one is broken after the hyphen, underscore or space that is nearest its middle. */
    private List<String> name(int node) {
        String name = node == PolicyGraph.START ? "start" : alphabet.actions().get(graph.action(node));
        Optional<Integer> cut = IntStream.range(1, name.length())
                .filter(index -> "-_ ".indexOf(name.charAt(index - 1)) >= 0)
                .boxed()
                .min(Comparator.comparingInt(index -> Math.abs(2 * index - name.length())))
                .filter(unused -> Lettering.width(name, Lettering.NAME_SIZE) > 2 * LEAST_RADIUS);
        return cut.map(index -> Stream.of(name.substring(0, index).strip(), name.substring(index)))
                .orElseGet(() -> Stream.of(name))
                .map(line -> Lettering.shortened(line, Lettering.NAME_SIZE, LONGEST_NAME))
                .toList();
    }
}
