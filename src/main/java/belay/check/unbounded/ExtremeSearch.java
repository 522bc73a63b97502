package belay.check.unbounded;

import belay.check.Work;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Closes in on one extreme from both sides, a round at a time. Each round does about twice the work of the last. */
final class ExtremeSearch {
    private static final int FIRST_EXPANSIONS = 200;
    private static final double COARSEST = 1e-3;
    private static final double FINEST = 1e-13;
    private static final long MOST_EFFORT = 1L << 36;

    /** A move that seems worse than the best makes what follows it this much less urgent. */
    private static final double DETOUR = 0.01;

    private final GoalPomdp pomdp;
    private final Target target;
    private final BeliefExploration beliefs;
    private Enclosure known;
    private double finest;
    private long effort = 5_000_000;

    private record Lead(int state, double urgency) {}

    ExtremeSearch(GoalPomdp pomdp, Target target, double precision) {
        this.pomdp = pomdp;
        this.target = target;
        beliefs = new BeliefExploration(pomdp);
        known = new Enclosure(0, target.ceiling());
        finest = Math.min(COARSEST, precision / 8);
    }

    Enclosure known() {
        return known;
    }

    /** False once neither more beliefs nor more digits can be had. */
    boolean canRefine() {
        return !known.isExact() && effort <= MOST_EFFORT;
    }

    /** {@code goOn} is asked after each gain, and ends the round by returning false. */
    void refine(BooleanSupplier goOn) {
        BitSet frontier = new BitSet();
        Mdp.Unfolded relaxation = Mdp.unfold((belief, number) -> {
            Move[] moves = beliefs.moves(belief.intValue());
            if (moves.length == 0) {
                frontier.set(number.applyAsInt(belief));
                moves = new Move[] {beliefs.revealed(belief.intValue())};
            }
            return Stream.of(moves)
                    .map(move -> move.renumbered(next -> number.applyAsInt((long) next)))
                    .toArray(Move[]::new);
        });
        double gap = known.high() / known.low() - 1;
        double tolerance =
                frontier.isEmpty() ? finest : Math.max(finest, gap < 1 ? Math.min(COARSEST, gap / 100) : COARSEST);
        SoundIteration relaxed = new SoundIteration(relaxation.mdp(), target)
                .refine(tolerance, effort, target.maximises() || frontier.isEmpty());
        known = known.narrowedBy(frontier.isEmpty() ? relaxed.atStart() : side(relaxed.atStart(), target.maximises()));
        if (!goOn.getAsBoolean()) {
            return;
        }
        if (!frontier.isEmpty()) {
            Mdp chain = new Controller(pomdp, beliefs, target, tolerance, effort).chain();
            known = known.narrowedBy(side(
                    new SoundIteration(chain, target)
                            .refine(tolerance, effort, !target.maximises())
                            .atStart(),
                    !target.maximises()));
            if (!goOn.getAsBoolean()) {
                return;
            }
        }
        boolean grew = explore(relaxation, frontier, relaxed);
        finest = Math.max(FINEST, finest / (grew ? 2 : 16));
        effort = grew ? Math.min(MOST_EFFORT / 16, effort * 3 / 2) : 4 * effort;
    }

    private Enclosure side(Enclosure found, boolean upper) {
        return upper ? new Enclosure(0, found.high()) : new Enclosure(found.low(), target.ceiling());
    }

    /** Expands the frontier where the relaxation's best play is likeliest to meet it, and gains most by the relaxing. */
    private boolean explore(Mdp.Unfolded relaxation, BitSet frontier, SoundIteration relaxed) {
        Queue<Lead> leads = new PriorityQueue<>(Comparator.comparingDouble(lead -> -lead.urgency()));
        double[] reach = likeliestPaths(relaxation.mdp(), relaxed);
        frontier.stream().forEach(state -> {
            Move revealed = relaxation.mdp().moves(state)[0];
            int belief = relaxation.keys().get(state).intValue();
            boolean hasNeighbour =
                    revealed.targets.length > beliefs.belief(belief).size();
            leads.add(new Lead(belief, reach[state] * (hasNeighbour ? 1 - revealed.probabilities[0] : 1)));
        });
        int before = beliefs.expandedCount();
        while (!leads.isEmpty() && beliefs.expandedCount() < 2 * before + FIRST_EXPANSIONS) {
            Lead lead = leads.remove();
            if (beliefs.expand(lead.state())) {
                for (Move move : beliefs.moves(lead.state())) {
                    for (int edge = 0; edge < move.targets.length; edge++) {
                        leads.add(new Lead(move.targets[edge], lead.urgency() * move.probabilities[edge] / 2));
                    }
                }
            }
        }
        return beliefs.expandedCount() > before;
    }

    /** The probability of the likeliest path to each state, by Dijkstra's algorithm. */
    private static double[] likeliestPaths(Mdp mdp, SoundIteration relaxed) {
        double[] reach = new double[mdp.size()];
        reach[Mdp.START] = 1;
        Queue<Lead> leads = new PriorityQueue<>(Comparator.comparingDouble(lead -> -lead.urgency()));
        leads.add(new Lead(Mdp.START, 1));
        while (!leads.isEmpty()) {
            Work.checkpoint();
            Lead lead = leads.remove();
            for (Move move : lead.urgency() < reach[lead.state()] ? new Move[0] : mdp.moves(lead.state())) {
                double taken = lead.urgency() * (relaxed.seemsBest(lead.state(), move, COARSEST) ? 1 : DETOUR);
                for (int edge = 0; edge < move.targets.length; edge++) {
                    if (taken * move.probabilities[edge] > reach[move.targets[edge]]) {
                        reach[move.targets[edge]] = taken * move.probabilities[edge];
                        leads.add(new Lead(move.targets[edge], reach[move.targets[edge]]));
                    }
                }
            }
        }
        return reach;
    }
}
