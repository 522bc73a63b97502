package belay.check.unbounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Maximises a sum of gains, with weights on columns that add up to at most 1 in every row, by the simplex method on a condensed tableau. */
final class PackingProgram {
    private static final double PIVOT = 1e-9;
    private static final int MOST_PIVOTS = 60;

    private final int rows;

    /** The variables that are 0, each with its column in terms of the basis and its reduced gain in the last place. */
    private final List<double[]> columns = new ArrayList<>();

    private final List<Integer> outside = new ArrayList<>();

    /** By row, its basic variable. The slack of row r is −1 − r. */
    private final int[] basis;

    private final double[] values;

    PackingProgram(int rows) {
        this.rows = rows;
        basis = new int[rows];
        Arrays.setAll(basis, row -> -1 - row);
        values = new double[rows + 1];
        Arrays.fill(values, 0, rows, 1);
    }

    /** The slacks that have left the basis hold its inverse, by which a new column is brought into its terms. */
    void add(int variable, double[] entries, double gain) {
        double[] column = new double[rows + 1];
        for (int row = 0; row < rows; row++) {
            column[row] = basis[row] < 0 ? entries[-1 - basis[row]] : 0;
        }
        column[rows] = gain;
        for (int index = 0; index < columns.size(); index++) {
            if (outside.get(index) < 0) {
                subtract(column, columns.get(index), -entries[-1 - outside.get(index)]);
            }
        }
        columns.add(column);
        outside.add(variable);
    }

    void solve() {
        for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
            int entering = -1;
            double best = PIVOT * PIVOT * -values[rows];
            for (int index = 0; index < columns.size(); index++) {
                if (columns.get(index)[rows] > best) {
                    best = columns.get(index)[rows];
                    entering = index;
                }
            }
            int leaving = entering < 0 ? -1 : tightestRow(columns.get(entering));
            if (leaving < 0) {
                return;
            }
            pivot(entering, leaving);
        }
    }

    private int tightestRow(double[] column) {
        int tightest = -1;
        double ratio = Double.POSITIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            if (column[row] > PIVOT && values[row] + PIVOT * PIVOT < ratio * column[row]) {
                ratio = (values[row] + PIVOT * PIVOT) / column[row];
                tightest = row;
            }
        }
        return tightest;
    }

    private void pivot(int entering, int row) {
        double[] column = columns.get(entering);
        double pivot = column[row];
        eliminate(values, column, row);
        for (int index = 0; index < columns.size(); index++) {
            if (index != entering) {
                eliminate(columns.get(index), column, row);
            }
        }
        for (int other = 0; other <= rows; other++) {
            column[other] /= -pivot;
        }
        column[row] = 1 / pivot;
        basis[row] = outside.set(entering, basis[row]);
    }

    private static void eliminate(double[] other, double[] column, int row) {
        double factor = other[row] / column[row];
        if (factor != 0) {
            subtract(other, column, factor);
            other[row] = factor;
        }
    }

    private static void subtract(double[] from, double[] column, double factor) {
        for (int row = 0; row < from.length; row++) {
            from[row] -= factor * column[row];
        }
    }

    /** By row, what one more unit of it would gain. */
    double[] duals() {
        double[] duals = new double[rows];
        for (int index = 0; index < columns.size(); index++) {
            if (outside.get(index) < 0) {
                duals[-1 - outside.get(index)] = -columns.get(index)[rows];
            }
        }
        return duals;
    }

    private IntStream usedRows() {
        return IntStream.range(0, rows).filter(row -> basis[row] >= 0 && values[row] > PIVOT);
    }

    /** The variables that have a weight. */
    int[] chosen() {
        return usedRows().map(row -> basis[row]).toArray();
    }

    double[] weights() {
        return usedRows().mapToDouble(row -> values[row]).toArray();
    }
}
