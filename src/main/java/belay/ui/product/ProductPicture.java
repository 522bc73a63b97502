package belay.ui.product;

import belay.analysis.SupervisedSystem;
import belay.check.ProductGraph;
import belay.check.Supervisor;
import belay.diagram.Drawing;
import belay.diagram.Lettering;
import belay.diagram.Link;
import belay.diagram.Point;
import belay.diagram.Sketch;
import belay.diagram.Vertex;
import belay.io.text.Numbers;
import belay.model.Dynamics;
import belay.pctl.Formula;
import belay.synthesis.Supervision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.graphstream.graph.Graph;

/** A product, drawn with labels if it is small enough for them, and otherwise as a {@link LargeProduct}. */
record ProductPicture(ProductGraph graph, Optional<Drawing> drawing, Optional<Graph> large) {
    private static final int MOST_LABELLED_NODES = 30;
    private static final int MOST_LABELLED_EDGES = 110;
    private static final int MOST_NODES = 1500;
    private static final double COLUMN_WIDTH = 380;
    private static final double ROW_HEIGHT = 88;

    static ProductPicture of(Formula formula, Supervisor supervisor, Numbers numbers, boolean dark) {
        Dynamics dynamics = formula.dynamics();
        ProductGraph graph = new SupervisedSystem(formula, new Supervision.ByAutomaton(supervisor)).graph(MOST_NODES);
        Map<Link.Ends, Map<BigFraction, List<String>>> merged = new LinkedHashMap<>();
        for (ProductGraph.Edge edge : graph.edges()) {
            merged.computeIfAbsent(new Link.Ends(edge.from(), edge.to()), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(edge.probability(), unused -> new ArrayList<>())
                    .add(dynamics.alphabet().actions().get(edge.action()));
        }
        List<List<String>> names =
                graph.nodes().stream().map(node -> name(node, dynamics)).toList();
        if (names.size() > MOST_LABELLED_NODES || merged.size() > MOST_LABELLED_EDGES) {
            return new ProductPicture(graph, Optional.empty(), Optional.of(LargeProduct.graph(graph, names, dark)));
        }
        List<Link> links = new ArrayList<>();
        IntStream.range(0, dynamics.origin().states().size())
                .forEach(start -> links.add(new Link(Link.OUTSIDE, start, List.of())));
        merged.forEach((ends, byChance) -> {
            List<String> label = new ArrayList<>();
            byChance.forEach((chance, actions) -> label.add(String.join(",", actions) + ": " + numbers.brief(chance)));
            links.add(new Link(ends.from(), ends.to(), label));
        });
        Drawing drawing = new Sketch(vertices(graph, names), links, 0).drawRoomily();
        return new ProductPicture(graph, Optional.of(drawing), Optional.empty());
    }

    private static List<String> name(ProductGraph.Node node, Dynamics dynamics) {
        String seen = node.observation() == ProductGraph.UNOBSERVED
                ? ""
                : dynamics.alphabet().brief().inWords(node.observation()) + " ";
        return List.of(dynamics.stateInWords(node.state()), seen + "q" + node.automatonState());
    }

    private static List<Vertex> vertices(ProductGraph graph, List<List<String>> names) {
        double widest = names.stream()
                .flatMap(List::stream)
                .mapToDouble(line -> Lettering.width(line, Lettering.NAME_SIZE))
                .reduce(0, Math::max);
        double radius = Math.min(52, 11 + widest / 2);
        // With one automaton state, as when all is allowed, its column would hold everything.
        boolean several = graph.nodes().stream().anyMatch(node -> node.automatonState() > 0);
        List<Point> places =
                staggered(graph, places(graph, several ? ProductGraph.Node::automatonState : ProductGraph.Node::depth));
        List<Vertex> vertices = new ArrayList<>();
        for (Point place : places) {
            int index = vertices.size();
            Point centre = new Point(place.x() * COLUMN_WIDTH, place.y() * Math.max(ROW_HEIGHT, 2.8 * radius));
            List<String> name = names.get(index).stream()
                    .map(line -> Lettering.shortened(line, Lettering.NAME_SIZE, 2 * radius - 12))
                    .toList();
            List<String> tags = graph.nodes().get(index).dark() ? List.of("dark") : List.of();
            vertices.add(new Vertex(index, centre, radius, name, false, tags));
        }
        return vertices;
    }

    /** A column with edges of its own is bent into a ring, or they would all run along one line. */
    private static List<Point> staggered(ProductGraph graph, List<Point> places) {
        Set<Double> busy = graph.edges().stream()
                .filter(edge -> edge.from() != edge.to()
                        && places.get(edge.from()).x() == places.get(edge.to()).x())
                .map(edge -> places.get(edge.from()).x())
                .collect(Collectors.toSet());
        Map<Double, Long> heights = places.stream().collect(Collectors.groupingBy(Point::x, Collectors.counting()));
        return places.stream()
                .map(place -> {
                    long height = heights.getOrDefault(place.x(), 1L);
                    double x = place.x()
                            + busy.stream().filter(column -> column < place.x()).count();
                    if (!busy.contains(place.x())) {
                        return new Point(x, place.y());
                    }
                    Point direction = Point.direction(Math.PI - 2 * Math.PI * place.y() / height);
                    return new Point(x + 0.5 + 0.6 * direction.x(), direction.y() * height / 1.8);
                })
                .toList();
    }

    /** In centred columns. */
    static List<Point> places(ProductGraph graph, Function<ProductGraph.Node, Integer> column) {
        Map<Integer, Long> heights =
                graph.nodes().stream().collect(Collectors.groupingBy(column, Collectors.counting()));
        Map<Integer, Integer> filled = new HashMap<>();
        return graph.nodes().stream()
                .map(column)
                .map(x -> new Point(x, filled.merge(x, 1, Integer::sum) - (heights.getOrDefault(x, 0L) + 1) / 2.0))
                .toList();
    }
}
