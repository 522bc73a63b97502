package belay.check.product;

import belay.model.Dynamics;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The belief supports that can come next after some history, as a node of a graph that grows on demand. Equal nodes of one graph are
 * one object. For one thread at a time.
 */
public final class SupportNode {
    private final ProductPomdp product;
    private final Map<List<BeliefSupport>, SupportNode> graph;
    private final List<BeliefSupport> supports;
    private final int[] observations;
    private final Map<Integer, SupportNode> bySymbol = new HashMap<>();

    private SupportNode(
            ProductPomdp product, Map<List<BeliefSupport>, SupportNode> graph, List<BeliefSupport> supports) {
        this.product = product;
        this.graph = graph;
        this.supports = supports;
        observations = supports.stream().mapToInt(BeliefSupport::observation).toArray();
    }

    /** The start of a new graph for {@linkplain ProductPomdp#ofModel the model alone}, which tells what can really happen. */
    public static SupportNode start(Dynamics dynamics, Runnable checkpoint) {
        ProductPomdp model = ProductPomdp.ofModel(dynamics, checkpoint);
        SupportNode start = new SupportNode(model, new HashMap<>(), BeliefSupport.initial(model));
        start.graph.put(start.supports, start);
        return start;
    }

    /** In order of observation. */
    public List<BeliefSupport> supports() {
        return supports;
    }

    /** The symbols on their observations, in order. */
    public List<Integer> symbols() {
        return supports.stream()
                .flatMap(own -> product.alphabet().choices(own.observation()).stream())
                .toList();
    }

    public boolean admits(int symbol) {
        return indexOf(symbol) >= 0;
    }

    private int indexOf(int symbol) {
        return Arrays.binarySearch(observations, product.alphabet().observation(symbol));
    }

    /** The node after a symbol that this one {@linkplain #admits admits}. */
    public SupportNode after(int symbol) {
        return bySymbol.computeIfAbsent(symbol, this::advance);
    }

    private SupportNode advance(int symbol) {
        product.checkpoint();
        int action = product.alphabet().action(symbol);
        List<BeliefSupport> next = supports.get(indexOf(symbol)).successors(product, action);
        return graph.computeIfAbsent(next, added -> new SupportNode(product, graph, added));
    }
}
