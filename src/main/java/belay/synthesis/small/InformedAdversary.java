package belay.synthesis.small;

import belay.automaton.Dfa;
import belay.check.pointbased.SparseBelief;
import belay.check.product.RoundedRow;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A controller that learns the hidden state one step late, as in the fast informed bound. No real one does worse, and its values are rounded up. */
final class InformedAdversary implements Adversary {
    private final StateObservationIndex sights;
    private final int states;
    private final int width;

    /** By state, sight and choice; 0 for a choice that is disabled. */
    private double[] later;

    private double[] now;
    private final double[] sums;
    private long effort;

    InformedAdversary(StateObservationIndex sights, int states) {
        this.sights = sights;
        this.states = states;
        width = IntStream.range(0, sights.model.observationCount())
                .map(sights.model::choiceCount)
                .max()
                .orElse(1);
        later = new double[Math.multiplyExact(states * width, sights.count())];
        now = new double[later.length];
        sums = new double[width];
    }

    @Override
    public double badMass(Table table) {
        Arrays.fill(later, sights.atHorizon());
        for (int step = sights.model.horizon() - 1; step >= 0; step--) {
            Arrays.fill(now, 0);
            for (int state = 0; state < states; state++) {
                for (int seen : sights.model.observationsAt(step)) {
                    backUp(table, state, seen);
                }
            }
            double[] spent = later;
            later = now;
            now = spent;
        }
        double worst = 0;
        for (SparseBelief start : sights.model.starts()) {
            for (int index = 0; index < start.positions().length; index++) {
                add(
                        start.weights()[index],
                        Dfa.INITIAL,
                        sights.firstSight[start.observation()] + start.positions()[index]);
            }
            worst = Math.max(worst, takeGreatest());
        }
        return sights.model.rounding().up(worst);
    }

    private void backUp(Table table, int state, int seen) {
        for (int choice = 0; choice < sights.model.choiceCount(seen); choice++) {
            int target = table.target(state, sights.firstSymbol[seen] + choice);
            for (int sight = sights.firstSight[seen];
                    target != Table.DISABLED && sight < sights.firstSight[seen + 1];
                    sight++) {
                RoundedRow row = sights.rows[sight][choice];
                int[] onward = sights.targets[sight][choice];
                double value = row.cost;
                for (int flow = 0; flow < onward.length; flow++) {
                    add(row.shares[flow], target, onward[flow]);
                    if (flow + 1 == onward.length || row.observations[flow + 1] != row.observations[flow]) {
                        value += takeGreatest();
                    }
                }
                now[(state * sights.count() + sight) * width + choice] =
                        sights.model.rounding().up(value);
                effort += 5 + (3L + 2L * width) * onward.length;
            }
        }
    }

    private void add(double weight, int state, int sight) {
        int first = (state * sights.count() + sight) * width;
        for (int choice = 0; choice < width; choice++) {
            sums[choice] += weight * later[first + choice];
        }
    }

    private double takeGreatest() {
        double greatest = 0;
        for (int choice = 0; choice < width; choice++) {
            greatest = sums[choice] > greatest ? sums[choice] : greatest;
            sums[choice] = 0;
        }
        return greatest;
    }

    @Override
    public long effort() {
        return effort;
    }
}
