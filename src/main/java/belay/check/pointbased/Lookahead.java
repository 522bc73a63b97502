package belay.check.pointbased;

import belay.check.Work;
import belay.pctl.OptimisationDirection;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Tightens the fast informed bound at the start, by searching the first steps in full and leaving the rest to it. */
final class Lookahead {
    /** In the units of {@link Plans#work}. */
    private static final int WORK_PER_BRANCH = 400;

    /** It asks the bound about no later step. */
    static final int MAX_DEPTH = 64;

    private final SparsePomdp model;
    private final OptimisationDirection direction;
    private final FastInformedBound bound;
    private final List<SparseBelief> starts;
    private List<Double> values;
    private int depth;
    private long work;
    private long limit;

    Lookahead(FastInformedBound bound, List<SparseBelief> starts) {
        model = bound.model;
        direction = bound.direction;
        this.bound = bound;
        this.starts = starts;
        values = starts.stream().map(start -> bound.value(0, start)).toList();
    }

    /** The bound for each first observation, rounded up. */
    List<Double> values() {
        return values;
    }

    /** Deepens while one depth can be searched within this work limit, if that is at least twice the last one. */
    void deepen(long workLimit) {
        if (workLimit < 2 * limit) {
            return;
        }
        limit = workLimit;
        work = 0;
        while (depth < Math.min(MAX_DEPTH, model.horizon()) && work <= limit) {
            List<Double> deeper = starts.stream().map(start -> search(0, start)).toList();
            if (work <= limit) {
                values = deeper;
                depth++;
            }
        }
    }

    private double search(int step, SparseBelief belief) {
        if (step > depth || work > limit) {
            return bound.value(step, belief);
        }
        Work.checkpoint();
        double[] bounds = new double[model.choiceCount(belief.observation())];
        Arrays.setAll(bounds, choice -> bound.value(step, belief, choice));
        List<Integer> bestFirst = IntStream.range(0, bounds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(choice -> direction.lead(0, bounds[choice])))
                .toList();
        double best = search(step, belief, bestFirst.get(0));
        for (int choice : bestFirst.subList(1, bounds.length)) {
            if (direction.lead(bounds[choice], best) > 0) {
                best = direction.better(best, search(step, belief, choice));
            }
        }
        return best;
    }

    private double search(int step, SparseBelief belief, int choice) {
        BeliefUpdate transition = model.transition(step, belief, choice);
        double value = transition.risk();
        for (BeliefUpdate.Branch branch : transition.branches()) {
            work += WORK_PER_BRANCH + 40L * branch.belief().positions().length;
            value += branch.probability() * search(step + 1, branch.belief());
        }
        return model.rounding().up(value);
    }
}
