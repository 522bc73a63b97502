package belay.check.unbounded;

import java.util.Arrays;

/** Vectors over the positions of a block, stored so that a product with all of them is a loop that the compiler can vectorise. */
final class Columns {
    /** By position, and then by vector. */
    private final double[][] rows;

    private int count;

    Columns(int positions) {
        rows = new double[positions][2];
    }

    int count() {
        return count;
    }

    /** Adds one of zeros, and returns its number. */
    int add() {
        if (count == rows[0].length) {
            Arrays.setAll(rows, position -> Arrays.copyOf(rows[position], count + count / 2 + 1));
        }
        return count++;
    }

    void set(int vector, int position, double value) {
        rows[position][vector] = value;
    }

    double get(int vector, int position) {
        return rows[position][vector];
    }

    Columns copy() {
        Columns copy = new Columns(rows.length);
        Arrays.setAll(copy.rows, position -> Arrays.copyOf(rows[position], count));
        copy.count = count;
        return copy;
    }

    /** For each vector, the sum of its entries at some positions times their factors. It is written into {@code room}, unless that is too short. */
    double[] products(int[] positions, double[] factors, int length, double[] room) {
        double[] sums = cleared(room);
        int index = 0;
        for (; index + 1 < length; index += 2) {
            add(sums, rows[positions[index]], factors[index], rows[positions[index + 1]], factors[index + 1], count);
        }
        if (index < length) {
            add(sums, rows[positions[index]], factors[index] / 2, rows[positions[index]], factors[index] / 2, count);
        }
        return sums;
    }

    /** For each vector, the sum of its squares over the weights of a belief. That is 1 for the belief itself, and grows with the distance from it. */
    double[] divergences(SparseBelief belief, double[] room) {
        double[] sums = cleared(room);
        for (int index = 0; index < belief.size(); index++) {
            addSquares(sums, rows[belief.positions()[index]], 1 / belief.weights()[index], count);
        }
        return sums;
    }

    private double[] cleared(double[] room) {
        double[] sums = room.length < count ? new double[2 * count] : room;
        Arrays.fill(sums, 0, count, 0);
        return sums;
    }

    private static void add(double[] sums, double[] first, double one, double[] second, double other, int count) {
        for (int vector = 0; vector < count; vector++) {
            sums[vector] += one * first[vector] + other * second[vector];
        }
    }

    private static void addSquares(double[] sums, double[] row, double factor, int count) {
        for (int vector = 0; vector < count; vector++) {
            sums[vector] += factor * row[vector] * row[vector];
        }
    }

    /** The number of the greatest of the first so many values, or of the first of those. */
    static int greatest(double[] values, int count) {
        int best = 0;
        double most = values[0];
        for (int index = 1; index < count; index++) {
            if (values[index] > most) {
                most = values[index];
                best = index;
            }
        }
        return best;
    }
}
