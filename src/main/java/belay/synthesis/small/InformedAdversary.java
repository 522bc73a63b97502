package belay.synthesis.small;

import belay.automaton.Dfa;
import belay.check.pointbased.FastInformedBound;
import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.RoundedRow;
import belay.pctl.OptimisationDirection;
import java.util.Arrays;

/** The {@link FastInformedBound} on the worst controller under a table, rounded up. */
final class InformedAdversary extends Adversary {
    private final SparsePomdp model;
    private final int states;

    /** By state of the table, observation, choice and position. A disabled choice has 0, and so is never the worst. */
    private double[][][][] later;

    private double[][][][] now;
    private final double[] sums;

    InformedAdversary(SparsePomdp model, int states) {
        this.model = model;
        this.states = states;
        later = new double[states][model.observationCount()][][];
        now = new double[states][model.observationCount()][][];
        int widest = 1;
        for (int seen = 0; seen < model.observationCount(); seen++) {
            widest = Math.max(widest, model.choiceCount(seen));
            for (int state = 0; state < states; state++) {
                later[state][seen] = new double[model.choiceCount(seen)][model.states(seen).length];
                now[state][seen] = new double[model.choiceCount(seen)][model.states(seen).length];
            }
        }
        sums = new double[widest];
    }

    @Override
    double badMass(TransitionTable table) {
        for (int seen : model.observationsAt(model.horizon())) {
            double[] terminal = model.vectorAtHorizon(seen);
            for (double[][][] own : later) {
                for (double[] vector : own[seen]) {
                    System.arraycopy(terminal, 0, vector, 0, vector.length);
                }
            }
        }
        for (int step = model.horizon() - 1; step >= 0; step--) {
            for (int state = 0; state < states; state++) {
                for (int seen : model.observationsAt(step)) {
                    backUp(table, state, seen);
                }
            }
            double[][][][] spare = later;
            later = now;
            now = spare;
        }
        double worst = 0;
        for (SparseBelief start : model.starts()) {
            for (double[] vector : later[Dfa.INITIAL][start.observation()]) {
                worst = Math.max(worst, start.dot(vector));
            }
        }
        return model.rounding().up(worst);
    }

    private void backUp(TransitionTable table, int state, int seen) {
        double[][] vectors = now[state][seen];
        for (int choice = 0; choice < vectors.length; choice++) {
            int target = table.target(state, model.symbol(seen, choice));
            if (target == TransitionTable.DISABLED) {
                Arrays.fill(vectors[choice], 0);
                continue;
            }
            RoundedRow[] rows = model.rows(0, seen, choice);
            for (int position = 0; position < rows.length; position++) {
                double bad =
                        FastInformedBound.backUp(rows[position], later[target], OptimisationDirection.MAXIMISE, sums);
                vectors[choice][position] = model.rounding().up(bad);
                work += 5 + (3L + 2L * sums.length) * rows[position].targets.length;
            }
        }
    }
}
