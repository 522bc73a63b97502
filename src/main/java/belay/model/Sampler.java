package belay.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/** A model's rows in doubles, for drawing from. Threads may share one: at worst a row is made twice. */
public final class Sampler {
    private final Dynamics dynamics;
    private final int actions;
    private final Row[] next;
    private final Row[] observations;

    /** The outcomes of one draw, and their probabilities. */
    public static final class Row {
        private final int[] outcomes;
        private final double[] probabilities;

        public Row(List<Chance> chances) {
            outcomes = chances.stream().mapToInt(Chance::index).toArray();
            probabilities = chances.stream()
                    .mapToDouble(chance -> chance.probability().doubleValue())
                    .toArray();
        }

        public int draw(RandomGenerator random) {
            double left = random.nextDouble();
            int index = 0;
            while (index < outcomes.length - 1 && left >= probabilities[index]) {
                left -= probabilities[index++];
            }
            return outcomes[index];
        }

        /** Tells each outcome with its probability. */
        public void forEach(BiConsumer<Integer, Double> action) {
            for (int index = 0; index < outcomes.length; index++) {
                action.accept(outcomes[index], probabilities[index]);
            }
        }

        public int size() {
            return outcomes.length;
        }

        public int outcome(int index) {
            return outcomes[index];
        }

        public double probability(int index) {
            return probabilities[index];
        }

        public double probabilityOf(int outcome) {
            int index = Arrays.binarySearch(outcomes, outcome);
            return index < 0 ? 0 : probabilities[index];
        }
    }

    public Sampler(Dynamics dynamics) {
        this.dynamics = dynamics;
        actions = dynamics.alphabet().actions().size();
        next = new Row[dynamics.stateCount() * actions];
        observations = new Row[next.length];
    }

    public Row next(int state, int action) {
        int index = state * actions + action;
        Row row = next[index];
        if (row == null) {
            row = new Row(dynamics.next(state, action));
            next[index] = row;
        }
        return row;
    }

    public Row observations(int action, int state) {
        int index = state * actions + action;
        Row row = observations[index];
        if (row == null) {
            row = new Row(dynamics.observations(action, state));
            observations[index] = row;
        }
        return row;
    }
}
