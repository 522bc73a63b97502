package belay.ui.product;

import belay.check.ProductGraph;
import belay.diagram.Box;
import belay.diagram.Link;
import belay.diagram.Point;
import belay.ui.common.Observe;
import java.util.List;
import javafx.scene.layout.Pane;
import org.graphstream.graph.Graph;
import org.graphstream.graph.Node;
import org.graphstream.graph.implementations.MultiGraph;
import org.graphstream.ui.fx_viewer.FxViewPanel;
import org.graphstream.ui.fx_viewer.FxViewer;
import org.graphstream.ui.view.Viewer;

/** A product too large for labels, in GraphStream's viewer: dots in columns by depth, and dark states as named boxes. */
final class LargeProduct {
    private static final int MOST_EDGES = 6000;
    private static final int MOST_NAMED = 24;

    private LargeProduct() {}

    /** It builds the graph, which is slow, so it belongs in the background. */
    static Graph graph(ProductGraph product, List<List<String>> names, boolean dark) {
        Graph graph = new MultiGraph("product", false, false);
        graph.setAttribute("ui.antialias");
        graph.setAttribute(
                "ui.stylesheet",
                ("graph { fill-color: %s; padding: 50px; } node { size: 7px; fill-color: #3d8bfd; }"
                                + " edge { fill-color: #88888866; arrow-size: 5px, 3px; }"
                                + " node.dark { shape: box; size: 12px; fill-color: #e8710a; text-color: #e8710a; text-size: 12; text-alignment: at-right; }")
                        .formatted(dark ? "#0d1117" : "#ffffff"));
        List<Point> places = ProductPicture.places(product, ProductGraph.Node::depth);
        Box extent = Box.enclosing(places);
        int named = 0;
        for (int index = 0; index < places.size(); index++) {
            Node node = graph.addNode(String.valueOf(index));
            Point place = places.get(index);
            node.setAttribute(
                    "xy", 2 * place.x() / Math.max(1, extent.width()), place.y() / Math.max(1, extent.height()));
            if (product.nodes().get(index).dark()) {
                node.setAttribute("ui.class", "dark");
                node.setAttribute("ui.label", named++ < MOST_NAMED ? String.join(" ", names.get(index)) : "");
            }
        }
        product.edges().stream()
                .map(edge -> new Link.Ends(edge.from(), edge.to()))
                .filter(ends -> ends.from() != ends.to())
                .distinct()
                .limit(MOST_EDGES)
                .forEach(ends ->
                        graph.addEdge(ends.toString(), String.valueOf(ends.from()), String.valueOf(ends.to()), true));
        return graph;
    }

    /** The viewer is closed when the stage leaves the scene. */
    static void show(Graph graph, Pane stage) {
        FxViewer viewer = new FxViewer(graph, Viewer.ThreadingModel.GRAPH_IN_GUI_THREAD);
        viewer.setCloseFramePolicy(Viewer.CloseFramePolicy.CLOSE_VIEWER);

        FxViewPanel panel = (FxViewPanel) viewer.addDefaultView(false);
        panel.setMinSize(0, 0);
        panel.setOnScroll(event -> {
            double zoomed = panel.getCamera().getViewPercent() * Math.pow(0.8, event.getDeltaY() / 80);
            panel.getCamera().setViewPercent(Math.max(0.02, Math.min(1, zoomed)));
            event.consume();
        });
        stage.getChildren().setAll(panel);
        Observe.changes(viewer::close, stage.sceneProperty());
    }
}
