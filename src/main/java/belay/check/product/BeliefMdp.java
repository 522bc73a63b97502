package belay.check.product;

import belay.model.Chance;
import belay.model.Origin;
import belay.model.Rationals;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The beliefs of a product that actions and observations lead to while its formula is undecided, made as they are asked for
 * and then kept. Safe to use from several threads.
 */
public final class BeliefMdp {
    private final ProductPomdp product;
    private final Map<ExactBelief, ExactBelief> beliefs = new ConcurrentHashMap<>();
    private final Map<Edge, List<Successor>> branches = new ConcurrentHashMap<>();

    private record Edge(ExactBelief belief, int action) {}

    /** The start of a run on one first observation: the mass that is bad at once, the mass that is undecided, and the belief over that. */
    public record Initial(int observation, BigFraction bad, BigFraction undecided, ExactBelief belief) {
        /** The bad mass of a run in which this share of the undecided mass turns bad. */
        public BigFraction badMass(BigFraction share) {
            return bad.add(undecided.multiply(share));
        }
    }

    /** One observation, with the probability of seeing it and still being undecided, and the belief after it. */
    public record Successor(int observation, BigFraction probability, ExactBelief belief) {
        /** Of an observation that no undecided path shows. */
        public static Successor impossible(int observation) {
            return new Successor(observation, BigFraction.ZERO, ExactBelief.EMPTY);
        }
    }

    /**
     * A belief without the states that are not {@linkplain ProductPomdp#isOpen open}.
     *
     * @param share of the mass that is open
     * @param settledBad the share that is sure to end bad in the other states
     */
    public record OpenPart(ExactBelief belief, BigFraction share, BigFraction settledBad) {}

    public BeliefMdp(ProductPomdp product) {
        this.product = product;
    }

    public ProductPomdp product() {
        return product;
    }

    /** From the model's own start, one for each first observation. */
    public List<Initial> roots() {
        return roots(product.dynamics().origin());
    }

    public List<Initial> roots(Origin origin) {
        return origin.observations().stream().map(seen -> root(origin, seen)).toList();
    }

    public Initial root(Origin origin, int observation) {
        Objective objective = product.objective();
        BigInteger denominator = origin.denominator();

        SortedMap<Integer, BigInteger> masses = new TreeMap<>();
        BigFraction bad = BigFraction.ZERO;
        for (Chance start : origin.states()) {
            int state = objective.start(start.index(), observation);
            Objective.Fate fate = objective.fateAtStart(state);
            if (fate == Objective.Fate.BAD || (objective.horizon() == 0 && objective.badMass(fate, state) > 0)) {
                bad = bad.add(start.probability());
            } else if (fate == Objective.Fate.UNDECIDED) {
                masses.put(state, Rationals.whole(start.probability(), denominator));
            }
        }
        Successor undecided = successor(0, masses, denominator);
        return new Initial(observation, bad, undecided.probability(), undecided.belief());
    }

    /**
     * The share of a belief that turns bad on an action.
     *
     * @param stepsLeft counting this action; on the last, what stays undecided may be bad too
     */
    public BigFraction risk(ExactBelief belief, int action, int stepsLeft) {
        if (belief.isEmpty()) {
            return BigFraction.ZERO;
        }

        ExactBelief.Update update = belief.under(state -> product.exact(state, action));
        return BigFraction.of(
                update.expected(stepsLeft == 1 ? ExactRow::lastCost : ExactRow::cost), update.denominator());
    }

    /** The observations that can follow an action while the formula is undecided, in order. */
    public List<Successor> branches(ExactBelief belief, int action) {
        return branches.computeIfAbsent(new Edge(belief, action), edge -> {
            product.checkpoint();
            ExactBelief.Update update = belief.under(state -> product.exact(state, action));
            BigInteger denominator = update.denominator();
            return update.masses().entrySet().stream()
                    .map(seen -> successor(seen.getKey(), seen.getValue(), denominator))
                    .toList();
        });
    }

    /** The branch of one observation, which may have probability 0. */
    public Successor branch(ExactBelief belief, int action, int observation) {
        for (Successor branch : branches(belief, action)) {
            if (branch.observation() == observation) {
                return branch;
            }
        }
        return Successor.impossible(observation);
    }

    /** The share of a belief that is bad if the run ends here. */
    public BigFraction terminalCost(ExactBelief belief) {
        return terminalCost(belief, state -> true);
    }

    private BigFraction terminalCost(ExactBelief belief, IntPredicate counted) {
        BigInteger bad = BigInteger.ZERO;
        for (int index = 0; index < belief.size(); index++) {
            int state = belief.state(index);
            bad = product.terminalCost(state) > 0 && counted.test(state) ? bad.add(belief.weight(index)) : bad;
        }
        return bad.signum() == 0 ? BigFraction.ZERO : BigFraction.of(bad, belief.total());
    }

    public OpenPart open(ExactBelief belief, int stepsLeft) {
        int first = 0;
        while (first < belief.size() && product.isOpen(belief.state(first), stepsLeft)) {
            first++;
        }
        if (first == belief.size()) {
            return new OpenPart(belief, BigFraction.ONE, BigFraction.ZERO);
        }
        SortedMap<Integer, BigInteger> masses = new TreeMap<>();
        for (int index = 0; index < belief.size(); index++) {
            if (product.isOpen(belief.state(index), stepsLeft)) {
                masses.put(belief.state(index), belief.weight(index));
            }
        }
        Successor open = successor(0, masses, belief.total());
        return new OpenPart(
                open.belief(), open.probability(), terminalCost(belief, state -> !masses.containsKey(state)));
    }

    private Successor successor(int observation, SortedMap<Integer, BigInteger> masses, BigInteger denominator) {
        ExactBelief belief = beliefs.computeIfAbsent(new ExactBelief(masses), Function.identity());
        return new Successor(observation, BigFraction.of(ExactBelief.sum(masses), denominator), belief);
    }
}
