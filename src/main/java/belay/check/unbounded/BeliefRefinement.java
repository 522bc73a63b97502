package belay.check.unbounded;

import belay.check.Work;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;

/** Closes in on one extreme from both sides, a round at a time. Each round does about twice the work of the last. */
final class BeliefRefinement {
    private static final int FIRST_EXPANSIONS = 200;
    private static final double MAX_TOLERANCE = 1e-3;
    private static final double MIN_TOLERANCE = 1e-13;
    private static final long ITERATION_WORK_LIMIT = 1L << 36;

    /** A move that seems worse than the best makes what follows it this much less urgent. */
    private static final double SUBOPTIMAL_PRIORITY = 0.01;

    private static final Comparator<Candidate> URGENT_FIRST = Comparator.comparingDouble(own -> -own.priority());

    private final GoalPomdp pomdp;
    private final Optimisation target;
    private final BeliefExploration beliefs;
    private Enclosure known;
    private double finest;
    private long workLimit = 5_000_000;

    private record Candidate(int state, double priority) {}

    BeliefRefinement(GoalPomdp pomdp, Optimisation target, double precision) {
        this.pomdp = pomdp;
        this.target = target;
        beliefs = new BeliefExploration(pomdp);
        known = new Enclosure(0, target.ceiling());
        finest = Math.min(MAX_TOLERANCE, precision / 8);
    }

    Enclosure known() {
        return known;
    }

    /** False once neither more beliefs nor more digits can be had. */
    boolean canRefine() {
        return !known.isExact() && workLimit <= ITERATION_WORK_LIMIT;
    }

    /** {@code goOn} is asked after each gain, and ends the round by returning false. */
    void refine(BooleanSupplier goOn) {
        BitSet frontier = new BitSet();
        Mdp.Unfolded relaxation = Mdp.unfold((belief, number) -> {
            Choice[] moves = beliefs.moves(belief.intValue());
            if (moves.length == 0) {
                frontier.set(number.applyAsInt(belief));
                moves = new Choice[] {beliefs.revealed(belief.intValue())};
            }
            return Choice.renumbered(moves, next -> number.applyAsInt((long) next));
        });
        double gap = known.high() / known.low() - 1;
        double tolerance = frontier.isEmpty()
                ? finest
                : Math.max(finest, gap < 1 ? Math.min(MAX_TOLERANCE, gap / 100) : MAX_TOLERANCE);
        OptimisticValueIteration relaxed = new OptimisticValueIteration(relaxation.mdp(), target)
                .refine(tolerance, workLimit, target.maximises() || frontier.isEmpty());
        known = known.narrowedBy(frontier.isEmpty() ? relaxed.atStart() : side(relaxed.atStart(), target.maximises()));
        if (!goOn.getAsBoolean()) {
            return;
        }
        if (!frontier.isEmpty()) {
            Mdp chain = new FiniteStateController(pomdp, beliefs, target, tolerance, workLimit).chain();
            OptimisticValueIteration achieved =
                    new OptimisticValueIteration(chain, target).refine(tolerance, workLimit, !target.maximises());
            known = known.narrowedBy(side(achieved.atStart(), !target.maximises()));
            if (!goOn.getAsBoolean()) {
                return;
            }
        }
        boolean grew = explore(relaxation, frontier, relaxed);
        finest = Math.max(MIN_TOLERANCE, finest / (grew ? 2 : 16));
        workLimit = grew ? Math.min(ITERATION_WORK_LIMIT / 16, workLimit * 3 / 2) : 4 * workLimit;
    }

    private Enclosure side(Enclosure found, boolean upper) {
        return upper ? new Enclosure(0, found.high()) : new Enclosure(found.low(), target.ceiling());
    }

    /** Expands the frontier where the relaxation's best play is likeliest to meet it, and gains most by the relaxing. */
    private boolean explore(Mdp.Unfolded relaxation, BitSet frontier, OptimisticValueIteration relaxed) {
        Queue<Candidate> candidates = new PriorityQueue<>(URGENT_FIRST);
        double[] reach = likeliestPaths(relaxation.mdp(), relaxed);
        frontier.stream().forEach(state -> {
            Choice revealed = relaxation.mdp().moves(state)[0];
            int belief = relaxation.keys().get(state).intValue();
            boolean hasNeighbour =
                    revealed.targets().length > beliefs.belief(belief).size();
            candidates.add(new Candidate(belief, reach[state] * (hasNeighbour ? 1 - revealed.probabilities()[0] : 1)));
        });
        int before = beliefs.expandedCount();
        while (!candidates.isEmpty() && beliefs.expandedCount() < 2 * before + FIRST_EXPANSIONS) {
            Candidate candidate = candidates.remove();
            if (beliefs.expand(candidate.state())) {
                for (Choice move : beliefs.moves(candidate.state())) {
                    for (int edge = 0; edge < move.targets().length; edge++) {
                        candidates.add(new Candidate(
                                move.targets()[edge], candidate.priority() * move.probabilities()[edge] / 2));
                    }
                }
            }
        }
        return beliefs.expandedCount() > before;
    }

    /** The probability of the likeliest path to each state, by Dijkstra's algorithm. */
    private static double[] likeliestPaths(Mdp mdp, OptimisticValueIteration relaxed) {
        double[] reach = new double[mdp.size()];
        reach[Mdp.START] = 1;
        Queue<Candidate> candidates = new PriorityQueue<>(URGENT_FIRST);
        candidates.add(new Candidate(Mdp.START, 1));
        while (!candidates.isEmpty()) {
            Work.checkpoint();
            Candidate candidate = candidates.remove();
            for (Choice move :
                    candidate.priority() < reach[candidate.state()] ? new Choice[0] : mdp.moves(candidate.state())) {
                double taken = candidate.priority()
                        * (relaxed.seemsBest(candidate.state(), move, MAX_TOLERANCE) ? 1 : SUBOPTIMAL_PRIORITY);
                for (int edge = 0; edge < move.targets().length; edge++) {
                    if (taken * move.probabilities()[edge] > reach[move.targets()[edge]]) {
                        reach[move.targets()[edge]] = taken * move.probabilities()[edge];
                        candidates.add(new Candidate(move.targets()[edge], reach[move.targets()[edge]]));
                    }
                }
            }
        }
        return reach;
    }
}
