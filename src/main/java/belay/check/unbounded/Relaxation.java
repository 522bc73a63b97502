package belay.check.unbounded;

import static java.util.Objects.requireNonNull;

import belay.check.Work;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The optimistic side: an MDP over beliefs, in which each successor is a mixture of known points, and the controller is told which part is
 * the case. That can only help it. With corners alone it is the fully observed model. For one thread at a time.
 */
final class Relaxation {
    /** Edges and weights, of 12 bytes or so each. */
    private static final long MOST_ENTRIES = 24_000_000;

    private static final double GROWTH = 0.22;
    private static final int LEAST_GROWTH = 16;

    /** In turn, the shares of the gap within which a choice is nearly as good as the best. */
    private static final double[] NEARLY = {0.02, 0.1};

    /** Where beliefs meet again this often, for each point, there may be few enough to explore them all. That goes faster, and takes in every choice. */
    private static final double FINITE = 0.2;

    /** Points for each corner. */
    private static final long MOST_FOR_FINITE = 40;

    private static final double EXHAUSTIVE_GROWTH = 2;

    /** The priority of what follows a choice that is not the best. */
    private static final double SUBOPTIMAL = 0.01;

    /** A successor is worth a point for this share of its gap, besides what the plans show that revealing it gives away. */
    private static final double GAP_SHARE = 0.5;

    /** A successor is interpolated anew if it gives away this share of what the last point that was added did. */
    private static final double WORTH_INTERPOLATING = 0.1;

    private final Optimisation target;
    private final RelaxedChoices writer;
    private final List<BeliefPoint> points = new ArrayList<>();
    private final List<Choice[]> moves = new ArrayList<>(List.of(new Choice[0], new Choice[0]));
    private final Map<Long, BeliefPoint> byFingerprint = new HashMap<>();
    private final Map<Block, Interpolation> interpolations = new HashMap<>();
    private final Queue<Candidate> candidates = new PriorityQueue<>(Comparator.comparingDouble(own -> -own.priority()));
    private final Transition.Scratch scratch = new Transition.Scratch();

    private double[] values = {};
    private int[] policy = {};
    private double[] visits = {};
    private double greatest;
    private double threshold;

    /** A choice that is less than this behind the best is nearly as good. */
    private double nearly = Double.MIN_NORMAL;

    private ToDoubleFunction<SparseBelief> achieved = belief -> 0;
    private long entries;
    private final int corners;

    private int round;
    private int exactLinks;
    private boolean exhaustive;

    private record Candidate(
            BeliefPoint.Lineage lineage, SparseBelief belief, double parentVisits, double mass, double priority) {
        Candidate scaled(double share) {
            return new Candidate(lineage, belief, share * parentVisits, mass, share * priority);
        }
    }

    Relaxation(GoalPomdp pomdp, Optimisation target) {
        this.target = target;
        writer = new RelaxedChoices(target, pomdp.error());
        Mdp seeing = pomdp.fullyObserved();
        BeliefPoint[] corners = new BeliefPoint[pomdp.stateCount() - Mdp.START];
        for (Block block : pomdp.blocks()) {
            for (int position = 0; position < block.size(); position++) {
                BeliefPoint corner =
                        new BeliefPoint(block.states[position], SparseBelief.certain(block, position), null, 0);
                Arrays.setAll(corner.choices, choice -> seeing.moves(corner.number)[choice]);
                corners[corner.number - Mdp.START] = corner;
            }
        }
        Stream.of(corners).forEach(this::register);
        this.corners = corners.length;
    }

    private void register(BeliefPoint point) {
        points.add(point);
        moves.add(point.choices);
    }

    private BeliefPoint point(int number) {
        return points.get(number - Mdp.START);
    }

