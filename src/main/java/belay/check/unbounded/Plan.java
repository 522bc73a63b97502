package belay.check.unbounded;

import org.jspecify.annotations.Nullable;

/** A node of a controller: a choice, and the plan to follow on each branch. Plans refer to each other, so any one is a whole controller. */
final class Plan {
    static final double[] FORGOTTEN = {};

    final Block block;
    final int choice;

    /** By branch. Where there is none, anything may be done. */
    final @Nullable Plan[] next;

    /** By position, a value that it is sure to achieve. It is dropped once the plan serves only as a part of others. */
    double[] values;

    /** A belief for which it was made, until its values are dropped. */
    @Nullable
    SparseBelief witness;

    /** Whether it has been the best at some belief since its block was last pruned. */
    boolean used = true;

    Plan(Block block, int choice, double[] values, @Nullable SparseBelief witness) {
        this.block = block;
        this.choice = choice;
        this.values = values;
        this.witness = witness;
        next = new Plan[block.transitions[choice].targets.length];
    }
}
