package belay.check;

import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Origin;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The beliefs over undecided states that actions and observations lead to, made as they are asked for and then kept.
 * Safe to use from several threads.
 */
public final class BeliefGraph {
    private final Dynamics dynamics;
    private final Objective objective;
    private final AtomicReferenceArray<Kernel> kernels;
    private final AtomicReferenceArray<Flows> flows;
    private final Map<Belief, Belief> beliefs = new ConcurrentHashMap<>();
    private final Map<Edge, List<Branch>> branches = new ConcurrentHashMap<>();

    private volatile @Nullable Stakes stakes;

    private record Edge(Belief belief, int action) {}

    /** The start of a run: the mass that is bad at once, the mass that is undecided, and the belief over that. */
    public record Root(BigFraction bad, BigFraction undecided, Belief belief) {}

    BeliefGraph(Dynamics dynamics, Objective objective) {
        this.dynamics = dynamics;
        this.objective = objective;
        kernels = new AtomicReferenceArray<>(Math.multiplyExact(dynamics.stateCount(), actionCount()));
        flows = new AtomicReferenceArray<>(kernels.length());
    }

    public Dynamics dynamics() {
        return dynamics;
    }

    public Objective objective() {
        return objective;
    }

    int actionCount() {
        return dynamics.alphabet().actions().size();
    }

    public Root root(Origin origin) {
        BigInteger denominator =
                Kernel.commonDenominator(origin.states().stream().map(Chance::probability));
        boolean undecidedIsBad = objective.horizon() == 0 && objective.undecidedIsBad();
        SortedMap<Integer, BigInteger> masses = new TreeMap<>();
        BigFraction bad = BigFraction.ZERO;
        for (Chance start : origin.states()) {
            Objective.Fate fate = objective.fateAtStart(start.index());
            if (fate == Objective.Fate.BAD || (fate == Objective.Fate.UNDECIDED && undecidedIsBad)) {
                bad = bad.add(start.probability());
            } else if (fate == Objective.Fate.UNDECIDED) {
                masses.put(start.index(), Kernel.whole(start.probability(), denominator));
            }
        }
        return new Root(bad, BigFraction.of(sum(masses), denominator), intern(masses));
    }

    /**
     * The share of a belief that turns bad on an action.
     *
     * @param stepsLeft counting this action; on the last, what stays undecided may be bad too
     */
    public BigFraction risk(Belief belief, int action, int stepsLeft) {
        if (belief.isEmpty()) {
            return BigFraction.ZERO;
        }
        boolean undecidedIsBad = stepsLeft == 1 && objective.undecidedIsBad();
        BigInteger denominator = denominator(belief, action);
        BigInteger bad = BigInteger.ZERO;
        for (int index = 0; index < belief.size(); index++) {
            Kernel kernel = kernel(belief.state(index), action);
            BigInteger share = undecidedIsBad ? kernel.bad().add(kernel.undecided()) : kernel.bad();
            if (share.signum() > 0) {
                bad = bad.add(scaled(belief.weight(index), kernel, denominator).multiply(share));
            }
        }
        return BigFraction.of(bad, denominator.multiply(belief.total()));
    }

    /** The observations that can follow an action while the formula is undecided, in order. */
    public List<Branch> branches(Belief belief, int action) {
        return branches.computeIfAbsent(new Edge(belief, action), edge -> expand(belief, action));
    }

    /** The branch of one observation, which may have probability 0. */
    public Branch branch(Belief belief, int action, int observation) {
        for (Branch branch : branches(belief, action)) {
            if (branch.observation() == observation) {
                return branch;
            }
        }
        return Branch.impossible(observation);
    }

    private List<Branch> expand(Belief belief, int action) {
        Work.checkpoint();
        BigInteger denominator = denominator(belief, action);
        SortedMap<Integer, SortedMap<Integer, BigInteger>> byObservation = new TreeMap<>();
        for (int index = 0; index < belief.size(); index++) {
            Kernel kernel = kernel(belief.state(index), action);
            BigInteger weight = scaled(belief.weight(index), kernel, denominator);
            for (Kernel.Flow flow : kernel.flows()) {
                byObservation
                        .computeIfAbsent(flow.observation(), unused -> new TreeMap<>())
                        .merge(flow.target(), weight.multiply(flow.weight()), BigInteger::add);
            }
        }
        BigInteger whole = denominator.multiply(belief.total());
        return byObservation.entrySet().stream()
                .map(seen ->
                        new Branch(seen.getKey(), BigFraction.of(sum(seen.getValue()), whole), intern(seen.getValue())))
                .toList();
    }

    Kernel kernel(int state, int action) {
        int index = state * actionCount() + action;
        Kernel kernel = kernels.get(index);
        if (kernel == null) {
            kernel = Kernel.of(dynamics, objective, state, action);
            kernels.set(index, kernel);
        }
        return kernel;
    }

    Flows flows(int state, int action) {
        int index = state * actionCount() + action;
        Flows found = flows.get(index);
        if (found == null) {
            found = new Flows(kernel(state, action));
            flows.set(index, found);
        }
        return found;
    }

    /** For each observation, the actions that it offers. */
    int[][] offeredActions() {
        Alphabet alphabet = dynamics.alphabet();
        return IntStream.range(0, alphabet.observations().size())
                .mapToObj(observation -> alphabet.choices(observation).stream()
                        .mapToInt(alphabet::action)
                        .toArray())
                .toArray(int[][]::new);
    }

    Stakes stakes() {
        Stakes known = stakes;
        if (known == null) {
            known = new Stakes(dynamics, objective);
            stakes = known;
        }
        return known;
    }

    /** The share of a belief that still has something at stake, and the belief over that. Its observation means nothing. */
    Branch atStake(Belief belief, int stepsLeft) {
        Stakes open = stakes();
        int first = 0;
        while (first < belief.size() && open.isOpen(belief.state(first), stepsLeft)) {
            first++;
        }
        if (first == belief.size()) {
            return new Branch(0, BigFraction.ONE, belief);
        }
        SortedMap<Integer, BigInteger> masses = new TreeMap<>();
        for (int index = 0; index < belief.size(); index++) {
            if (open.isOpen(belief.state(index), stepsLeft)) {
                masses.put(belief.state(index), belief.weight(index));
            }
        }
        return new Branch(0, BigFraction.of(sum(masses), belief.total()), intern(masses));
    }

    /** Of every kernel. */
    BigInteger commonDenominator() {
        return IntStream.range(0, kernels.length())
                .mapToObj(index ->
                        kernel(index / actionCount(), index % actionCount()).denominator())
                .reduce(BigInteger.ONE, Kernel::leastCommonMultiple);
    }

    private BigInteger denominator(Belief belief, int action) {
        BigInteger common = BigInteger.ONE;
        for (int index = 0; index < belief.size(); index++) {
            common = Kernel.leastCommonMultiple(
                    common, kernel(belief.state(index), action).denominator());
        }
        return common;
    }

    private static BigInteger scaled(BigInteger weight, Kernel kernel, BigInteger denominator) {
        return weight.multiply(denominator.divide(kernel.denominator()));
    }

    private Belief intern(SortedMap<Integer, BigInteger> masses) {
        return beliefs.computeIfAbsent(new Belief(masses), Function.identity());
    }

    private static BigInteger sum(Map<Integer, BigInteger> masses) {
        return masses.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }
}
