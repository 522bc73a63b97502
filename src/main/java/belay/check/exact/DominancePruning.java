package belay.check.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Drops the vectors that are the greatest for no belief. A linear program in doubles only proposes a mixture of the
 * others that lies above a vector; whole numbers confirm it. So rounding can keep a useless vector, and never loses one.
 */
final class DominancePruning {
    private static final double WEIGHT_SCALE = 0x1p50;
    private static final double NEGLIGIBLE = 1e-12;
    private static final int MAX_PIVOTS = 60;

    /** Of making one entry of a vector, or of carrying it through the linear program. */
    private static final long WORK_PER_ENTRY = 8;

    private final Runnable checkpoint;
    private long work;
    private long workLimit;

    /** Thrown when the work limit is reached. */
    static final class WorkLimitReached extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    DominancePruning(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    /** Lets it go on until it has spent this much in all, in units of about one comparison of two whole numbers. */
    void allow(long total) {
        workLimit = total;
    }

    private void spend(long units) {
        if (work > workLimit) {
            throw new WorkLimitReached();
        }
        work += units;
    }

    List<BigInteger[]> of(List<BigInteger[]> candidates) {
        List<BigInteger[]> kept = new ArrayList<>();
        for (BigInteger[] candidate : candidates) {
            spend(3L * kept.size() + WORK_PER_ENTRY * candidate.length);
            if (kept.stream().noneMatch(other -> dominates(other, candidate))) {
                kept.removeIf(other -> dominates(candidate, other));
                kept.add(candidate);
            }
        }
        for (int index = kept.size() - 1; index >= 0 && kept.size() > 2; index--) {
            checkpoint.run();
            spend(WORK_PER_ENTRY * (kept.size() + 2L * kept.get(index).length) * kept.get(index).length);
            BigInteger[] vector = kept.remove(index);
            if (!isDominatedByMixture(vector, kept)) {
                kept.add(index, vector);
            }
        }
        return kept;
    }

    private static boolean dominates(BigInteger[] upper, BigInteger[] lower) {
        for (int index = 0; index < upper.length; index++) {
            if (upper[index].compareTo(lower[index]) < 0) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDominatedByMixture(BigInteger[] vector, List<BigInteger[]> others) {
        // Leads are scaled state by state. That changes no sign, and keeps tiny differences within reach of doubles.
        BigInteger[][] differences = new BigInteger[vector.length][others.size()];
        List<double[]> game = new ArrayList<>();
        for (int state = 0; state < vector.length; state++) {
            int bits = 0;
            for (int other = 0; other < others.size(); other++) {
                differences[state][other] = others.get(other)[state].subtract(vector[state]);
                bits = Math.max(bits, differences[state][other].bitLength());
            }
            int shift = bits - 60;
            if (Arrays.stream(differences[state]).anyMatch(lead -> lead.signum() < 0)) {
                game.add(Arrays.stream(differences[state])
                        .mapToDouble(lead -> lead.shiftRight(shift).doubleValue() / 0x1p60)
                        .toArray());
            }
        }
        double[] mixture = bestMixture(game, others.size());
        BigInteger[] weights = Arrays.stream(mixture)
                .mapToObj(weight -> BigInteger.valueOf((long) (Math.max(0, weight) * WEIGHT_SCALE)))
                .toArray(BigInteger[]::new);
        return Arrays.stream(weights).anyMatch(weight -> weight.signum() > 0)
                && Arrays.stream(differences)
                        .allMatch(row -> IntStream.range(0, weights.length)
                                        .filter(other -> weights[other].signum() > 0)
                                        .mapToObj(other -> row[other].multiply(weights[other]))
                                        .reduce(BigInteger.ZERO, BigInteger::add)
                                        .signum()
                                >= 0);
    }

    /**
     * Weights for the columns that make the least row as great as can be, for entries between −1 and 1. It is a matrix
     * game, solved by the simplex method as: maximise Σx such that (2 − entries)·x ≤ 1.
     */
    private static double[] bestMixture(List<double[]> game, int columns) {
        int rows = game.size();
        int last = columns + rows;
        double[][] tableau = new double[rows + 1][last + 1];
        int[] basis = new int[rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                tableau[row][column] = 2 - game.get(row)[column];
            }
            basis[row] = columns + row;
            tableau[row][basis[row]] = 1;
            tableau[row][last] = 1;
        }
        Arrays.fill(tableau[rows], 0, columns, -1);
        for (int count = 0; count < MAX_PIVOTS; count++) {
            int entering = IntStream.range(0, last)
                    .reduce((best, column) -> tableau[rows][column] < tableau[rows][best] ? column : best)
                    .orElseThrow();
            IntToDoubleFunction ratio = row -> tableau[row][last] / tableau[row][entering];
            OptionalInt leaving = IntStream.range(0, rows)
                    .filter(row -> tableau[row][entering] > NEGLIGIBLE)
                    .reduce((best, row) -> ratio.applyAsDouble(row) < ratio.applyAsDouble(best) ? row : best);
            if (tableau[rows][entering] > -NEGLIGIBLE || leaving.isEmpty()) {
                break;
            }
            pivot(tableau, leaving.getAsInt(), entering);
            basis[leaving.getAsInt()] = entering;
        }
        double[] weights = new double[last];
        IntStream.range(0, rows).forEach(row -> weights[basis[row]] = tableau[row][last]);
        return Arrays.copyOf(weights, columns);
    }

    private static void pivot(double[][] tableau, int row, int column) {
        double divisor = tableau[row][column];
        Arrays.setAll(tableau[row], index -> tableau[row][index] / divisor);
        for (int other = 0; other < tableau.length; other++) {
            double factor = other == row ? 0 : tableau[other][column];
            for (int index = 0; factor != 0 && index < tableau[other].length; index++) {
                tableau[other][index] -= factor * tableau[row][index];
            }
        }
    }
}