    /** Proves a bound on the optimum, and with {@code bothSides}, which is only for the corners alone, one on the other side too. */
    Enclosure solve(double tolerance, long workLimit, boolean bothSides) {
        Mdp mdp = new Mdp(List.copyOf(moves));
        OptimisticValueIteration iteration = new OptimisticValueIteration(mdp, target, values);
        double optimistic = iteration.prove(target.sign(), tolerance, workLimit)[Mdp.START];
        double other = bothSides ? iteration.prove(-target.sign(), tolerance, workLimit)[Mdp.START] : target.worst();
        values = iteration.estimates();
        policy = iteration.policy(tolerance);
        greatest = greatest > 0
                ? greatest
                : Arrays.stream(values).filter(Double::isFinite).reduce(Double.MIN_NORMAL, Math::max);
        visits = bothSides ? visits : mdp.visits(state -> shares(point(state), policy[state]));
        return target.maximises() ? new Enclosure(other, optimistic) : new Enclosure(optimistic, other);
    }

    /** By choice, how much of the effort it gets. To tighten only the best would be in vain where others are nearly as good. */
    private double[] shares(BeliefPoint point, int best) {
        double[] shares = new double[point.choices.length];
        double value = point.choices[best].estimate(values);
        double sum = 0;
        for (int choice = 0; choice < shares.length; choice++) {
            double behind = target.direction().lead(value, point.choices[choice].estimate(values));
            shares[choice] = choice == best ? 1 : behind < nearly ? 1 - Math.max(0, behind) / nearly : 0;
            sum += shares[choice];
        }
        for (int choice = 0; choice < shares.length; choice++) {
            shares[choice] /= sum;
        }
        return shares;
    }

    /** A finite value far beyond any of the fully observed model. */
    double farBeyond() {
        return 1000 * greatest;
    }

    int[] policy() {
        return policy;
    }

    /** The beliefs that its best play comes to. */
    List<SparseBelief> visited() {
        return points.stream()
                .filter(point -> point.number < visits.length && visits[point.number] > 0)
                .map(point -> point.belief)
                .toList();
    }

    /** Whether there may be few enough beliefs to explore them all. */
    boolean seemsFinite() {
        return exactLinks > FINITE * byFingerprint.size() && byFingerprint.size() < MOST_FOR_FINITE * corners;
    }

    /** Tightens the successors of its best play, and makes points of those that give most away. Returns whether there were any. */
    boolean refine(ToDoubleFunction<SparseBelief> plans) {
        achieved = plans;
        round++;
        exhaustive = seemsFinite();
        nearly = Math.max(
                Double.MIN_NORMAL,
                NEARLY[round % NEARLY.length] * Math.abs(clipped(values[Mdp.START]) - achievedAt(point(Mdp.START))));

        interpolations.values().forEach(own -> own.revalue(this::gain));
        int before = points.size();
        for (BeliefPoint point : Lists.reverse(List.copyOf(points))) {
            double weight = Math.max(visits[point.number], exhaustive ? SUBOPTIMAL * point.priority : 0);
            if (weight > 0) {
                candidates.addAll(settle(point, policy[point.number], weight));
            }
        }

        long wanted = LEAST_GROWTH
                + corners / (exhaustive ? 1 : 32)
                + (long) ((exhaustive ? EXHAUSTIVE_GROWTH : GROWTH) * byFingerprint.size());
        while (!candidates.isEmpty() && points.size() < before + wanted && entries < MOST_ENTRIES) {
            Candidate candidate = candidates.remove();
            BeliefPoint.Lineage lineage = candidate.lineage();
            int best = bestChoice(lineage.parent());
            if (exhaustive
                    || shares(lineage.parent(), best)[lineage.choice()] > 0
                    || !isWorse(lineage.parent(), lineage.choice(), best)) {
                threshold = candidate.priority();
                candidates.addAll(add(candidate));
            }
        }
        threshold = candidates.isEmpty() ? 0 : threshold;
        candidates.clear();
        return points.size() > before;
    }

