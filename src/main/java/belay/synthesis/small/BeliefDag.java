package belay.synthesis.small;

import belay.check.Work;
import belay.check.pointbased.BeliefUpdate;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Every decision that any controller can come to. Those of one step whose beliefs agree to twelve digits are one node. */
record BeliefDag(List<Node> roots, int size) {
    private static final int MAX_NODES = 40_000;

    /** It is walked by recursion, on any thread. */
    private static final int MAX_HORIZON = 1_000;

    private static final int BITS_IGNORED = 12;

    /** One decision. Its arrays go by choice. */
    @SuppressWarnings("ArrayRecordComponent")
    record Node(int number, int firstSymbol, double[] risks, Node[][] children, double[][] chances) {
        private Node(int number, int firstSymbol, int choices) {
            this(number, firstSymbol, new double[choices], new Node[choices][0], new double[choices][0]);
        }
    }

    private record Key(int observation, IntBuffer positions, LongBuffer weights) {
        static Key of(SparseBelief belief) {
            long[] rounded = DoubleStream.of(belief.weights())
                    .mapToLong(weight -> (Double.doubleToLongBits(weight) + (1L << (BITS_IGNORED - 1))) >> BITS_IGNORED)
                    .toArray();
            return new Key(belief.observation(), IntBuffer.wrap(belief.positions()), LongBuffer.wrap(rounded));
        }
    }

    private record Open(Node node, SparseBelief belief) {}

    /** Nothing if they are too many. */
    static Optional<BeliefDag> of(SparsePomdp model) {
        Map<Key, Open> layer = new LinkedHashMap<>();
        List<Node> roots = model.starts().stream()
                .map(start -> node(model, start, 0, layer))
                .toList();
        int size = 0;
        for (int step = 0; step < model.horizon(); step++) {
            List<Open> open = List.copyOf(layer.values());
            size += open.size();
            layer.clear();
            for (Open decision : open) {
                Work.checkpoint();
                expand(model, step, decision, size, layer);
                if (size + layer.size() > MAX_NODES || step > MAX_HORIZON) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(new BeliefDag(roots, size));
    }

    private static void expand(SparsePomdp model, int step, Open decision, int made, Map<Key, Open> layer) {
        Node node = decision.node();
        for (int choice = 0; choice < node.risks.length; choice++) {
            BeliefUpdate transition = model.transition(step, decision.belief(), choice);

            node.risks[choice] = transition.risk();
            if (step + 1 == model.horizon()) {
                for (BeliefUpdate.Branch branch : transition.branches()) {
                    SparseBelief last = branch.belief();
                    node.risks[choice] += branch.probability() * last.dot(model.vectorAtHorizon(last.observation()));
                }
            } else {
                node.chances[choice] = transition.branches().stream()
                        .mapToDouble(BeliefUpdate.Branch::probability)
                        .toArray();
                node.children[choice] = transition.branches().stream()
                        .map(branch -> node(model, branch.belief(), made, layer))
                        .toArray(Node[]::new);
            }
        }
    }

    private static Node node(SparsePomdp model, SparseBelief belief, int made, Map<Key, Open> layer) {
        int seen = belief.observation();
        int number = made + layer.size();
        return layer.computeIfAbsent(
                        Key.of(belief),
                        unused -> new Open(new Node(number, model.symbol(seen, 0), model.choiceCount(seen)), belief))
                .node();
    }
}
