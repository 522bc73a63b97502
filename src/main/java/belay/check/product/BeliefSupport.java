package belay.check.product;

import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An observation, and the undecided states of a product that can be behind it after some history. There is at least one. */
public final class BeliefSupport {
    private final int observation;
    private final int[] states;
    private final int hash;

    private BeliefSupport(int observation, int[] states) {
        this.observation = observation;
        this.states = states;
        hash = 31 * Arrays.hashCode(states) + observation;
    }

    /** In order of observation; none if every path is decided at once. */
    public static List<BeliefSupport> initial(ProductPomdp product) {
        Pairs pairs = new Pairs();
        for (int seen : product.firstObservations()) {
            product.initial(Objective.Fate.UNDECIDED, seen).forEach(first -> pairs.add(seen, first.index()));
        }
        return pairs.supports();
    }

    /** Those that can follow an action, in order of observation. */
    public List<BeliefSupport> successors(ProductPomdp product, int action) {
        Pairs pairs = new Pairs();
        ProductPomdp.SuccessorVisitor undecided = (seen, target) -> {
            if (product.objective().fate(target) == Objective.Fate.UNDECIDED) {
                pairs.add(seen, target);
            }
        };
        for (int state : states) {
            product.forEachSuccessor(state, action, undecided);
        }
        return pairs.supports();
    }

    public int observation() {
        return observation;
    }

    /** In order. */
    public IntStream states() {
        return Arrays.stream(states);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BeliefSupport support
                && observation == support.observation
                && Arrays.equals(states, support.states);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Pairs of an observation and a state, each packed into a long so that sorting groups them. */
    private static final class Pairs {
        private long[] pairs = new long[16];
        private int size;

        void add(int observation, int state) {
            pairs = size < pairs.length ? pairs : Arrays.copyOf(pairs, 2 * size);
            pairs[size++] = (long) observation << Integer.SIZE | state;
        }

        List<BeliefSupport> supports() {
            Arrays.sort(pairs, 0, size);
            List<BeliefSupport> supports = new ArrayList<>();
            int[] states = new int[size];
            for (int index = 0, count = 0; index < size; index++) {
                if (index == 0 || pairs[index] != pairs[index - 1]) {
                    states[count++] = (int) pairs[index];
                }
                int seen = (int) (pairs[index] >> Integer.SIZE);
                if (index + 1 == size || pairs[index + 1] >> Integer.SIZE != seen) {
                    supports.add(new BeliefSupport(seen, Arrays.copyOf(states, count)));
                    count = 0;
                }
            }
            return supports;
        }
    }
}
