package belay.check.unbounded;

import belay.check.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Optimistic value iteration, one strongly connected component at a time. Iterating from 0 gives lower bounds. Upper bounds
 * are guessed a little above those, and count only once a whole sweep raises none of them, which proves them by induction.
 * Every backup is rounded outward.
 */
final class OptimisticValueIteration {
    /** Between these, underflow and overflow cannot matter. Nothing is claimed of numbers beyond them. */
    private static final double TINY = 1e-100;

    private static final double HUGE = 1e100;
    private static final int MIN_SWEEPS = 100;

    private final Mdp mdp;
    private final Optimisation target;
    private final Quotient quotient;
    private final double[] lower;
    private final double[] upper;
    private long sweepsLeft;

    OptimisticValueIteration(Mdp mdp, Optimisation target) {
        this.mdp = mdp;
        this.target = target;
        quotient = new Quotient(mdp, target);
        lower = new double[mdp.size()];
        upper = new double[mdp.size()];
        Arrays.setAll(lower, state -> Double.isNaN(quotient.known[state]) ? 0 : quotient.known[state]);
        Arrays.setAll(upper, state -> Double.isNaN(quotient.known[state]) ? target.ceiling() : quotient.known[state]);
    }

    Enclosure atStart() {
        int start = quotient.representatives[Mdp.START];
        return new Enclosure(lower[start], upper[start]);
    }

    /**
     * Narrows the bounds, which hold however little it achieves.
     *
     * @param tolerance the relative error that each component may add
     * @param workLimit about how many edges it may follow in each component
     * @param proveUpper false if only the lower bounds are wanted
     */
    OptimisticValueIteration refine(double tolerance, long workLimit, boolean proveUpper) {
        for (int[] component : quotient.components) {
            if (component.length == 1) {
                lower[component[0]] = backUp(component[0], lower, -1);
                upper[component[0]] = backUp(component[0], upper, 1);
                continue;
            }
            Stream<Choice> moves = Arrays.stream(component).boxed().flatMap(state -> Stream.of(quotient.moves[state]));
            long edges = moves.mapToLong(move -> move.targets().length).sum();
            sweepsLeft = Math.max(MIN_SWEEPS, workLimit / edges);
            if (proveUpper) {
                enclose(component, tolerance);
            } else {
                converge(component, lower, -1, tolerance / 100);
            }
        }
        return this;
    }

    private void enclose(int[] component, double tolerance) {
        double[] proved =
                Arrays.stream(component).mapToDouble(state -> upper[state]).toArray();
        boolean verified = false;
        for (double change = tolerance / 10; !verified && sweepsLeft > 0; change /= 30) {
            long before = sweepsLeft;
            converge(component, lower, -1, change);
            Arrays.stream(component).forEach(state -> upper[state] = lower[state]);
            converge(component, upper, 1, change);
            Arrays.stream(component)
                    .forEach(state ->
                            upper[state] = Math.min(target.ceiling(), upper[state] * (1 + tolerance) + 1e5 * TINY));
            for (long tries = before - sweepsLeft + 10; !verified && tries > 0; tries--) {
                verified = sweep(component, upper, 1).rise() <= 0;
            }
        }
        for (int index = 0; index < component.length; index++) {
            upper[component[index]] = verified ? Math.min(proved[index], upper[component[index]]) : proved[index];
        }
        if (!verified && !target.isReward()) {
            // A probability can also be approached from 1, which needs no guess.
            sweepsLeft = MIN_SWEEPS;
            converge(component, upper, 1, tolerance / 100);
        }
    }

    /** The greatest relative rise and fall of any value. */
    private record Change(double rise, double fall) {}

    private void converge(int[] component, double[] values, int outward, double enough) {
        Change change;
        do {
            change = sweep(component, values, outward);
        } while (sweepsLeft > 0 && Math.max(change.rise(), change.fall()) > enough);
    }

    private Change sweep(int[] component, double[] values, int outward) {
        Work.checkpoint();
        sweepsLeft--;
        double rise = 0;
        double fall = 0;
        for (int index = component.length - 1; index >= 0; index--) {
            int state = component[index];
            double value = backUp(state, values, outward);
            if (value > values[state]) {
                rise = Math.max(rise, Math.max(Double.MIN_NORMAL, 1 - values[state] / value));
            } else if (value < values[state]) {
                fall = Math.max(fall, 1 - value / values[state]);
            }
            values[state] = value;
        }
        return new Change(rise, fall);
    }

    /** {@code outward} is 1 to round up, and −1 to round down. */
    private double backUp(int state, double[] values, int outward) {
        double best = target.maximises() ? 0 : target.ceiling();
        for (Choice move : quotient.moves[state]) {
            // A move is repeated until it leaves, so a loop that is nearly sure costs no sweeps.
            double sum = move.reward();
            double leaving = 0;
            for (int edge = 0; edge < move.targets().length; edge++) {
                if (move.targets()[edge] != state) {
                    sum += move.probabilities()[edge] * values[move.targets()[edge]];
                    leaving += move.probabilities()[edge];
                }
            }
            double value =
                    sum / leaving * (1 + outward * (2 * move.targets().length + 16) * Math.ulp(1.0)) + outward * TINY;
            if (leaving < TINY || (value > HUGE && (outward > 0 || move.reward() > HUGE))) {
                value = outward > 0 ? target.ceiling() : 0;
            } else if (value > HUGE && value < Double.POSITIVE_INFINITY) {
                value = HUGE;
            }
            best = target.direction().better(best, value);
        }
        return Math.max(0, Math.min(target.ceiling(), best));
    }

    /** Whether a move seems within this share of the best. It proves nothing. */
    boolean seemsBest(int state, Choice move, double share) {
        double best = lower[quotient.representatives[state]];
        double own = estimate(move);
        return own == best || (Double.isFinite(best) && target.direction().lead(own, best) >= -share * best);
    }

    private double estimate(Choice move) {
        double sum = move.reward();
        for (int edge = 0; edge < move.targets().length; edge++) {
            sum += move.probabilities()[edge] * lower[quotient.representatives[move.targets()[edge]]];
        }
        return sum;
    }

    /** A greedy choice for each state, with ties broken so that it makes progress. Its value is not yet proved. */
    int[] policy(double tolerance) {
        int[] policy = new int[mdp.size()];
        for (int state = Mdp.START; state < mdp.size(); state++) {
            Choice[] moves = mdp.moves(state);
            for (int choice = 1; choice < moves.length; choice++) {
                if (target.direction().lead(estimate(moves[choice]), estimate(moves[policy[state]])) > 0) {
                    policy[state] = choice;
                }
            }
        }

        if (target.seeksGoal()) {
            int[] greedy = policy.clone();
            BitSet progressing = Mdp.only(Mdp.GOAL);
            for (double share : new double[] {1e-12, tolerance, 10 * tolerance}) {
                Mdp.Allowed good =
                        (state, choice) -> choice == greedy[state] || seemsBest(state, mdp.moves(state)[choice], share);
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
