package belay.check;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.exact.BranchAndBound;
import belay.check.exact.Decision;
import belay.check.product.BeliefMdp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Lists a policy's evidence in order by best-first search. Each open branch is ranked by the very best string below it,
 * which is computed once for each node of the graph, so no branch is opened in vain.
 */
final class EvidenceRanking {
    private static final Comparator<Completion> BEST_FIRST =
            Comparator.comparing(Completion::weight).reversed().thenComparingInt(Completion::length);

    private final BranchAndBound search;
    private final Optional<Dfa> excluded;
    private final Map<Node, Optional<Completion>> completions = new HashMap<>();
    private final Queue<Item> queue = new PriorityQueue<>(
            Comparator.comparing(Item::completion, BEST_FIRST).thenComparing(Item::word, Word::compareAlphabetically));

    private record Node(Decision decision, int excludedState) {}

    /** The weight and length of the best string still to come. */
    private record Completion(BigFraction weight, int length) {
        Completion after(BigFraction mass, int steps) {
            return new Completion(weight.multiply(mass), length + steps);
        }
    }

    /** A finished string if {@code rest} is null; otherwise the string up to and including that node's symbol. */
    private record Item(
            Completion completion,
            Word word,
            BigFraction mass,
            @Nullable Node rest) {}

    /** What the policy's action does at a node: the share that turns bad, and where the rest goes. */
    private record Expansion(BigFraction risk, Map<Node, BigFraction> successors) {}

    EvidenceRanking(BranchAndBound search, Optional<Dfa> excluded) {
        this.search = search;
        this.excluded = excluded;
    }

    Stream<Evidence> from(BeliefMdp.Initial root, Decision first) {
        if (!isExcluded(Dfa.INITIAL)) {
            finish(Word.EMPTY, root.bad());
        }
        open(Word.EMPTY, root.undecided(), new Node(first, Dfa.INITIAL));
        return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::orElseThrow);
    }

    private Optional<Evidence> next() {
        for (Item item = queue.poll(); item != null; item = queue.poll()) {
            if (item.rest() == null) {
                return Optional.of(new Evidence(item.word(), item.completion().weight()));
            }
            Expansion expansion = expand(item.rest());
            Word word = item.word();
            BigFraction mass = item.mass();
            finish(word, mass.multiply(expansion.risk()));
            expansion.successors().forEach((node, probability) -> open(word, mass.multiply(probability), node));
        }
        return Optional.empty();
    }

    private void finish(Word word, BigFraction weight) {
        if (weight.signum() > 0) {
            queue.add(new Item(new Completion(weight, word.length()), word, weight, null));
        }
    }

    private void open(Word history, BigFraction mass, Node node) {
        // The node's own symbol is part of every string below it, and sets it apart from its siblings on a tie.
        completion(node).ifPresent(completion -> {
            Word word = history.append(search.choice(node.decision()).orElseThrow());
            queue.add(new Item(completion.after(mass, history.length()), word, mass, node));
        });
    }

    private Optional<Completion> completion(Node node) {
        if (completions.containsKey(node)) {
            return requireNonNull(completions.get(node));
        }
        List<Completion> candidates = new ArrayList<>();
        Expansion expansion = expand(node);
        candidates.add(new Completion(expansion.risk(), 1));
        for (var successor : expansion.successors().entrySet()) {
            completion(successor.getKey()).ifPresent(later -> candidates.add(later.after(successor.getValue(), 1)));
        }
        Optional<Completion> best = candidates.stream()
                .filter(completion -> completion.weight().signum() > 0)
                .min(BEST_FIRST);
        completions.put(node, best);
        return best;
    }

    private Expansion expand(Node node) {
        Work.checkpoint();
        Decision decision = node.decision();
        OptionalInt choice = search.value(decision).signum() == 0 ? OptionalInt.empty() : search.choice(decision);
        if (choice.isEmpty()) {
            return new Expansion(BigFraction.ZERO, Map.of());
        }
        int symbol = choice.getAsInt();
        int state = excluded.map(dfa -> dfa.next(node.excludedState(), symbol)).orElse(Dfa.INITIAL);
        int action = search.graph().product().alphabet().action(symbol);
        BigFraction risk = isExcluded(state)
                ? BigFraction.ZERO
                : search.graph().risk(decision.belief(), action, decision.stepsLeft());
        Map<Node, BigFraction> successors = new LinkedHashMap<>();
        for (BeliefMdp.Successor branch : search.branches(decision, symbol)) {
            successors.put(new Node(decision.after(symbol, branch), state), branch.probability());
        }
        return new Expansion(risk, successors);
    }

    private boolean isExcluded(int state) {
        return excluded.filter(dfa -> dfa.isAccepting(state)).isPresent();
    }
}
