package belay.check.unbounded;

import belay.check.product.ExactBelief;
import com.google.common.primitives.Doubles;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A state of the {@link Relaxation}: a belief, with what each choice leads to. One that is sure of its state is a <em>corner</em>. */
final class BeliefPoint {
    /** Past so many bits, finding that two beliefs are equal costs much and gains little. */
    private static final int MOST_BITS = 2_000;

    private static final double MOST_ERROR = 1e-11;

    final int number;
    final SparseBelief belief;

    /** The share by which a weight, or the ratio of two, may differ from that of the belief that this stands for. No step enlarges the error of a ratio. */
    final double error;

    final Choice[] choices;

    /** By choice and then by branch, how its successors are written; null until that choice has been looked at. */
    final Mixture[] @Nullable [] mixtures;

    /** By choice, the round in which that was last done. */
    final int[] rounds;

    /** What the plans achieve here, as of a round. */
    double achieved;

    int achievedRound = -1;

    /** How often the play that made it came here, until all its successors are points. Then it is 0. */
    double priority;

    private final @Nullable Lineage lineage;
    private @Nullable ExactBelief exact;

    /** A belief as what follows a point, which says what it is exactly. */
    record Lineage(BeliefPoint parent, int choice, int branch) {
        /** Nothing if that is not known, or is too long. */
        Optional<ExactBelief> exact() {
            return parent.exact()
                    .filter(own -> own.total().bitLength() <= MOST_BITS)
                    .map(own -> parent.belief.block().transitions[choice].successor(own, branch));
        }
    }

    /** A successor as some points, and for the rest corners. If it {@code isExact}, it is its one point. */
    @SuppressWarnings("ArrayRecordComponent")
    record Mixture(BeliefPoint[] parts, double[] weights, boolean isExact) {
        static final Mixture CORNERS = new Mixture(new BeliefPoint[0], new double[0], false);

        static Mixture of(BeliefPoint point, boolean isExact) {
            return new Mixture(new BeliefPoint[] {point}, new double[] {1}, isExact);
        }
    }

    /** With no lineage, or once rounding has added up, it stands for its own doubles. */
    BeliefPoint(int number, SparseBelief belief, @Nullable Lineage lineage, double inherited) {
        this.number = number;
        this.belief = belief;
        boolean isTrue =
                lineage != null && inherited < MOST_ERROR && Doubles.min(belief.weights()) > Transition.LEAST_WEIGHT;
        this.lineage = isTrue ? lineage : null;
        error = isTrue ? inherited : belief.size() == 1 ? 0 : (belief.size() + 2) * Math.ulp(1.0);
        choices = new Choice[belief.block().transitions.length];
        mixtures = new Mixture[choices.length][];
        rounds = new int[choices.length];
    }

    boolean hasSupportOf(SparseBelief other) {
        return belief.block() == other.block() && Arrays.equals(belief.positions(), other.positions());
    }

    boolean isExactly(Lineage other) {
        return other.equals(lineage) || (lineage != null && exact().isPresent() && exact().equals(other.exact()));
    }

    private Optional<ExactBelief> exact() {
        if (exact == null) {
            exact = belief.size() == 1
                    ? new ExactBelief(new TreeMap<>(Map.of(belief.positions()[0], BigInteger.ONE)))
                    : Optional.ofNullable(lineage).flatMap(Lineage::exact).orElse(ExactBelief.EMPTY);
        }
        return exact.isEmpty() ? Optional.empty() : Optional.of(exact);
    }
}
