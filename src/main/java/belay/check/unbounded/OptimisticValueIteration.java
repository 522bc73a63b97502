package belay.check.unbounded;

import belay.check.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Optimistic value iteration, one strongly connected component at a time. Values are iterated from a guess until they seem to have settled, and
 * moved outward a little. They count as bounds only once a whole sweep, rounded outward, moves none of them further out, which proves them by induction.
 */
final class OptimisticValueIteration {
    /** Between these, underflow and overflow cannot matter. Nothing is claimed of numbers beyond them. */
    static final double TINY = 1e-100;

    private static final double HUGE = 1e100;
    private static final int MIN_SWEEPS = 100;

    /** A relative change that rounding alone can cause. */
    private static final double NOISE = 8 * Math.ulp(1.0);

    /** Between two sweeps that try every move, so many follow only the best. */
    private static final int POLICY_SWEEPS = 6;

    private final Mdp mdp;
    private final Optimisation target;
    private final Quotient quotient;
    private final double[] estimates;
    private final int[] best;
    private long sweepsLeft;

    /** The greatest relative rise and fall of any value. */
    private record Change(double rise, double fall) {
        double outward(int side) {
            return side > 0 ? rise : fall;
        }
    }

    /** {@code guess} is by state, and may be short or wrong. */
    OptimisticValueIteration(Mdp mdp, Optimisation target, double[] guess) {
        this.mdp = mdp;
        this.target = target;
        quotient = new Quotient(mdp, target);
        best = new int[mdp.size()];
        estimates = new double[mdp.size()];
        Arrays.setAll(
                estimates,
                state -> !Double.isNaN(quotient.known[state])
                        ? quotient.known[state]
                        : state < guess.length && guess[state] < HUGE ? guess[state] : 0);
    }

    /**
     * By state, a bound that holds however little is achieved.
     *
     * @param side 1 for upper bounds, and −1 for lower ones
     * @param tolerance the relative error that each component may add
     * @param workLimit about how many edges it may follow in each component
     */
    double[] prove(int side, double tolerance, long workLimit) {
        double[] bounds = estimates.clone();
        for (int[] component : quotient.components) {
            if (component.length == 1) {
                bounds[component[0]] = backUp(component[0], bounds, side, true);
                estimates[component[0]] = backUp(component[0], estimates, 0, true);
                continue;
            }
            long edges = 0;
            for (int state : component) {
                for (Choice move : quotient.moves[state]) {
                    edges += move.targets().length;
                }
            }
            sweepsLeft = Math.max(MIN_SWEEPS, workLimit / edges);
            enclose(component, bounds, side, tolerance);
        }
        return byState(bounds);
    }

    private double[] byState(double[] values) {
        return Arrays.stream(quotient.representatives)
                .mapToDouble(own -> values[own])
                .toArray();
    }

    /** By state. They prove nothing. */
    double[] estimates() {
        return byState(estimates);
    }

    private void enclose(int[] component, double[] bounds, int side, double tolerance) {
        boolean verified = false;
        for (double change = tolerance * (target.leak() > 0 ? target.leak() / 2 : 0.03);
                !verified && sweepsLeft > 0 && change > NOISE * NOISE;
                change /= 30) {
            long before = sweepsLeft;
            converge(component, bounds, side, change);
            for (int state : component) {
                estimates[state] = bounds[state];
                bounds[state] = Math.max(
                        0, Math.min(target.ceiling(), bounds[state] * (1 + side * tolerance) + side * 1e5 * TINY));
            }
            for (long tries = (before - sweepsLeft) / 2 + 20; !verified && tries > 0; tries--) {
                verified = sweep(component, bounds, side, true).outward(side) <= 0;
            }
        }
        if (!verified) {
            // From the far end, every sweep gives a bound, and no guess is needed.
            Arrays.stream(component).forEach(state -> bounds[state] = side > 0 ? target.ceiling() : 0);
            for (int count = 0; count < MIN_SWEEPS && (side < 0 || target.ceiling() < HUGE); count++) {
                sweep(component, bounds, side, true);
            }
        }
    }

    private void converge(int[] component, double[] values, int side, double enough) {
        double[][] earlier = new double[2][component.length];
        while (true) {
            Change change = sweep(component, values, side, true);
            if (sweepsLeft <= 0 || Math.max(change.rise(), change.fall()) <= Math.max(enough, NOISE)) {
                return;
            }
            for (int left = POLICY_SWEEPS - 1; left >= 0; left--) {
                if (left < earlier.length) {
                    Arrays.setAll(earlier[left], index -> values[component[index]]);
                }
                sweep(component, values, side, false);
            }
            extrapolate(component, values, earlier[0], earlier[1]);
        }
    }

