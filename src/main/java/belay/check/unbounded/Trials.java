package belay.check.unbounded;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Finds the beliefs at which plans are improved: along sampled runs, and where the optimistic side's play goes. */
final class Trials {
    private static final int MOST_STEPS = 200;

    /** A run ends when the chance that it would have lasted is below this. */
    private static final double UNLIKELY = 0.03;

    /** For each run, one of these is the chance at each step to act as if a sampled state were seen, and not as the best plan does. */
    private static final double[] GUIDANCE = {0, 0.03, 0.1, 0.3, 1};

    private static final double RANDOM_ACTION = 0.02;

    private final AlphaVectors vectors;
    private final SparseBelief start;
    private final int[] seeingPolicy;
    private final SplittableRandom random = new SplittableRandom(1);
    private int turn;

    /** {@code seeingPolicy} is by state, and best if the state is seen. */
    Trials(AlphaVectors vectors, Block start, int[] seeingPolicy) {
        this.vectors = vectors;
        this.start = SparseBelief.certain(start, 0);
        this.seeingPolicy = seeingPolicy;
    }

    /** One run, and as many of the other side's beliefs, which take turns from the last to the first. */
    void run(List<SparseBelief> visited, double leastGain) {
        double guidance = GUIDANCE[random.nextInt(GUIDANCE.length)];
        List<SparseBelief> path = new ArrayList<>();
        SparseBelief belief =
                visited.isEmpty() || random.nextInt(4) > 0 ? start : visited.get(random.nextInt(visited.size()));
        int steps = 4 + random.nextInt(MOST_STEPS);
        for (double lasted = 1; path.size() < steps; ) {
            path.add(belief);
            List<Transition.Successor> successors = vectors.successors(belief, choice(belief, guidance));
            double[] masses = new double[successors.size()];
            Arrays.setAll(masses, index -> successors.get(index).mass());
            lasted *= sum(masses);
            if (lasted < UNLIKELY) {
                break;
            }
            belief = successors.get(draw(masses)).belief();
        }
        Lists.reverse(path).forEach(own -> vectors.improve(own, leastGain));
        for (int count = Math.min(visited.size(), path.size() / 2 + 1); count > 0; count--) {
            turn = (turn > 0 ? Math.min(turn, visited.size()) : visited.size()) - 1;
            vectors.improve(visited.get(turn), leastGain);
        }
    }

    private int choice(SparseBelief belief, double guidance) {
        double drawn = random.nextDouble();
        return drawn < RANDOM_ACTION
                ? random.nextInt(belief.block().transitions.length)
                : drawn < guidance ? seeingPolicy[belief.state(draw(belief.weights()))] : vectors.best(belief).choice;
    }

    /** An index, with chances in proportion to the weights. */
    private int draw(double[] weights) {
        double left = random.nextDouble() * sum(weights);
        int index = 0;
        for (; index + 1 < weights.length && left >= weights[index]; index++) {
            left -= weights[index];
        }
        return index;
    }

    private static double sum(double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }
}
