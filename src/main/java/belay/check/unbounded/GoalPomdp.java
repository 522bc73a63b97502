package belay.check.unbounded;

import belay.automaton.Dfa;
import belay.check.Work;
import belay.check.product.ExactBelief;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.check.product.SupervisedProduct;
import belay.model.Chance;
import belay.model.Rationals;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A {@link SupervisedProduct} as a problem of reaching a goal, which is the product's bad states. Decided paths enter the two
 * sinks of an {@link Mdp}, and the cost of a row is the reward that it earns. The observation of a flow is the {@link #observationClass}
 * of its target, and states that look alike list the same actions.
 */
final class GoalPomdp {
    /** The number here of the supervised product's state 0. */
    private static final int FIRST = Mdp.START + 1;

    private final ProductPomdp product;
    private final SupervisedProduct supervised;
    private final List<List<ExactRow>> rows = new ArrayList<>(List.of(List.of(), List.of()));

    /** The start has a row for each observation that can come first. */
    GoalPomdp(ProductPomdp product, Optional<String> reward, Dfa supervisor) {
        this.product = product;
        supervised = new SupervisedProduct(product, supervisor);
        int firsts = product.firstObservations().size();
        rows.add(IntStream.range(0, firsts).mapToObj(this::start).toList());
        for (int node = 0; node < supervised.states().size(); node++) {
            Work.checkpoint();
            List<ExactRow> own = new ArrayList<>();
            for (int symbol : supervised.enabled(node)) {
                own.add(row(node, symbol, reward));
            }
            // A blocked system halts, short of its goal.
            rows.add(own.isEmpty() ? List.of(row(BigFraction.ZERO, BigInteger.ONE, Map.of())) : own);
        }
        settle(reward.isPresent());
    }

    private ExactRow start(int firstObservation) {
        List<Chance> undecided = product.initial(
                Objective.Fate.UNDECIDED, product.firstObservations().get(firstObservation));
        BigInteger denominator = product.dynamics().origin().denominator();
        Map<Integer, BigInteger> weights =
                new HashMap<>(Map.of(Mdp.GOAL, Rationals.whole(product.badAtStart(), denominator)));
        for (int index = 0; index < undecided.size(); index++) {
            BigInteger weight = Rationals.whole(undecided.get(index).probability(), denominator);
            weights.put(FIRST + firstObservation * undecided.size() + index, weight);
        }
        return row(BigFraction.ZERO, denominator, weights);
    }

    private ExactRow row(int node, int symbol, Optional<String> reward) {
        int state = supervised.states().get(node).state();
        int action = product.alphabet().action(symbol);
        ExactRow row = product.exact(state, action);
        int[] targets = supervised.expand(node, symbol);
        Map<Integer, BigInteger> weights = new HashMap<>(Map.of(Mdp.GOAL, row.cost()));
        for (int flow = 0; flow < targets.length; flow++) {
            weights.put(FIRST + targets[flow], row.flows().get(flow).weight());
        }
        int modelState = product.objective().modelState(state);
        Optional<BigFraction> earned = reward.map(name -> product.dynamics().reward(name, modelState, action));
        return row(earned.orElse(BigFraction.ZERO), row.denominator(), weights);
    }

    /** What the weights lack of the denominator goes to {@link Mdp#MISS}. */
    private ExactRow row(BigFraction reward, BigInteger denominator, Map<Integer, BigInteger> weights) {
        BigInteger common = Rationals.leastCommonMultiple(
                denominator, reward.getDenominator().abs());
        List<ExactRow.Flow> flows = new ArrayList<>();
        BiConsumer<Integer, BigInteger> add = (target, weight) -> {
            if (weight.signum() > 0) {
                flows.add(new ExactRow.Flow(
                        observationClass(target), target, weight.multiply(common.divide(denominator))));
            }
        };
        weights.forEach(add);
        add.accept(Mdp.MISS, denominator.subtract(ExactBelief.sum(weights)));
        flows.sort(Comparator.comparingInt(ExactRow.Flow::observation));
        BigInteger cost = Rationals.whole(reward, common);
        return new ExactRow(common, cost, cost, flows);
    }

    /** A state from which every policy ends alike is as good as a sink, and leaving it out makes more beliefs equal. */
    private void settle(boolean earns) {
        Stream<Choice[]> moves =
                rows.stream().map(own -> own.stream().map(Choice::of).toArray(Choice[]::new));
        Mdp mdp = new Mdp(moves.toList());
        BitSet canReachGoal = mdp.canReach(Mdp.only(Mdp.GOAL));
        BitSet canMissGoal = mdp.canReach(mdp.canAvoidGoal());
        UnaryOperator<ExactRow> settled = row -> {
            Map<Integer, BigInteger> weights = new HashMap<>();
            for (ExactRow.Flow flow : row.flows()) {
                if (canReachGoal.get(flow.target())) {
                    int target = earns || canMissGoal.get(flow.target()) ? flow.target() : Mdp.GOAL;
                    weights.merge(target, flow.weight(), BigInteger::add);
                }
            }
            return row(row.share(row.cost()), row.denominator(), weights);
        };
        rows.replaceAll(own -> own.stream().map(settled).toList());
    }

    List<ExactRow> rows(int state) {
        return rows.get(state);
    }

    /** Equal for two states exactly if the controller cannot tell them apart on entering them. Each sink has one of its own. */
    int observationClass(int state) {
        if (state < FIRST) {
            return -1 - state;
        }
        SupervisedProduct.State known = supervised.states().get(state - FIRST);
        return known.automatonState() * product.alphabet().observations().size() + known.observation();
    }

    /** Whether there is nothing to choose anywhere. */
    boolean isChain() {
        return rows.stream().allMatch(own -> own.size() <= 1);
    }
}
