package belay.check;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.PolicyGraph;
import belay.check.product.ExactRow;
import belay.check.product.ProductPomdp;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Origin;
import belay.model.Rationals;
import belay.model.Sampler;
import belay.pctl.Objective;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The Markov chain that a controller makes of a model, as far as some run can go before the horizon. A controller is a supervisor that
 * enables one action after every history that can occur.
 */
public final class ControllerChain {
    private final Supervisor supervisor;
    private final Alphabet alphabet;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    /**
     * An action, and the state of the automaton after it.
     *
     * @param met the hidden states in which a run can take it
     * @param edges by observation
     */
    private record Node(int action, int state, BitSet met, SortedMap<Integer, Integer> edges) {}

    private ControllerChain(Supervisor supervisor, Alphabet alphabet) {
        this.supervisor = supervisor;
        this.alphabet = alphabet;
        number(-1, Dfa.INITIAL);
    }

    /** Nothing unless the supervisor is a controller. It is stopped as {@link Work} says. */
    public static Optional<ControllerChain> of(Dynamics dynamics, Supervisor supervisor) {
        ControllerChain chain = new ControllerChain(supervisor, dynamics.alphabet());
        return Optional.of(chain).filter(unused -> chain.explore(dynamics));
    }

    private int number(int action, int state) {
        return numbers.computeIfAbsent(List.of(action, state), added -> {
            nodes.add(new Node(action, state, new BitSet(), new TreeMap<>()));
            return nodes.size() - 1;
        });
    }

    /** A step at a time, so that each pair of a node and a hidden state is first met at its earliest step. */
    private boolean explore(Dynamics dynamics) {
        Sampler rows = new Sampler(dynamics);
        Map<Integer, BitSet> layer = Map.of(PolicyGraph.START, new BitSet());
        for (int step = 0; step < supervisor.horizon() && !layer.isEmpty(); step++) {
            Map<Integer, BitSet> next = new TreeMap<>();
            for (Map.Entry<Integer, BitSet> reached : layer.entrySet()) {
                Work.checkpoint();
                Node node = nodes.get(reached.getKey());
                Map<Integer, BitSet> shown =
                        step == 0 ? atTheStart(dynamics.origin()) : after(rows, node.action(), reached.getValue());
                for (Map.Entry<Integer, BitSet> seen : shown.entrySet()) {
                    List<Integer> enabled = supervisor.enabled(alphabet, 0, node.state(), seen.getKey());
                    if (enabled.size() != 1) {
                        return false;
                    }
                    int target = number(
                            alphabet.action(enabled.get(0)), supervisor.dfa().next(node.state(), enabled.get(0)));
                    node.edges().put(seen.getKey(), target);
                    BitSet fresh = seen.getValue();
                    fresh.andNot(nodes.get(target).met());
                    nodes.get(target).met().or(fresh);
                    if (!fresh.isEmpty()) {
                        next.computeIfAbsent(target, unused -> new BitSet()).or(fresh);
                    }
                }
            }
            layer = next;
        }
        return true;
    }

    private static Map<Integer, BitSet> atTheStart(Origin origin) {
        Map<Integer, BitSet> shown = new TreeMap<>();
        for (int seen : origin.observations()) {
            origin.states()
                    .forEach(first ->
                            shown.computeIfAbsent(seen, unused -> new BitSet()).set(first.index()));
        }
        return shown;
    }

    /** By observation, the states that can show it after an action. */
    private static Map<Integer, BitSet> after(Sampler rows, int action, BitSet states) {
        BitSet entered = new BitSet();
        states.stream().forEach(state -> rows.next(state, action).forEach((target, chance) -> entered.set(target)));
        Map<Integer, BitSet> shown = new TreeMap<>();
        entered.stream()
                .forEach(state -> rows.observations(action, state)
                        .forEach((seen, chance) -> shown.computeIfAbsent(seen, unused -> new BitSet())
                                .set(state)));
        return shown;
    }

    public PolicyGraph graph() {
        return new PolicyGraph(nodes.stream()
                .map(node -> new PolicyGraph.Node(node.action(), Collections.unmodifiableSortedMap(node.edges())))
                .toList());
    }

    /**
     * The exact bad mass after one first observation, on a product whose horizon is no longer than the controller's. The masses of a step
     * are whole numbers over one denominator, since reducing fractions would take most of the time.
     */
    BigFraction badMass(ProductPomdp product, int firstObservation) {
        List<Chance> initial = product.initial(Objective.Fate.UNDECIDED, firstObservation);
        BigInteger denominator = Rationals.commonDenominator(initial.stream().map(Chance::probability));
        BigInteger bad = BigInteger.ZERO;
        Map<Integer, BigInteger> first = new HashMap<>();
        for (Chance state : initial) {
            first.put(state.index(), Rationals.whole(state.probability(), denominator));
        }
        Map<Integer, Map<Integer, BigInteger>> layer =
                Map.of(requireNonNull(nodes.get(PolicyGraph.START).edges().get(firstObservation)), first);
        for (int left = product.horizon(); left > 0; left--) {
            BigInteger common = layer.entrySet().stream()
                    .flatMap(node -> node.getValue().keySet().stream()
                            .map(state -> product.exact(
                                            state, nodes.get(node.getKey()).action())
                                    .denominator()))
                    .distinct()
                    .reduce(BigInteger.ONE, Rationals::leastCommonMultiple);
            denominator = denominator.multiply(common);
            bad = bad.multiply(common);
            Map<Integer, Map<Integer, BigInteger>> next = new HashMap<>();
            for (Map.Entry<Integer, Map<Integer, BigInteger>> masses : layer.entrySet()) {
                Node node = nodes.get(masses.getKey());
                for (Map.Entry<Integer, BigInteger> mass : masses.getValue().entrySet()) {
                    Work.checkpoint();
                    ExactRow row = product.exact(mass.getKey(), node.action());
                    BigInteger unit = row.scaled(mass.getValue(), common);
                    bad = bad.add(unit.multiply(left == 1 ? row.lastCost() : row.cost()));
                    for (ExactRow.Flow flow : left == 1 ? List.<ExactRow.Flow>of() : row.flows()) {
                        next.computeIfAbsent(
                                        requireNonNull(node.edges().get(flow.observation())), unused -> new HashMap<>())
                                .merge(flow.target(), unit.multiply(flow.weight()), BigInteger::add);
                    }
                }
            }
            layer = next;
        }
        return product.badAtStart().add(BigFraction.of(bad, denominator));
    }

    /** The same controller, less the transitions that no run can take. */
    public Supervisor trimmed() {
        Dfa dfa = supervisor.dfa();
        BitSet[] occurring =
                Stream.generate(BitSet::new).limit(dfa.stateCount()).toArray(BitSet[]::new);
        nodes.forEach(node -> node.edges().keySet().forEach(occurring[node.state()]::set));
        Dfa.Edges<Integer> edges =
                (state, symbol) -> occurring[state].get(alphabet.observation(symbol)) && dfa.enables(state, symbol)
                        ? Integer.valueOf(dfa.next(state, symbol))
                        : null;
        return new Supervisor(Dfa.unfold(alphabet.size(), Dfa.INITIAL, edges, state -> true), supervisor.horizon());
    }
}
