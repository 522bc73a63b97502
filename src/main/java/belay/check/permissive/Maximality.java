package belay.check.permissive;

import static java.util.Objects.requireNonNull;

import belay.automaton.Word;
import belay.check.exact.BranchAndBound;
import belay.check.exact.Decision;
import belay.check.exact.Residual;
import belay.check.product.BeliefMdp;
import belay.check.product.BeliefSupport;
import belay.check.product.SupportNode;
import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds the cheapest extension of a non-blocking supervisor: one more action after one history that it allows, with
 * the safest policy from there on. Its cost is the bad mass of the worst policy that reaches that history and takes
 * the action.
 */
public final class Maximality {
    private final BranchAndBound safest;
    private final BranchAndBound worst;
    private final BeliefMdp graph;
    private final Alphabet alphabet;
    private final Map<Node, Optional<Extension>> extensions = new HashMap<>();

    /** The word leads from the decision to the disabled symbol, and ends with it. */
    public record Extension(BigFraction share, Word word) {}

    private record Node(Decision decision, SupportNode support) {}

    public Maximality(BranchAndBound safest, BranchAndBound worst) {
        this.safest = safest;
        this.worst = worst;
        graph = worst.graph();
        alphabet = graph.product().alphabet();
    }

    /** As a share of the decision's undecided mass; nothing if no action that can occur from here on is disabled. */
    public Optional<Extension> cheapestExtension(Decision decision, SupportNode support) {
        if (decision.stepsLeft() == 0 || decision.residual() == Residual.FREE) {
            return Optional.empty();
        }
        Node node = new Node(decision, support);
        if (extensions.containsKey(node)) {
            return requireNonNull(extensions.get(node));
        }
        graph.product().checkpoint();
        List<Extension> candidates = new ArrayList<>();
        for (int symbol : alphabet.choices(decision.observation())) {
            if (!decision.residual().enables(symbol)) {
                Decision free =
                        new Decision(decision.stepsLeft(), decision.observation(), decision.belief(), Residual.FREE);
                candidates.add(new Extension(safest.value(free, symbol), Word.of(symbol)));
            } else if (decision.stepsLeft() > 1) {
                addExtensionsBelow(node, symbol, candidates);
            }
        }
        Optional<Extension> least = candidates.stream().min(Comparator.comparing(Extension::share));
        extensions.put(node, least);
        return least;
    }

    /** Play the symbol, go after the disabled action on one observation, and play worst on all the others. */
    private void addExtensionsBelow(Node node, int symbol, List<Extension> candidates) {
        Decision decision = node.decision();
        SupportNode support = node.support().after(symbol);
        for (BeliefSupport possible : support.supports()) {
            BeliefMdp.Successor branch =
                    graph.branch(decision.belief(), alphabet.action(symbol), possible.observation());
            Decision next = decision.after(symbol, branch);
            cheapestExtension(next, support).ifPresent(below -> {
                BigFraction added = below.share().subtract(worst.value(next)).multiply(branch.probability());
                Word word = Word.of(symbol).concat(below.word());
                candidates.add(new Extension(worst.value(decision, symbol).add(added), word));
            });
        }
    }
}
