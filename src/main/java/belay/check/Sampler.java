package belay.check;

import belay.model.Chance;
import belay.model.Dynamics;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A model's rows in doubles, for drawing from. For one thread. */
final class Sampler {
    private final Dynamics dynamics;
    private final int actions;
    private final Row[] next;
    private final Row[] observations;

    /** The outcomes of one draw, and their probabilities. */
    static final class Row {
        final int[] outcomes;
        final double[] probabilities;

        Row(List<Chance> chances) {
            outcomes = chances.stream().mapToInt(Chance::index).toArray();
            probabilities = chances.stream()
                    .mapToDouble(chance -> chance.probability().doubleValue())
                    .toArray();
        }

        int draw(Random random) {
            double left = random.nextDouble();
            int index = 0;
            while (index < outcomes.length - 1 && left >= probabilities[index]) {
                left -= probabilities[index++];
            }
            return outcomes[index];
        }

        double probabilityOf(int outcome) {
            int index = Arrays.binarySearch(outcomes, outcome);
            return index < 0 ? 0 : probabilities[index];
        }
    }

    Sampler(Dynamics dynamics) {
        this.dynamics = dynamics;
        actions = dynamics.alphabet().actions().size();
        next = new Row[dynamics.stateCount() * actions];
        observations = new Row[next.length];
    }

    Row next(int state, int action) {
        int index = state * actions + action;
        if (next[index] == null) {
            next[index] = new Row(dynamics.next(state, action));
        }
        return next[index];
    }

    Row observations(int action, int state) {
        int index = state * actions + action;
        if (observations[index] == null) {
            observations[index] = new Row(dynamics.observations(action, state));
        }
        return observations[index];
    }
}