    /** Returns what could follow the new point. */
    private List<Candidate> add(Candidate candidate) {
        List<Candidate> onward = List.of();
        SparseBelief belief = candidate.belief();
        BeliefPoint.Lineage lineage = candidate.lineage();
        BeliefPoint parent = lineage.parent();
        BeliefPoint point = byFingerprint.get(belief.fingerprint());
        boolean isNew = point == null;
        if (point == null) {
            // With a discount, the little that rounding reveals cannot add up, so beliefs need not be known exactly.
            point = new BeliefPoint(
                    moves.size(),
                    belief,
                    target.leak() > 0 ? null : lineage,
                    2 * writer.errorAfter(parent) - parent.error);
            register(point);
            byFingerprint.put(belief.fingerprint(), point);
            values = point.number < values.length ? values : Arrays.copyOf(values, 2 * point.number);
            values[point.number] = atCorners(belief, state -> values[state]);
            for (int choice = 0; choice < point.choices.length; choice++) {
                write(point, choice, belief.block().transitions[choice].successors(belief, scratch));
            }
            onward = settle(point, bestChoice(point), candidate.parentVisits() * candidate.mass());
            entries += belief.block().size() + 30L * point.choices.length;
            interpolations
                    .computeIfAbsent(belief.block(), block -> new Interpolation(block.size()))
                    .add(point, gain(point));
        }
        if (point.hasSupportOf(belief)) {
            requireNonNull(parent.mixtures[lineage.choice()])[lineage.branch()] =
                    BeliefPoint.Mixture.of(point, point.isExactly(lineage));
            exactLinks += isNew || target.leak() > 0 ? 0 : 1;
        }
        write(
                parent,
                lineage.choice(),
                parent.belief.block().transitions[lineage.choice()].successors(parent.belief, scratch));
        return onward;
    }

    private int bestChoice(BeliefPoint point) {
        double[] estimates = new double[point.choices.length];
        Arrays.setAll(estimates, choice -> target.sign() * point.choices[choice].estimate(values));
        return Columns.greatest(estimates, estimates.length);
    }

    private boolean isWorse(BeliefPoint point, int choice, int other) {
        double value = point.choices[other].estimate(values);
        return target.direction().lead(value, point.choices[choice].estimate(values)) > 1e-9 * clipped(value);
    }

    /** Tightens a choice, and then whichever has become the best, until that has been tightened too. */
    private List<Candidate> settle(BeliefPoint point, int first, double visits) {
        List<List<Candidate>> found = new ArrayList<>(Collections.nCopies(point.choices.length, List.of()));
        int choice = first;
        for (; point.rounds[choice] != round; choice = bestChoice(point)) {
            Work.checkpoint();
            point.rounds[choice] = round;
            found.set(choice, tighten(point, choice, visits));
        }
        double value = point.choices[choice].estimate(values);

        int best = isWorse(point, first, choice) ? choice : first;

        boolean open = !found.get(best).isEmpty();
        double[] shares = shares(point, best);
        for (int other = 0; other < point.choices.length; other++) {
            double share = Math.max(shares[other] / shares[best], exhaustive ? SUBOPTIMAL : 0);
            if (other != best && share > 0) {
                boolean done = point.rounds[other] == round;
                List<Candidate> more = done ? found.get(other) : tighten(point, other, share * visits);
                more.forEach(own -> candidates.add(done ? own.scaled(share) : own));
                open |= !more.isEmpty();
            }
        }
        point.priority = open || !exhaustive ? Math.max(point.priority, visits) : 0;
        values[point.number] = target.direction().lead(value, values[point.number]) < 0 ? value : values[point.number];
        return found.get(best);
    }

