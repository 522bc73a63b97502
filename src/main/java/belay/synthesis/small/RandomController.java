package belay.synthesis.small;

import belay.check.pointbased.SparseBelief;
import belay.model.Chance;
import belay.model.Sampler;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Follows a controller that picks evenly among the enabled actions, for a table's freedom. For one thread. */
final class RandomController {
    private final StateObservationIndex sights;
    private final int states;
    private final double[] start;

    /** By state and sight. */
    private double[] now;

    private double[] next;
    private long effort;

    RandomController(StateObservationIndex sights, int states) {
        this.sights = sights;
        this.states = states;
        now = new double[states * sights.count()];
        next = new double[now.length];
        start = new double[now.length];
        List<Chance> first = sights.model.components().get(0).dynamics().firstObservations();
        for (SparseBelief belief : sights.model.starts()) {
            double seen = new Sampler.Row(first).probabilityOf(belief.observation());
            for (int index = 0; index < belief.positions().length; index++) {
                start[sights.firstSight[belief.observation()] + belief.positions()[index]] =
                        seen * belief.weights()[index];
            }
        }
    }

    /** It also notes in {@code met}, by state and observation, the decisions that the controller can come to. */
    double freedom(Table table, BitSet met) {
        System.arraycopy(start, 0, now, 0, now.length);
        double shares = 0;
        double decisions = 0;
        for (int step = 0; step < sights.model.horizon(); step++) {
            Arrays.fill(next, 0);
            effort += next.length;
            for (int state = 0; state < states; state++) {
                for (int seen : sights.model.observationsAt(step)) {
                    double mass = mass(state, seen);
                    int offered = sights.firstSymbol[seen + 1] - sights.firstSymbol[seen];
                    if (mass > 0) {
                        met.set(state * sights.model.observationCount() + seen);
                        int enabled = enabled(table, state, seen);
                        shares += offered > 1 ? mass * enabled / offered : 0;
                        decisions += offered > 1 ? mass : 0;
                        if (step + 1 < sights.model.horizon()) {
                            spread(table, state, seen, enabled);
                        }
                    }
                }
            }
            double[] spent = now;
            now = next;
            next = spent;
        }
        return decisions == 0 ? 1 : shares / decisions;
    }

    private double mass(int state, int seen) {
        double mass = 0;
        for (int sight = sights.firstSight[seen]; sight < sights.firstSight[seen + 1]; sight++) {
            mass += now[state * sights.count() + sight];
        }
        return mass;
    }

    private int enabled(Table table, int state, int seen) {
        int enabled = 0;
        for (int symbol = sights.firstSymbol[seen]; symbol < sights.firstSymbol[seen + 1]; symbol++) {
            enabled += table.target(state, symbol) == Table.DISABLED ? 0 : 1;
        }
        return enabled;
    }

    private void spread(Table table, int state, int seen, int enabled) {
        int count = sights.count();
        for (int sight = sights.firstSight[seen]; sight < sights.firstSight[seen + 1]; sight++) {
            double mass = now[state * count + sight] / enabled;
            for (int choice = 0; mass > 0 && choice < sights.rows[sight].length; choice++) {
                int target = table.target(state, sights.firstSymbol[seen] + choice);
                if (target != Table.DISABLED) {
                    int[] onward = sights.targets[sight][choice];
                    double[] shares = sights.rows[sight][choice].shares;
                    for (int flow = 0; flow < onward.length; flow++) {
                        next[target * count + onward[flow]] += mass * shares[flow];
                    }
                    effort += 4 + onward.length;
                }
            }
        }
    }

    long effort() {
        return effort;
    }
}
