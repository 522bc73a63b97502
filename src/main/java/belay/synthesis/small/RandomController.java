package belay.synthesis.small;

import belay.check.pointbased.SparseBelief;
import belay.check.pointbased.SparsePomdp;
import belay.check.product.RoundedRow;
import belay.model.Sampler;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds a table's freedom, by following a controller that picks evenly among the enabled actions. It is the forward pass of {@link
 * belay.check.product.Occupancy} on flat arrays, because annealing runs it for every move. For one thread.
 */
final class RandomController {
    private final SparsePomdp model;
    private final int states;

    /** By observation, and one more: the number of its first pair with a state behind it. */
    private final int[] firstPair;

    private final int pairs;

    /** By pair and choice, and for the targets also by flow. */
    private final double[][][] shares;

    private final int[][][] targets;
    private final double[] start;

    /** By state of the table and pair. */
    private double[] now;

    private double[] next;
    private long work;

    RandomController(SparsePomdp model, int states) {
        this.model = model;
        this.states = states;
        firstPair = new int[model.observationCount() + 1];
        for (int seen = 0; seen < model.observationCount(); seen++) {
            firstPair[seen + 1] = firstPair[seen] + model.states(seen).length;
        }
        pairs = firstPair[model.observationCount()];
        shares = new double[pairs][][];
        targets = new int[pairs][][];
        for (int seen = 0; seen < model.observationCount(); seen++) {
            for (int pair = firstPair[seen]; pair < firstPair[seen + 1]; pair++) {
                shares[pair] = new double[model.choiceCount(seen)][];
                targets[pair] = new int[model.choiceCount(seen)][];
                for (int choice = 0; choice < shares[pair].length; choice++) {
                    RoundedRow row = model.rows(0, seen, choice)[pair - firstPair[seen]];
                    shares[pair][choice] = row.shares;
                    targets[pair][choice] = row.renumbered((shown, position) -> firstPair[shown] + position).targets;
                }
            }
        }
        now = new double[states * pairs];
        next = new double[now.length];
        start = new double[now.length];
        Sampler.Row first = new Sampler.Row(model.components().get(0).dynamics().firstObservations());
        for (SparseBelief belief : model.starts()) {
            for (int index = 0; index < belief.positions().length; index++) {
                start[firstPair[belief.observation()] + belief.positions()[index]] =
                        first.probabilityOf(belief.observation()) * belief.weights()[index];
            }
        }
    }

    /** It also notes in {@code reached}, by state and observation, the decisions that the controller can come to. */
    double freedom(TransitionTable table, BitSet reached) {
        System.arraycopy(start, 0, now, 0, now.length);
        double enabledShares = 0;
        double decisions = 0;
        for (int step = 0; step < model.horizon(); step++) {
            Arrays.fill(next, 0);
            work += next.length;
            for (int state = 0; state < states; state++) {
                for (int seen : model.observationsAt(step)) {
                    double mass = mass(state, seen);
                    int offered = model.choiceCount(seen);
                    if (mass > 0) {
                        reached.set(state * model.observationCount() + seen);
                        int enabled = enabled(table, state, seen);
                        enabledShares += offered > 1 ? mass * enabled / offered : 0;
                        decisions += offered > 1 ? mass : 0;
                        if (step + 1 < model.horizon()) {
                            spread(table, state, seen, enabled);
                        }
                    }
                }
            }
            double[] spent = now;
            now = next;
            next = spent;
        }
        return decisions == 0 ? 1 : enabledShares / decisions;
    }

    private double mass(int state, int seen) {
        double mass = 0;
        for (int pair = firstPair[seen]; pair < firstPair[seen + 1]; pair++) {
            mass += now[state * pairs + pair];
        }
        return mass;
    }

    private int enabled(TransitionTable table, int state, int seen) {
        int enabled = 0;
        for (int symbol = model.symbol(seen, 0); symbol < model.symbol(seen + 1, 0); symbol++) {
            enabled += table.target(state, symbol) == TransitionTable.DISABLED ? 0 : 1;
        }
        return enabled;
    }

    private void spread(TransitionTable table, int state, int seen, int enabled) {

        for (int pair = firstPair[seen]; pair < firstPair[seen + 1]; pair++) {
            double mass = now[state * pairs + pair] / enabled;
            for (int choice = 0; mass > 0 && choice < shares[pair].length; choice++) {
                int target = table.target(state, model.symbol(seen, choice));
                if (target != TransitionTable.DISABLED) {
                    int[] onward = targets[pair][choice];
                    double[] own = shares[pair][choice];
                    for (int flow = 0; flow < onward.length; flow++) {
                        next[target * pairs + onward[flow]] += mass * own[flow];
                    }
                    work += 4 + onward.length;
                }
            }
        }
    }

    long work() {
        return work;
    }
}