    private List<Candidate> tighten(BeliefPoint point, int choice, double visits) {
        Transition transition = point.belief.block().transitions[choice];
        if (point.mixtures[choice] == null) {
            point.mixtures[choice] = Collections.nCopies(transition.targets.length, BeliefPoint.Mixture.CORNERS)
                    .toArray(BeliefPoint.Mixture[]::new);
        }
        BeliefPoint.Mixture[] mixtures = requireNonNull(point.mixtures[choice]);
        if (Stream.of(mixtures).allMatch(BeliefPoint.Mixture::isExact)) {
            return List.of();
        }
        List<Transition.Successor> successors = transition.successors(point.belief, scratch);
        List<Candidate> found = new ArrayList<>();
        for (Transition.Successor successor : successors) {
            SparseBelief belief = successor.belief();
            int branch = successor.branch();
            double weight = visits * successor.mass();
            if (belief.size() == 1 || mixtures[branch].isExact()) {
                continue;
            }
            BeliefPoint.Lineage lineage = new BeliefPoint.Lineage(point, choice, branch);
            BeliefPoint same = byFingerprint.get(belief.fingerprint());
            if (same != null && same.hasSupportOf(belief)) {
                mixtures[branch] = BeliefPoint.Mixture.of(same, same.isExactly(lineage));
                exactLinks += mixtures[branch].isExact() ? 1 : 0;
                continue;
            }
            double own = clipped(achieved.applyAsDouble(belief));
            double loss = loss(belief, own, mixtures[branch]);
            Interpolation known = interpolations.get(belief.block());
            if (known != null
                    && (!exhaustive || visits >= this.visits[Mdp.START] * SUBOPTIMAL * SUBOPTIMAL)
                    && weight * loss > WORTH_INTERPOLATING * threshold) {
                BeliefPoint.Mixture other = known.of(belief);
                mixtures[branch] =
                        mixed(other, this::gain) > mixed(mixtures[branch], this::gain) ? other : mixtures[branch];
                loss = loss(belief, own, mixtures[branch]);
            }
            if (weight * loss > 0 && same == null) {
                found.add(new Candidate(lineage, belief, visits, successor.mass(), weight * loss));
            }
        }
        write(point, choice, successors);
        return found;
    }

    /** About how much the value of a belief would tighten if it were a point. {@code own} is what the plans achieve there. */
    private double loss(SparseBelief belief, double own, BeliefPoint.Mixture mixture) {
        double optimistic =
                atCorners(belief, state -> clipped(values[state])) - target.sign() * mixed(mixture, this::gain);
        IntToDoubleFunction corners = state -> achievedAt(point(state));
        double revealed =
                atCorners(belief, corners) - mixed(mixture, part -> atCorners(part.belief, corners) - achievedAt(part));
        double heaviest = Doubles.max(belief.weights());
        for (double weight : mixture.weights()) {
            heaviest = Math.max(heaviest, weight);
        }
        double gap = target.direction().lead(optimistic, own);
        return Math.min(
                gap,
                Math.max(0, target.direction().lead(revealed, own)) + GAP_SHARE * gap * Math.max(1e-6, 1 - heaviest));
    }

    private double achievedAt(BeliefPoint point) {
        if (point.achievedRound != round) {
            point.achievedRound = round;
            point.achieved = clipped(achieved.applyAsDouble(point.belief));
        }
        return point.achieved;
    }

    private double clipped(double value) {
        return Math.min(value, farBeyond());
    }

    private double gain(BeliefPoint point) {
        return target.direction()
                .lead(atCorners(point.belief, state -> clipped(values[state])), clipped(values[point.number]));
    }

    private static double atCorners(SparseBelief belief, IntToDoubleFunction value) {
        double sum = 0;
        for (int index = 0; index < belief.size(); index++) {
            sum += belief.weights()[index] * value.applyAsDouble(belief.state(index));
        }
        return sum;
    }

    private static double mixed(BeliefPoint.Mixture mixture, ToDoubleFunction<BeliefPoint> value) {
        double sum = 0;
        for (int part = 0; part < mixture.parts().length; part++) {
            sum += mixture.weights()[part] * value.applyAsDouble(mixture.parts()[part]);
        }
        return sum;
    }

    private void write(BeliefPoint point, int choice, List<Transition.Successor> successors) {
        entries -= point.choices[choice] == null ? 0 : point.choices[choice].targets().length;
        point.choices[choice] = writer.choice(point, choice, successors);
        entries += point.choices[choice].targets().length;
    }

    /** Its best play as a controller, until it is next refined. */
    LazyController<BeliefPoint> controller() {
        return new PointGraph(this::point, policy, values);
    }
}
