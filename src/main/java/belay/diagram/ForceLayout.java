package belay.diagram;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.graphstream.graph.Graph;
import org.graphstream.graph.implementations.SingleGraph;
import org.graphstream.ui.graphicGraph.GraphPosLengthUtils;
import org.graphstream.ui.layout.Layout;
import org.graphstream.ui.layout.springbox.implementations.SpringBox;

/** Lays states out as if edges were springs, with GraphStream. It is seeded, so one graph always gets one layout. */
final class ForceLayout {
    private static final int ROUNDS = 600;
    private static final int SEPARATING_ROUNDS = 200;

    private ForceLayout() {}

    /** No two states end up much nearer than {@code spacing}. */
    static Map<Integer, Point> of(ModelGraph model, List<Integer> states, double spacing) {
        Graph graph = new SingleGraph("model", false, true);
        Layout layout = new SpringBox(false, new Random(1));
        graph.addSink(layout);
        layout.addAttributeSink(graph);
        states.forEach(state -> graph.addNode(String.valueOf(state)));
        for (int state : states) {
            String from = String.valueOf(state);
            for (int target : model.successors(state).keySet()) {
                String to = String.valueOf(target);
                if (target != state
                        && states.contains(target)
                        && !graph.getNode(from).hasEdgeBetween(to)) {
                    graph.addEdge(from + "-" + to, from, to);
                }
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            layout.compute();
        }
        Map<Integer, Point> places = new TreeMap<>();
        for (int state : states) {
            double[] place = GraphPosLengthUtils.nodePosition(graph.getNode(String.valueOf(state)));
            places.put(state, new Point(place[0], place[1]).times(spacing));
        }
        separate(places, spacing);
        return places;
    }

    /** The spring model takes states for points, so those that overlap are pushed apart afterwards. */
    private static void separate(Map<Integer, Point> places, double spacing) {
        List<Integer> states = List.copyOf(places.keySet());
        for (int round = 0; round < SEPARATING_ROUNDS; round++) {
            for (int state : states) {
                for (int other : states) {
                    Point away = requireNonNull(places.get(state)).minus(requireNonNull(places.get(other)));
                    if (state != other && away.length() < spacing) {
                        places.merge(state, away.unit().times((spacing - away.length()) / 2), Point::plus);
                    }
                }
            }
        }
    }
}
