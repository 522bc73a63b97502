package belay.check;

import static java.util.Objects.requireNonNull;

import belay.automaton.Word;
import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds the cheapest action that a non-blocking supervisor could still enable, after any one history that it allows,
 * with the safest policy from there on. The price is the bad mass of the worst policy that goes that way and uses it.
 */
final class Slack {
    private final Search safest;
    private final Search worst;
    private final BeliefGraph graph;
    private final Alphabet alphabet;
    private final Map<Node, Optional<Price>> prices = new HashMap<>();

    /** The word leads from the decision to the disabled symbol, and ends with it. */
    record Price(BigFraction share, Word word) {}

    private record Node(Decision decision, Support support) {}

    Slack(Search safest, Search worst) {
        this.safest = safest;
        this.worst = worst;
        graph = worst.graph();
        alphabet = graph.dynamics().alphabet();
    }

    /** As a share of the decision's undecided mass; nothing if no action that can occur from here on is disabled. */
    Optional<Price> leastPrice(Decision decision, Support support) {
        if (decision.stepsLeft() == 0 || decision.rules() == Rules.FREE) {
            return Optional.empty();
        }
        Node node = new Node(decision, support);
        if (prices.containsKey(node)) {
            return requireNonNull(prices.get(node));
        }
        Work.checkpoint();
        List<Price> candidates = new ArrayList<>();
        for (int symbol : alphabet.choices(decision.observation())) {
            if (!decision.rules().enables(symbol)) {
                candidates.add(new Price(
                        safest.value(
                                new Decision(
                                        decision.stepsLeft(), decision.observation(), decision.belief(), Rules.FREE),
                                symbol),
                        Word.of(symbol)));
            } else if (decision.stepsLeft() > 1) {
                addPricesBelow(node, symbol, candidates);
            }
        }
        Optional<Price> least = candidates.stream().min(Comparator.comparing(Price::share));
        prices.put(node, least);
        return least;
    }

    /** Play the symbol, go after the disabled action on one observation, and play worst on all the others. */
    private void addPricesBelow(Node node, int symbol, List<Price> candidates) {
        Decision decision = node.decision();
        Support support = node.support().after(symbol);
        for (int observation : support.observations()) {
            Branch branch = graph.branch(decision.belief(), alphabet.action(symbol), observation);
            Decision next = decision.after(symbol, branch);
            leastPrice(next, support)
                    .ifPresent(price -> candidates.add(new Price(
                            worst.value(decision, symbol)
                                    .add(price.share()
                                            .subtract(worst.value(next))
                                            .multiply(branch.probability())),
                            Word.of(symbol).concat(price.word()))));
        }
    }
}
