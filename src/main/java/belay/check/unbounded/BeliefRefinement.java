package belay.check.unbounded;

import belay.automaton.Dfa;
import belay.check.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Closes in on one extreme from both sides, a round at a time. In a long round, each side has a core. */
final class BeliefRefinement {
    private static final double MAX_TOLERANCE = 1e-3;
    private static final double MIN_TOLERANCE = 1e-13;
    private static final long ITERATION_WORK_LIMIT = 1L << 36;

    /** The first rounds run on one thread with work that is counted, so that a small problem always gets the same answer. */
    private static final int COUNTED_ROUNDS = 4;

    /** In states. On a larger problem even the first rounds take seconds, which the achievable side must not spend waiting. */
    private static final int SMALL = 6_000;

    private static final long FIRST_TRIALS_WORK_LIMIT = 300_000;

    /** The work of trials within which a first gain must show. */
    private static final int PATIENCE_PER_STATE = 1_000;

    /** Of the work of trials, how much buys one edge of a controller's evaluation. */
    private static final int WORK_PER_EDGE = 600;

    private static final double WORTHWHILE = 0.1;
    private static final int MOST_BLIND = 16;
    private static final long LEAST_EDGES = 30_000;
    private static final long MOST_EDGES = 12_000_000;

    /** The shares of the loss that it may have, by which a smaller controller is tried. */
    private static final double[] SLACKS = {100, 10, 1, 0};

    private final GoalPomdp pomdp;
    private final Optimisation target;
    private final Relaxation relaxation;
    private @Nullable AlphaVectors vectors;
    private @Nullable Trials trials;
    private volatile Enclosure known;
    private final Object turn = new Object();

    /** By state, the value of the worst controller that sees it. */
    private double[] floor = {};

    private double finest;
    private long workLimit = 5_000_000;
    private int round;

    /** The last round in which the achievable side gained its share. If that is long ago, it mostly rests, and leaves its core to the compiler. */
    private int lastGain;

    /** Whether the achievable side was still gaining fast when the last round ended. */
    private boolean cutShort = true;

    private long evaluatedAt;

    /** The best controller that has been evaluated as a whole. */
    private LazyController.@Nullable Evaluated evaluated;

    BeliefRefinement(GoalPomdp pomdp, Optimisation target, double precision) {
        this.pomdp = pomdp;
        this.target = target;
        relaxation = new Relaxation(pomdp, target);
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
        synchronized (turn) {
            nextRound(goOn);
        }
    }

    private void nextRound(BooleanSupplier goOn) {
        Enclosure before = known;
        boolean grew = pomdp.hidesState();
        if (!pomdp.hidesState()) {
            narrow(relaxation.solve(finest, workLimit, true));
        } else if (round == 0) {
            narrow(relaxation.solve(MAX_TOLERANCE / 100, workLimit, false));
            floor = new OptimisticValueIteration(pomdp.fullyObserved(), target.opposite(), new double[0])
                    .prove(-target.sign(), MAX_TOLERANCE / 100, workLimit);
            achieve(floor[Mdp.START]);
        } else {
            grew = bothSides(goOn);
        }
        round++;
        if (!goOn.getAsBoolean()) {
            return;
        }
        grew |= pomdp.hidesState() && known.high() - known.low() < 0.9999 * (before.high() - before.low());
        finest = Math.max(MIN_TOLERANCE, finest / (grew ? 1 : 16));
        workLimit = grew ? Math.min(ITERATION_WORK_LIMIT / 16, workLimit * 3 / 2) : 4 * workLimit;
    }

    private synchronized void narrow(Enclosure found) {
        known = known.narrowedBy(found);
    }

    private void achieve(double value) {
        narrow(target.maximises() ? new Enclosure(value, target.ceiling()) : new Enclosure(0, value));
    }

    /** The relative error that an iteration may add. */
    private double tolerance() {
        double gap = known.high() / known.low() - 1;
        return Math.max(MIN_TOLERANCE, gap < 1 ? Math.min(MAX_TOLERANCE, gap / 300) : MAX_TOLERANCE);
    }

    private double width() {
        return Math.min(known.high() - known.low(), relaxation.farBeyond() / 1000);
    }

    private boolean bothSides(BooleanSupplier goOn) {
        AlphaVectors plans = vectors == null ? new AlphaVectors(pomdp, target, floor, relaxation.farBeyond()) : vectors;
        Trials runs = trials == null ? new Trials(plans, pomdp.blocks().get(0), relaxation.policy()) : trials;
        for (int index = 0;
                vectors == null
                        && target.leak() > 0
                        && index
                                < Math.min(
                                        MOST_BLIND, pomdp.alphabet().actions().size());
                index++) {
            // With a discount, backups would be slow to wash out the worst controller's losses.
            plans.adoptBlind(index, pomdp.fullyObserved(), MAX_TOLERANCE / 100, workLimit);
        }
        vectors = plans;
        trials = runs;
        Enclosure before = known;
        boolean gaining = round - lastGain < 3 || round % 3 == 0;
        double tolerance = tolerance();
        List<SparseBelief> visited = relaxation.visited();
        ToDoubleFunction<SparseBelief> achieved = plans.snapshot();
        AtomicBoolean grew = new AtomicBoolean();
        AtomicBoolean done = new AtomicBoolean();
        Runnable optimistic = () -> {
            grew.set(relaxation.refine(achieved));
            narrow(relaxation.solve(tolerance, workLimit, false));
            done.set(true);
        };
        boolean steady = round >= COUNTED_ROUNDS && (relaxation.seemsFinite() ? round % 3 == 0 : gaining);
        Runnable achievable = () -> runTrials(plans, runs, visited, steady, done::get);
        if ((round < COUNTED_ROUNDS && pomdp.stateCount() < SMALL) || !(steady || cutShort)) {
            optimistic.run();
            achievable.run();
        } else {
            Work.both(optimistic, achievable);
        }
        if (goOn.getAsBoolean()) {
            evaluate(plans, !grew.get());
        }
        double achievedGain = target.maximises() ? known.low() - before.low() : before.high() - known.high();
        lastGain = achievedGain < WORTHWHILE * (before.high() - before.low() - known.high() + known.low())
                ? lastGain
                : round;
        return grew.get();
    }

