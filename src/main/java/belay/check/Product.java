package belay.check;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.automaton.WordSet;
import belay.check.product.SharedWord;
import belay.check.product.SupportNode;
import belay.model.Alphabet;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model run together with a supervisor, for what can happen and not how likely it is: whether it blocks, which
 * strings are doomed, and how many it allows. A node stands for all the histories with the same length, support and
 * automaton state.
 */
public final class Product {
    private final Alphabet alphabet;
    private final Dfa dfa;
    private final int horizon;
    private final Node root;

    /** The nodes of fewer than k pairs with the first history of each, in the order of those histories. */
    private final Map<Node, SharedWord> histories = new LinkedHashMap<>();

    private final BigInteger allowed;
    private final BigInteger treeSize;

    private record Node(int step, SupportNode support, int automatonState) {}

    /**
     * A history and an observation after which the supervisor leaves no way on.
     *
     * @param states the hidden states that can show the observation there
     */
    public record DarkState(Word history, int automatonState, int observation, List<Integer> states) {}

    /**
     * The accepted strings after which some observation leaves only actions that are rejected or doomed in turn.
     *
     * @param strings those with no doomed prefix
     * @param darkStates where they end, shortest history first
     */
    public record Doom(WordSet strings, List<DarkState> darkStates) {}

    Product(Alphabet alphabet, SupportNode start, Supervisor supervisor) {
        this.alphabet = alphabet;
        dfa = supervisor.dfa();
        horizon = supervisor.horizon();
        root = new Node(0, start, Dfa.INITIAL);
        Map<Node, SharedWord> firstWords = Map.of(root, SharedWord.EMPTY);
        Map<Node, BigInteger> counts = Map.of(root, BigInteger.ONE);
        BigInteger all = BigInteger.ONE;
        for (int step = 0; step < horizon; step++) {
            histories.putAll(firstWords);
            Map<Node, SharedWord> nextWords = new LinkedHashMap<>();
            Map<Node, BigInteger> nextCounts = new HashMap<>();
            for (Map.Entry<Node, SharedWord> entry : firstWords.entrySet()) {
                Work.checkpoint();
                for (int symbol : entry.getKey().support().symbols()) {
                    Node target = follow(entry.getKey(), symbol);
                    if (target != null) {

                        nextWords.computeIfAbsent(
                                target, unused -> entry.getValue().then(symbol));
                        nextCounts.merge(target, requireNonNull(counts.get(entry.getKey())), BigInteger::add);
                    }
                }
            }
            firstWords = nextWords;
            counts = nextCounts;
            all = counts.values().stream().reduce(all, BigInteger::add);
        }
        treeSize = all;
        allowed = counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The number of strings of k pairs that can really occur and that the supervisor allows. */
    public BigInteger allowedStrings() {
        return allowed;
    }

    /** The same for every length up to k together. */
    public BigInteger histories() {
        return treeSize;
    }

    /** The shortest history after which the supervisor can block, or nothing if it is non-blocking. */
    public Optional<DarkState> firstBlock() {
        return darkStates(Set.of(), 1).findFirst();
    }

    /** The strings of at most k pairs that can really occur and that the supervisor allows. Not minimised. */
    public Dfa strings() {
        Dfa.Edges<Node> edges = (node, symbol) -> node.step() == horizon ? null : follow(node, symbol);
        return Dfa.unfold(alphabet.size(), root, edges, node -> true);
    }

    public Doom doom() {
        Set<Node> doomed = doomedNodes();
        Dfa.Edges<Node> edges =
                (node, symbol) -> doomed.contains(node) || node.step() + 1 >= horizon ? null : follow(node, symbol);
        List<DarkState> ends = darkStates(doomed, 1).toList();
        return new Doom(new WordSet(Dfa.unfold(alphabet.size(), root, edges, doomed::contains)), ends);
    }

    /** Every observation, at every node, that leaves no way on. */
    List<DarkState> darkStates() {
        return darkStates(doomedNodes(), Integer.MAX_VALUE).toList();
    }

    private Stream<DarkState> darkStates(Set<Node> doomed, int mostAtANode) {
        return histories.keySet().stream()
                .flatMap(node -> darkStatesAt(node, doomed).limit(mostAtANode));
    }

    private Set<Node> doomedNodes() {

        Set<Node> doomed = new HashSet<>();
        for (Node node : Lists.reverse(List.copyOf(histories.keySet()))) {
            if (darkStatesAt(node, doomed).findAny().isPresent()) {
                doomed.add(node);
            }
        }
        return doomed;
    }

    private Stream<DarkState> darkStatesAt(Node node, Set<Node> doomed) {
        Predicate<Integer> leadsNowhere = symbol -> {
            Node target = follow(node, symbol);
            return target == null || doomed.contains(target);
        };
        return node.support().supports().stream()
                .filter(support ->
                        alphabet.choices(support.observation()).stream().allMatch(leadsNowhere))
                .map(support -> new DarkState(
                        requireNonNull(histories.get(node)).word(),
                        node.automatonState(),
                        support.observation(),
                        support.states().boxed().toList()));
    }

    private @Nullable Node follow(Node node, int symbol) {
        return node.support().admits(symbol) && dfa.enables(node.automatonState(), symbol)
                ? new Node(node.step() + 1, node.support().after(symbol), dfa.next(node.automatonState(), symbol))
                : null;
    }
}
