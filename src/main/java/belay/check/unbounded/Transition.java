package belay.check.unbounded;

import belay.check.product.ExactBelief;
import belay.model.Rationals;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One choice of a block, in flat arrays. A <em>branch</em> is an observation that can follow it, and a <em>slot</em> a state that can show that
 * observation. The slots of a branch lie together, in the order of their positions.
 */
final class Transition {
    /** No weight of a belief is smaller, so that none is lost to underflow. The values allow for that by an absolute margin. */
    static final double LEAST_WEIGHT = 1e-150;

    /** By position. */
    final double[] rewards;

    final double[] goals;
    final double[] misses;

    /** By position, and one more: its first flow. */
    final int[] firstFlows;

    /** By flow. */
    final int[] slots;

    final double[] shares;

    /** By slot. */
    final int[] branches;

    final int[] positions;

    /** By branch. */
    final int[] observations;

    final Block[] targets;
    final int[] firstSlots;

    private final Row[] rows;
    private BigInteger @Nullable [] exactShares;

    /** What follows on one branch. {@code mass} is its probability. */
    record Successor(int branch, double mass, SparseBelief belief) {}

    /** {@code rows} are by position, and the other two by state. */
    Transition(Row[] rows, Block[] owners, int[] places) {
        this.rows = rows;
        rewards = new double[rows.length];
        goals = new double[rows.length];
        misses = new double[rows.length];
        firstFlows = new int[rows.length + 1];
        for (int position = 0; position < rows.length; position++) {
            rewards[position] = rows[position].reward();
            goals[position] = rows[position].goal();
            misses[position] = rows[position].miss();
            firstFlows[position + 1] = firstFlows[position] + rows[position].targets().length;
        }
        long[] keys = new long[firstFlows[rows.length]];
        shares = new double[keys.length];
        for (int position = 0; position < rows.length; position++) {
            Row row = rows[position];
            for (int flow = 0; flow < row.targets().length; flow++) {
                keys[firstFlows[position] + flow] =
                        (long) row.observations()[flow] << Integer.SIZE | row.targets()[flow];
                shares[firstFlows[position] + flow] = row.shares()[flow];
            }
        }
        long[] distinct = distinct(keys);
        slots = new int[keys.length];
        Arrays.setAll(slots, flow -> Arrays.binarySearch(distinct, keys[flow]));
        branches = new int[distinct.length];
        positions = new int[distinct.length];
        for (int slot = 0; slot < distinct.length; slot++) {
            branches[slot] = slot == 0
                    ? 0
                    : branches[slot - 1]
                            + (distinct[slot] >> Integer.SIZE == distinct[slot - 1] >> Integer.SIZE ? 0 : 1);
            positions[slot] = places[(int) distinct[slot]];
        }
        observations = new int[distinct.length == 0 ? 0 : branches[distinct.length - 1] + 1];
        targets = new Block[observations.length];
        firstSlots = new int[observations.length];
        for (int slot = distinct.length - 1; slot >= 0; slot--) {
            observations[branches[slot]] = (int) (distinct[slot] >> Integer.SIZE);
            targets[branches[slot]] = owners[(int) distinct[slot]];
            firstSlots[branches[slot]] = slot;
        }
    }

    private static long[] distinct(long[] keys) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int index = 0; index < sorted.length; index++) {
            if (count == 0 || sorted[index] != sorted[count - 1]) {
                sorted[count++] = sorted[index];
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** Room for the work of one thread. */
    static final class Scratch {
        private double[] masses = new double[0];
        private int[] touched = new int[0];
    }

    /** Those that have a probability above 0, in order. */
    List<Successor> successors(SparseBelief belief, Scratch scratch) {
        if (scratch.masses.length < branches.length) {
            scratch.masses = new double[branches.length];
            scratch.touched = new int[branches.length];
        }
        int count = spread(belief, scratch.masses, scratch.touched);
        List<Successor> successors = new ArrayList<>();
        for (int first = 0, end = 0; first < count; first = end) {
            int branch = branches[scratch.touched[first]];
            double mass = 0;
            for (; end < count && branches[scratch.touched[end]] == branch; end++) {
                mass += scratch.masses[scratch.touched[end]];
            }
            int[] support = new int[end - first];
            double[] weights = new double[end - first];
            double scale = 1 / mass;
            for (int index = 0; index < support.length; index++) {
                int slot = scratch.touched[first + index];
                double weight = scratch.masses[slot] * scale;
                support[index] = positions[slot];
                weights[index] = weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT;
                scratch.masses[slot] = 0;
            }
            successors.add(new Successor(branch, mass, new SparseBelief(targets[branch], support, weights)));
        }
        return successors;
    }

    /** Returns how many slots it has touched, which it lists in order. */
    private int spread(SparseBelief belief, double[] masses, int[] touched) {
        boolean dense = 8L * belief.size() >= rows.length;
        int count = 0;
        for (int index = 0; index < belief.size(); index++) {
            double weight = belief.weights()[index];
            int end = firstFlows[belief.positions()[index] + 1];
            for (int flow = firstFlows[belief.positions()[index]]; flow < end; flow++) {
                if (!dense && masses[slots[flow]] == 0) {
                    touched[count++] = slots[flow];
                }
                masses[slots[flow]] += weight * shares[flow];
            }
        }
        Arrays.sort(touched, 0, count);
        for (int slot = 0; dense && slot < branches.length; slot++) {
            if (masses[slot] > 0) {
                touched[count++] = slot;
            }
        }
        return count;
    }

    /** The same for one branch, exactly. The belief's states are positions. */
    ExactBelief successor(ExactBelief belief, int branch) {
        if (exactShares == null) {
            List<BigFraction> all = Stream.of(rows).flatMap(Row::exactShares).toList();
            BigInteger denominator = Rationals.commonDenominator(all.stream());
            exactShares = all.stream()
                    .map(share -> Rationals.whole(share, denominator))
                    .toArray(BigInteger[]::new);
        }
        SortedMap<Integer, BigInteger> masses = new TreeMap<>();
        for (int index = 0; index < belief.size(); index++) {
            for (int flow = firstFlows[belief.state(index)]; flow < firstFlows[belief.state(index) + 1]; flow++) {
                if (branches[slots[flow]] == branch) {
                    masses.merge(
                            positions[slots[flow]], belief.weight(index).multiply(exactShares[flow]), BigInteger::add);
                }
            }
        }
        return new ExactBelief(masses);
    }
}
