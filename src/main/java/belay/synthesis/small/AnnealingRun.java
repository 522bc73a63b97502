package belay.synthesis.small;

import belay.check.pointbased.SparsePomdp;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * One run of simulated annealing. It maximises freedom less a penalty for breaking the bounds. The penalty rises while they are broken
 * and falls while they are kept, so the run stays near their edge, where the freest supervisors are.
 */
final class AnnealingRun {
    private static final double START_TEMPERATURE = 0.012;
    private static final double END_TEMPERATURE = 0.0003;
    private static final double MIN_PENALTY = 0.02;
    private static final double MAX_PENALTY = 50;

    /** Over a whole run, the penalty could change by this power of e. */
    private static final double PENALTY_DRIFT = 150;

    private static final int WORK_PER_MOVE = 400;

    /** Where there are few tables, a run ends sooner. */
    private static final int MOVES_PER_TABLE = 20;

    /** A change of freedom that rounding could explain. */
    private static final double NOISE = 1e-13;

    private final List<Adversary> adversaries;
    private final double[] budgets;
    private final RandomController controller;
    private final Mutation mutation;
    private final SplittableRandom random;
    private final BooleanSupplier stopped;
    private long moves;

    /** A table that seems to keep the bounds. */
    record Candidate(TransitionTable table, double freedom) {}

    /** With an adversary and a budget for each bound. Freedom is measured on {@code longest}. */
    AnnealingRun(
            SparsePomdp longest,
            int states,
            List<Adversary> adversaries,
            double[] budgets,
            SplittableRandom random,
            BooleanSupplier stopped) {
        this.adversaries = adversaries;
        this.budgets = budgets;
        this.random = random;
        this.stopped = stopped;
        controller = new RandomController(longest, states);
        mutation = new Mutation(longest.alphabet(), random);
    }

    /** The freest table that it meets which keeps the bounds. */
    Optional<Candidate> from(TransitionTable start, long workLimit) {
        TransitionTable table = start;
        BitSet reached = new BitSet();
        double freedom = controller.freedom(table, reached);
        double excess = excess(table);
        Candidate best = excess == 0 ? new Candidate(table, freedom) : null;
        double penalty = 0.5;
        double done = 0;
        double mostMoves =
                MOVES_PER_TABLE * StrictMath.pow(start.states() + 1, (double) start.states() * start.symbols());
        while (done < 1 && !stopped.getAsBoolean()) {
            TransitionTable tried = mutation.of(table, decisions(table, reached));
            BitSet triedReached = new BitSet();
            double temperature = START_TEMPERATURE * StrictMath.pow(END_TEMPERATURE / START_TEMPERATURE, done);
            double needed = freedom - penalty * excess + temperature * StrictMath.log(random.nextDouble());
            double triedFreedom = tried.equalsInEveryEntry(table)
                    ? Double.NEGATIVE_INFINITY
                    : controller.freedom(tried, triedReached);
            // Freedom is the cheaper to find, and often settles it.
            double triedExcess = triedFreedom > needed ? excess(tried) : Double.POSITIVE_INFINITY;
            if (triedExcess == 0 && (best == null || triedFreedom > best.freedom())) {
                best = new Candidate(tried, triedFreedom);
            }
            if (triedFreedom - penalty * triedExcess > needed) {
                table = tried;
                reached = triedReached;
                freedom = triedFreedom;
                excess = triedExcess;
            }
            moves++;
            double before = done;
            done = Math.max((double) work() / workLimit, moves / mostMoves);
            double drift = 1 + Math.min(0.1, PENALTY_DRIFT * (done - before));
            penalty = excess > 0 ? Math.min(MAX_PENALTY, penalty * drift) : Math.max(MIN_PENALTY, penalty / drift);
        }
        return Optional.ofNullable(best);
    }

    /** Enables actions, and turns transitions into self-loops, wherever that keeps the bounds and the freedom. */
    TransitionTable simplified(Candidate candidate, long workLimit) {
        TransitionTable table = candidate.table().copy();
        double freedom = candidate.freedom();
        for (int entry = 0; entry < table.states() * table.symbols() && work() < workLimit; entry++) {
            int state = entry / table.symbols();
            int symbol = entry % table.symbols();
            int old = table.target(state, symbol);
            int shifts = old == TransitionTable.DISABLED ? table.states() : 1;
            for (int shift = 0; shift < shifts && table.target(state, symbol) == old && old != state; shift++) {
                table.set(state, symbol, (state + shift) % table.states());
                double changed = controller.freedom(table, new BitSet());
                if (changed >= freedom - NOISE && excess(table) == 0) {
                    freedom = changed;
                } else {
                    table.set(state, symbol, old);
                }
            }
        }
        return table;
    }

    /** With several bounds, a decision may matter to one though the longest is decided there. */
    private BitSet decisions(TransitionTable table, BitSet reached) {
        if (!reached.isEmpty() && (adversaries.size() == 1 || random.nextInt(4) > 0)) {
            return reached;
        }
        BitSet all = new BitSet();
        all.set(0, table.states() * mutation.observations());
        return all;
    }

    /** 0 if the bounds are kept. It grows with the share by which one is missed, so that a tiny budget counts like a large one. */
    private double excess(TransitionTable table) {
        double excess = 0;
        for (int bound = 0; bound < budgets.length; bound++) {
            double bad = adversaries.get(bound).badMass(table);
            excess += bad > budgets[bound] ? (bad - budgets[bound]) * (1 + 1 / (bad + budgets[bound])) : 0;
        }
        return excess;
    }

    private long work() {
        long work = moves * WORK_PER_MOVE + controller.work();
        for (Adversary adversary : adversaries) {
            work += adversary.work;
        }
        return work;
    }
}
