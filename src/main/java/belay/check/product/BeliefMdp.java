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

    /** The start of a run: the mass that is bad at once, the mass that is undecided, and the belief over that. */
    public record Initial(BigFraction bad, BigFraction undecided, ExactBelief belief) {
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

    public BeliefMdp(ProductPomdp product) {
        this.product = product;
    }

    public ProductPomdp product() {
        return product;
    }

    /** From the model's own start. */
    public Initial root() {
        return root(product.dynamics().origin());
    }

    public Initial root(Origin origin) {
        Objective objective = product.objective();
        BigInteger denominator =
                Rationals.commonDenominator(origin.states().stream().map(Chance::probability));
        boolean undecidedIsBad = objective.horizon() == 0 && objective.undecidedIsBad();
        SortedMap<Integer, BigInteger> masses = new TreeMap<>();
        BigFraction bad = BigFraction.ZERO;
        for (Chance start : origin.states()) {
            Objective.Fate fate = objective.fateAtStart(start.index());
            if (fate == Objective.Fate.BAD || (fate == Objective.Fate.UNDECIDED && undecidedIsBad)) {
                bad = bad.add(start.probability());
            } else if (fate == Objective.Fate.UNDECIDED) {
                masses.put(start.index(), Rationals.whole(start.probability(), denominator));
            }
        }
        Successor undecided = successor(0, masses, denominator);
        return new Initial(bad, undecided.probability(), undecided.belief());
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
        boolean undecidedIsBad = stepsLeft == 1 && product.objective().undecidedIsBad();
        ExactBelief.Update update = belief.under(state -> product.exact(state, action));
        return BigFraction.of(
                update.expected(row -> undecidedIsBad ? row.cost().add(row.undecided()) : row.cost()),
                update.denominator());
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

    /** The share of a belief that is {@linkplain ProductPomdp#isOpen open}, and the belief over that. Its observation means nothing. */
    public Successor open(ExactBelief belief, int stepsLeft) {
        int first = 0;
        while (first < belief.size() && product.isOpen(belief.state(first), stepsLeft)) {
            first++;
        }
        if (first == belief.size()) {
            return new Successor(0, BigFraction.ONE, belief);
        }
        SortedMap<Integer, BigInteger> masses = new TreeMap<>();
        for (int index = 0; index < belief.size(); index++) {
            if (product.isOpen(belief.state(index), stepsLeft)) {
                masses.put(belief.state(index), belief.weight(index));
            }
        }
        return successor(0, masses, belief.total());
    }

    private Successor successor(int observation, SortedMap<Integer, BigInteger> masses, BigInteger denominator) {
        return new Successor(
                observation,
                BigFraction.of(ExactBelief.sum(masses), denominator),
                beliefs.computeIfAbsent(new ExactBelief(masses), Function.identity()));
    }
}
