package belay.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays states out in layers from left to right, with ELK. The first use loads ELK, which takes a second or so. */
final class LayeredLayout {
    private static final double BETWEEN_LAYERS = 130;
    private static final double WITHIN_A_LAYER = 70;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    static Map<Integer, Point> of(ModelGraph graph, List<Integer> states, double radius) {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, BETWEEN_LAYERS);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, WITHIN_A_LAYER);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, WITHIN_A_LAYER);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, WITHIN_A_LAYER / 2);
        Map<Integer, ElkNode> nodes = new LinkedHashMap<>();
        for (int state : states) {
            ElkNode node = ElkGraphUtil.createNode(root);
            node.setDimensions(2 * radius, 2 * radius);
            nodes.put(state, node);
        }
        Set<Link.Ends> joined = new HashSet<>();
        nodes.forEach((state, node) -> graph.successors(state).keySet().forEach(target -> {
            ElkNode other = nodes.get(target);
            // Of two opposite edges ELK gets one, so that it has no cycle to break.
            if (other != null && other != node && !joined.contains(new Link.Ends(target, state))) {
                joined.add(new Link.Ends(state, target));
                ElkGraphUtil.createSimpleEdge(node, other);
            }
        }));
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
        Map<Integer, Point> places = new HashMap<>();
        nodes.forEach((state, node) -> places.put(state, new Point(node.getX(), node.getY())));
        return places;
    }
}
