package belay.check.unbounded;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The plans that are kept, each going on with the best of them at what follows its witness. That closes cycles, and drops the plans that they were built on. */
final class GreedyGraph implements LazyController<Plan> {
    private final AlphaVectors vectors;
    private final Optimisation target;
    private final double slack;
    private final Map<Plan, AlphaVectors.Backup> backups = new HashMap<>();
    private final Map<Block, Set<Plan>> taken = new HashMap<>();

    /** A plan that is in the graph already is preferred, if it is no more than {@code slack} worse than the best. */
    GreedyGraph(AlphaVectors vectors, Optimisation target, double slack) {
        this.vectors = vectors;
        this.target = target;
        this.slack = slack;
    }

    @Override
    public Plan start() {
        return vectors.atStart();
    }

    @Override
    public SparseBelief witness(Plan node) {
        return requireNonNull(node.witness);
    }

    @Override
    public int choice(Plan node) {
        return node.choice;
    }

    @Override
    public Plan next(Plan node, int branch) {
        AlphaVectors.Backup backup = backups.computeIfAbsent(node, own -> vectors.lookAhead(witness(own), own.choice));
        Block block = node.block.transitions[node.choice].targets[branch];
        int index =
                Collections.binarySearch(Lists.transform(backup.successors(), Transition.Successor::branch), branch);
        SparseBelief belief = index < 0
                ? SparseBelief.even(block)
                : backup.successors().get(index).belief();
        Plan best = index < 0 ? vectors.allRound(block) : backup.next().get(index);
        Set<Plan> known = taken.computeIfAbsent(block, unused -> new LinkedHashSet<>());
        if (slack > 0 && !known.contains(best)) {
            double wanted = target.sign() * belief.expected(best.values) - slack;
            for (Plan other : known) {
                double value = target.sign() * belief.expected(other.values);
                if (value > wanted) {
                    best = other;
                    wanted = value;
                }
            }
        }
        known.add(best);
        return best;
    }

    @Override
    public double estimate(Plan node, int position) {
        return node.values[position];
    }
}
