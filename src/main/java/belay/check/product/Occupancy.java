package belay.check.product;

import belay.model.Chance;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The forward pass over a product and a supervisor: where the undecided mass is, a step at a time, under a controller that picks
 * evenly among the enabled actions. Histories that share an observation and the supervisor's memory are one node. A caller
 * {@linkplain #advance takes} the nodes of a step, reads what it needs of them, and {@linkplain #spread spreads} each into the next.
 *
 * @param <M> the memory, by which histories are told apart
 * @param <N> a mass, exact or rounded
 */
public final class Occupancy<M, N> {
    private final ProductPomdp product;
    private final Arithmetic<N> arithmetic;
    private final IntPredicate followed;
    private Map<Key<M>, Node<M, N>> nodes = new LinkedHashMap<>();

    private record Key<M>(M memory, int observation) {}

    /**
     * The histories of one step that share a memory and an observation.
     *
     * @param history the first of them that was met
     * @param masses by state of the product
     */
    public record Node<M, N>(M memory, int observation, SharedWord history, Map<Integer, N> masses) {}

    /** How masses are worked out in one view of the product. */
    private record Arithmetic<N>(Function<BigFraction, N> of, BinaryOperator<N> sum, Division<N> division) {}

    private interface Division<N> {
        /** By flow, the part of a state's mass that takes it, if the action is one of so many {@code ways}. */
        IntFunction<N> byFlow(N mass, int state, int action, int ways);
    }

    private Occupancy(
            ProductPomdp product, Arithmetic<N> arithmetic, M start, List<Chance> first, IntPredicate followed) {
        this.product = product;
        this.arithmetic = arithmetic;
        this.followed = followed;

        for (Chance seen : first) {
            for (Chance state : product.initial(Objective.Fate.UNDECIDED, seen.index())) {
                N mass = arithmetic.of().apply(seen.probability().multiply(state.probability()));
                add(start, seen.index(), SharedWord.EMPTY, state.index(), mass);
            }
        }
    }

    /** In fractions, after one first observation. */
    public static <M> Occupancy<M, BigFraction> exact(ProductPomdp product, M start, int firstObservation) {
        Division<BigFraction> division = (mass, state, action, ways) -> {
            ExactRow row = product.exact(state, action);
            BigFraction unit = mass.divide(row.denominator().multiply(BigInteger.valueOf(ways)));
            return flow -> unit.multiply(row.flows().get(flow).weight());
        };
        Arithmetic<BigFraction> fractions = new Arithmetic<>(Function.identity(), BigFraction::add, division);
        return new Occupancy<>(product, fractions, start, certain(firstObservation), state -> true);
    }

    /** In doubles, after one first observation. */
    public static <M> Occupancy<M, Double> rounded(ProductPomdp product, M start, int firstObservation) {
        return rounded(product, start, certain(firstObservation), state -> true);
    }

    /** In doubles, with the first observation drawn from {@code first}. Mass in a state that is not {@code followed} is dropped. */
    public static <M> Occupancy<M, Double> rounded(
            ProductPomdp product, M start, List<Chance> first, IntPredicate followed) {
        Division<Double> division = (mass, state, action, ways) -> {
            double[] shares = product.rounded(state, action).shares;
            return flow -> mass * shares[flow] / ways;
        };
        return new Occupancy<>(
                product, new Arithmetic<>(BigFraction::doubleValue, Double::sum, division), start, first, followed);
    }

    private static List<Chance> certain(int observation) {
        return List.of(new Chance(observation, BigFraction.ONE));
    }

    public static double total(Map<Integer, Double> masses) {
        return masses.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** How many nodes are waiting to be taken. */
    public int size() {
        return nodes.size();
    }

    /** Takes the nodes of the present step, in the order in which they were met, and begins the next step with none. */
    public Collection<Node<M, N>> advance() {
        Collection<Node<M, N>> present = nodes.values();
        nodes = new LinkedHashMap<>();
        return present;
    }

    /** Moves a node's mass into the next step, evenly over some actions. {@code after} gives the memory that follows each. */
    public void spread(Node<M, N> node, List<Integer> actions, IntFunction<M> after) {
        for (int action : actions) {
            M memory = after.apply(action);
            SharedWord history = node.history()
                    .then(product.alphabet().symbol(node.observation(), action).orElseThrow());
            node.masses().forEach((state, mass) -> {
                RoundedRow row = product.rounded(state, action);
                IntFunction<N> part = arithmetic.division().byFlow(mass, state, action, actions.size());
                for (int flow = 0; flow < row.targets.length; flow++) {
                    add(memory, row.observations[flow], history, row.targets[flow], part.apply(flow));
                }
            });
        }
    }

    private void add(M memory, int observation, SharedWord history, int state, N mass) {
        if (followed.test(state)) {
            Node<M, N> node = nodes.computeIfAbsent(
                    new Key<>(memory, observation), key -> new Node<>(memory, observation, history, new TreeMap<>()));
            node.masses().merge(state, mass, arithmetic.sum());
        }
    }
}