    /** If the last two steps are nearly in proportion, the rest is a geometric series. As much of it is added as their disagreement allows. */
    private void extrapolate(int[] component, double[] values, double[] last, double[] before) {
        double older = 0;
        double both = 0;
        double newer = 0;
        for (int index = 0; index < component.length; index++) {
            double first = last[index] - before[index];
            double second = values[component[index]] - last[index];
            older += first * first;
            both += first * second;
            newer += second * second;
        }
        double ratio = both / older;
        double mismatch = Math.sqrt(Math.max(1e-15, 1 - both * ratio / newer));
        double factor = Math.min(ratio / (1 - ratio), 1 / mismatch);
        for (int index = 0; ratio < 1 && factor > 1 && index < component.length; index++) {
            int state = component[index];
            values[state] =
                    Math.max(0, Math.min(target.ceiling(), values[state] + factor * (values[state] - last[index])));
        }
    }

    private Change sweep(int[] component, double[] values, int side, boolean everyMove) {
        Work.checkpoint();
        sweepsLeft--;
        double rise = 0;
        double fall = 0;
        for (int index = component.length - 1; index >= 0; index--) {
            int state = component[index];
            double value = backUp(state, values, side, everyMove);
            if (everyMove && value > values[state]) {
                rise = Math.max(rise, Math.max(Double.MIN_NORMAL, 1 - values[state] / value));
            } else if (everyMove && value < values[state]) {
                fall = Math.max(fall, Math.max(Double.MIN_NORMAL, 1 - value / values[state]));
            }
            values[state] = value;
        }
        return new Change(rise, fall);
    }

    /** It is rounded towards a side, unless that is 0. */
    private double backUp(int state, double[] values, int side, boolean everyMove) {
        Choice[] moves = quotient.moves[state];
        double value = value(moves[best[state]], state, values, side);
        for (int choice = 0, known = best[state]; everyMove && choice < moves.length; choice++) {
            double other = choice == known ? value : value(moves[choice], state, values, side);
            if (target.direction().lead(other, value) > 0) {
                value = other;
                best[state] = choice;
            }
        }
        return value < 0 ? 0 : value > target.ceiling() ? target.ceiling() : value;
    }

    /** A move is repeated until it leaves, so a loop that is nearly sure costs no sweeps. */
    private double value(Choice move, int state, double[] values, int side) {
        int[] targets = move.targets();
        double[] probabilities = move.probabilities();
        double sum = move.reward();
        double leaving = -side * move.spill();
        for (int edge = 0; edge < targets.length; edge++) {
            if (targets[edge] != state) {
                sum += probabilities[edge] * values[targets[edge]];
                leaving += probabilities[edge];
            }
        }
        double value = sum / leaving * (1 + side * ((2 * targets.length + 16) * Math.ulp(1.0) + 3 * move.error()))
                + side * TINY;
        if (leaving < TINY || (value > HUGE && (side > 0 || move.reward() > HUGE))) {
            return side > 0 ? target.ceiling() : 0;
        }
        return value > HUGE && value < Double.POSITIVE_INFINITY ? HUGE : value;
    }

    /** Whether a move seems within this share of the best. It proves nothing. */
    private boolean seemsBest(Choice move, double best, double[] values, double share) {
        double own = move.estimate(values);
        return own == best || (Double.isFinite(best) && target.direction().lead(own, best) >= -share * best);
    }

    /** A greedy choice for each state, with ties broken so that it makes progress. Its value is not yet proved. */
    int[] policy(double tolerance) {
        double[] values = estimates();
        int[] policy = new int[mdp.size()];
        for (int state = Mdp.START; state < mdp.size(); state++) {
            Choice[] moves = mdp.moves(state);
            double[] own = new double[moves.length];
            Arrays.setAll(own, choice -> target.sign() * moves[choice].estimate(values));
            policy[state] = Columns.greatest(own, own.length);
        }
        if (target.leak() > 0) {
            return policy;
        }
        int[] greedy = policy.clone();
        if (target.seeksGoal() || target.kind() == Optimisation.Kind.TOTAL) {
            BitSet progressing =
                    target.kind() == Optimisation.Kind.TOTAL ? quotient.ends(values, policy) : Mdp.only(Mdp.GOAL);
            for (double share : new double[] {1e-12, tolerance, 10 * tolerance}) {
                Mdp.Allowed good = (state, choice) ->
                        choice == greedy[state] || seemsBest(mdp.moves(state)[choice], values[state], values, share);
                progressing = mdp.attract(progressing, good, policy);
            }
            return policy;
        }
        BitSet avoiding = mdp.canAvoidGoal();
        avoiding.stream()
                .forEach(state -> IntStream.range(0, mdp.moves(state).length)
                        .filter(choice -> mdp.moves(state)[choice].staysIn(avoiding::get))
                        .findFirst()
                        .ifPresent(choice -> policy[state] = choice));
        if (target.isReward()) {
            mdp.attract(avoiding, (state, choice) -> true, policy);
        }
        return policy;
    }
}
