package belay.check.pomcp;

import belay.model.Dynamics;
import belay.model.Sampler;
import belay.pctl.Objective;
import java.util.Random;

/**
 * The belief along one simulated history, in doubles, over the product's state together with the fate of the path that led
 * there. It is sparse, and is used again for each simulation.
 */
final class BeliefFilter {
    private static final Objective.Fate[] FATES = Objective.Fate.values();

    private final Objective objective;
    private final Sampler sampler;
    private final Sampler.Row start;
    private double[] masses;
    private double[] spareMasses;
    private int[] entries;
    private int[] spareEntries;
    private int size;

    BeliefFilter(Dynamics dynamics, Objective objective, Sampler sampler) {
        this.objective = objective;
        this.sampler = sampler;
        start = new Sampler.Row(dynamics.origin().states());
        masses = new double[objective.stateCount() * FATES.length];
        spareMasses = masses.clone();
        entries = new int[masses.length];
        spareEntries = entries.clone();
    }

    /** Goes back to the start, and draws a true state from it. */
    int restart(int observation, Random random) {
        for (int index = 0; index < size; index++) {
            masses[entries[index]] = 0;
        }
        size = start.size();
        for (int index = 0; index < size; index++) {
            int state = objective.start(start.outcome(index), observation);
            entries[index] = entry(state, objective.fateAtStart(state));
            masses[entries[index]] = start.probability(index);
        }
        return start.draw(random);
    }

    @SuppressWarnings("EnumOrdinal") // It is only an index into FATES.
    private static int entry(int state, Objective.Fate fate) {
        return state * FATES.length + fate.ordinal();
    }

    void update(int action, int observation) {
        int count = 0;
        double total = 0;
        for (int index = 0; index < size; index++) {
            int entry = entries[index];
            int from = entry / FATES.length;
            Sampler.Row row = sampler.next(objective.modelState(from), action);
            Objective.Fate fate = FATES[entry % FATES.length];
            for (int to = 0; to < row.size(); to++) {
                int state = objective.successor(from, action, row.outcome(to), observation);
                double mass = masses[entry]
                        * row.probability(to)
                        * sampler.observations(action, row.outcome(to)).probabilityOf(observation);
                int target = entry(state, fate == Objective.Fate.UNDECIDED ? objective.fate(state) : fate);
                if (mass > 0 && spareMasses[target] == 0) {
                    spareEntries[count++] = target;
                }
                spareMasses[target] += mass;
                total += mass;
            }
            masses[entry] = 0;
        }
        double[] emptied = masses;
        masses = spareMasses;
        spareMasses = emptied;
        int[] old = entries;
        entries = spareEntries;
        spareEntries = old;
        size = count;
        for (int index = 0; index < size; index++) {
            masses[entries[index]] /= total;
        }
    }

    /** If the run ended here. */
    double badShare() {
        double bad = 0;
        for (int index = 0; index < size; index++) {
            Objective.Fate fate = FATES[entries[index] % FATES.length];
            bad += masses[entries[index]] * objective.badMass(fate, entries[index] / FATES.length);
        }
        return bad;
    }
}
