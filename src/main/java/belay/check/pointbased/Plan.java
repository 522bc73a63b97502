package belay.check.pointbased;

import java.util.Arrays;

/** A conditional plan for one step and observation: a choice, and a plan of the next step for each next observation. */
public final class Plan {
    private static final int[] NONE = {};

    private final int choice;

    /** Zeros at its end are left out, for most plans name few successors. */
    private final int[] next;

    /** {@code next} numbers a plan for each of {@link SparsePomdp#successors}; those that it leaves out are 0. */
    public Plan(int choice, int... next) {
        this.choice = choice;
        int length = next.length;
        while (length > 0 && next[length - 1] == 0) {
            length--;
        }
        this.next = length == 0 ? NONE : Arrays.copyOf(next, length);
    }

    public int choice() {
        return choice;
    }

    /** The number of the plan that follows the observation at this position among the successors. */
    public int next(int position) {
        return position < next.length ? next[position] : 0;
    }

    /** From this position on, every successor is plan 0. */
    public int length() {
        return next.length;
    }
}