    /** After its least work, it goes on only beside the other side, and unless it is to be steady, only while that pays. */
    private void runTrials(
            AlphaVectors plans, Trials runs, List<SparseBelief> visited, boolean steady, BooleanSupplier otherIsDone) {
        long began = plans.work();
        long firstPatience = began + (long) PATIENCE_PER_STATE * pomdp.stateCount();
        long least = Math.max(began + (FIRST_TRIALS_WORK_LIMIT << Math.min(round, 4)), round == 1 ? firstPatience : 0);
        long patience = firstPatience;
        double mark = plans.atStart().values[0];
        while (plans.work() < least || (!otherIsDone.getAsBoolean() && (steady || plans.work() < patience))) {
            runs.run(visited, width() * Math.max(target.leak(), 0.01) / 100);
            double value = plans.atStart().values[0];
            if (plans.areProved()) {
                achieve(value);
            }
            if (target.direction().lead(value, mark) > width() / 100) {
                mark = value;
                patience = Math.max(patience, began + 2 * (plans.work() - began));
            }
        }
        cutShort = patience > firstPatience && plans.work() < patience;
    }

    /** Cycles give at once the values that backups only approach. */
    private void evaluate(AlphaVectors plans, boolean isExplored) {
        long edges = Math.min(
                MOST_EDGES, LEAST_EDGES + 20L * pomdp.stateCount() + (plans.work() - evaluatedAt) / WORK_PER_EDGE);
        long spent = evaluatedAt;
        evaluate(relaxation.controller(), plans, isExplored ? MOST_EDGES : edges);
        if (!evaluate(new GreedyGraph(plans, target, 0), plans, edges)) {
            // A smaller graph is worth having, but the work goes on adding up towards the full one.
            evaluate(new GreedyGraph(plans, target, width() / (round % 2 == 0 ? 10 : 100)), plans, edges);
            evaluatedAt = spent;
        }
    }

    /** Returns whether the graph was small enough. */
    private boolean evaluate(LazyController<?> graph, AlphaVectors plans, long edges) {
        Optional<LazyController.Evaluated> result = graph.evaluate(target, pomdp.error(), tolerance(), edges);
        result.ifPresent(found -> {
            evaluatedAt = plans.work();
            if (evaluated == null || target.direction().lead(found.value(), evaluated.value()) > 0) {
                evaluated = found;
            }
            achieve(found.value());
            plans.adopt(found.plans());
        });
        return result.isPresent();
    }

    /** An automaton that enables one action, and a value that it is proved to achieve. */
    record Achiever(Dfa automaton, double value) {}

    /** The smallest that is found whose value is about the achievable end. It waits for a round that is under way. */
    Optional<Achiever> controller(double affordable) {
        synchronized (turn) {
            return round == 0 ? Optional.empty() : smallest(affordable);
        }
    }

    private Optional<Achiever> smallest(double affordable) {
        double loss = Math.max(affordable, width() / 100);
        double end = target.maximises() ? known.low() : known.high();
        AlphaVectors plans = vectors;
        List<LazyController.Evaluated> options = new ArrayList<>();
        Predicate<LazyController.Evaluated> suffices =
                own -> own.value() == end || target.direction().lead(end, own.value()) <= loss;
        Stream<LazyController<?>> graphs = plans == null
                ? Stream.of(relaxation.controller())
                : DoubleStream.of(SLACKS).mapToObj(share -> new GreedyGraph(plans, target, share * loss));
        double tolerance = Math.max(
                MIN_TOLERANCE,
                Math.min(tolerance(), loss / 20 / Math.max(Double.MIN_NORMAL, Math.min(end, relaxation.farBeyond()))));
        for (Iterator<LazyController<?>> each = graphs.iterator();
                each.hasNext() && options.stream().noneMatch(suffices); ) {
            each.next().evaluate(target, pomdp.error(), tolerance, MOST_EDGES).ifPresent(options::add);
        }
        Stream.ofNullable(evaluated).forEach(options::add);
        if (plans != null && plans.areProved()) {
            options.add(new LazyController.Evaluated(List.of(plans.atStart()), plans.atStart().values[0]));
        }
        options.sort(Comparator.comparingDouble(
                own -> suffices.test(own) ? Double.NEGATIVE_INFINITY : -target.sign() * own.value()));
        return options.stream()
                .flatMap(own ->
                        PlanAutomaton.of(own.plans().get(0), pomdp.alphabet())
                                .map(dfa -> new Achiever(dfa, own.value()))
                                .stream())
                .findFirst();
    }
}
