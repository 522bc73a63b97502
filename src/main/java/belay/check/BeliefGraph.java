package belay.check;

import belay.check.product.BeliefMdp;
import belay.check.product.Kernel;
import belay.check.product.Kernels;
import belay.check.product.Precomputation;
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
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The beliefs over undecided states that actions and observations lead to, made as they are asked for and then kept.
 * Safe to use from several threads.
 */
public final class BeliefGraph implements BeliefMdp<Belief> {
    private final Kernels kernels;
    private final Objective objective;
    private final Map<Belief, Belief> beliefs = new ConcurrentHashMap<>();
    private final Map<Edge, List<Branch>> branches = new ConcurrentHashMap<>();

    private record Edge(Belief belief, int action) {}

    /** The start of a run: the mass that is bad at once, the mass that is undecided, and the belief over that. */
    public record Root(BigFraction bad, BigFraction undecided, Belief belief) implements Initial<Belief> {}

    BeliefGraph(Dynamics dynamics, Objective objective) {
        this.objective = objective;
        kernels = new Kernels(dynamics, objective, Work::checkpoint);
    }

    @Override
    public Kernels kernels() {
        return kernels;
    }

    @Override
    public Dynamics dynamics() {
        return kernels.dynamics();
    }

    @Override
    public Objective objective() {
        return objective;
    }

    @Override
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

    @Override
    public BigFraction risk(Belief belief, int action, int stepsLeft) {
        if (belief.isEmpty()) {
            return BigFraction.ZERO;
        }
        boolean undecidedIsBad = stepsLeft == 1 && objective.undecidedIsBad();
        BigInteger denominator = denominator(belief, action);
        BigInteger bad = BigInteger.ZERO;
        for (int index = 0; index < belief.size(); index++) {
            Kernel kernel = kernels.kernel(belief.state(index), action);
            BigInteger share = undecidedIsBad ? kernel.bad().add(kernel.undecided()) : kernel.bad();
            if (share.signum() > 0) {
                bad = bad.add(scaled(belief.weight(index), kernel, denominator).multiply(share));
            }
        }
        return BigFraction.of(bad, denominator.multiply(belief.total()));
    }

    @Override
    public List<Branch> branches(Belief belief, int action) {
        return branches.computeIfAbsent(new Edge(belief, action), edge -> expand(belief, action));
    }

    @Override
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
            Kernel kernel = kernels.kernel(belief.state(index), action);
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

    @Override
    public Branch open(Belief belief, int stepsLeft) {
        Precomputation open = kernels.precomputation();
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

    private BigInteger denominator(Belief belief, int action) {
        BigInteger common = BigInteger.ONE;
        for (int index = 0; index < belief.size(); index++) {
            common = Kernel.leastCommonMultiple(
                    common, kernels.kernel(belief.state(index), action).denominator());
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
