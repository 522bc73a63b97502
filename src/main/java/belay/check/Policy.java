package belay.check;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.exact.BranchAndBound;
import belay.check.exact.Decision;
import belay.check.exact.Residual;
import belay.check.product.BeliefMdp;
import belay.check.product.BeliefSupport;
import belay.check.product.SupportNode;
import belay.model.Alphabet;
import belay.pctl.OptimisationDirection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A controller that achieves the least or the greatest bad mass, taking the first action on a tie. Its choices are
 * worked out as they are needed, by the checker that made it and on that checker's thread.
 */
public final class Policy {
    private final BranchAndBound search;
    private final List<BeliefMdp.Initial> roots;
    private final Residual allowed;
    private final SupportNode start;

    /** A history just before an observation: the decisions that can follow, by observation. */
    private record Node(Map<Integer, Decision> decisions, SupportNode support) {}

    Policy(BranchAndBound search, List<BeliefMdp.Initial> roots, Residual allowed, SupportNode start) {
        this.search = search;
        this.roots = roots;
        this.allowed = allowed;
        this.start = start;
    }

    /** The bad mass after the first observation that suits the policy best. */
    public BigFraction badMass() {
        return badMass(extremeRoot(search.direction()));
    }

    /** The bad mass after the worst first observation: what this policy can guarantee. */
    public BigFraction guaranteedBadMass() {
        return badMass(extremeRoot(OptimisationDirection.MAXIMISE));
    }

    /** The worst first observation; the first of them on a tie. */
    public int worstFirstObservation() {
        return extremeRoot(OptimisationDirection.MAXIMISE).observation();
    }

    private Decision decision(BeliefMdp.Initial root) {
        return Decision.first(root, search.graph().product().horizon(), allowed);
    }

    private BigFraction badMass(BeliefMdp.Initial root) {
        return root.badMass(search.value(decision(root)));
    }

    private BeliefMdp.Initial extremeRoot(OptimisationDirection direction) {
        return roots.stream()
                .reduce((best, other) -> direction.compare(badMass(other), badMass(best)) > 0 ? other : best)
                .orElseThrow();
    }

    /** All that the policy can really produce in k steps, with their prefixes. Not minimised. */
    public Dfa strings() {
        return stringsAfter(Word.EMPTY);
    }

    /** All that it can produce from a history on, which can occur but need not be its own. */
    Dfa stringsAfter(Word history) {
        Alphabet alphabet = search.graph().product().alphabet();
        Map<Integer, Decision> first = new HashMap<>();
        if (search.graph().product().horizon() > 0) {
            roots.forEach(root -> first.put(root.observation(), decision(root)));
        }
        Map<Decision, OptionalInt> choices = new HashMap<>();
        Dfa.Edges<Node> edges = (node, symbol) -> {
            Decision decision = node.decisions().get(alphabet.observation(symbol));
            boolean chosen = decision != null
                    && choices.computeIfAbsent(decision, search::choice).equals(OptionalInt.of(symbol));
            return chosen ? after(requireNonNull(decision), symbol, node.support()) : null;
        };
        Node from = new Node(first, start);
        for (int symbol : history.symbols().toArray()) {
            from = after(requireNonNull(from.decisions().get(alphabet.observation(symbol))), symbol, from.support());
        }
        return Dfa.unfold(alphabet.size(), from, edges, node -> true);
    }

    private Node after(Decision decision, int symbol, SupportNode support) {
        Work.checkpoint();
        if (decision.stepsLeft() == 1) {
            return new Node(Map.of(), start);
        }
        int action = search.graph().product().alphabet().action(symbol);
        SupportNode next = support.after(symbol);
        Map<Integer, Decision> decisions = new HashMap<>();
        for (BeliefSupport possible : next.supports()) {
            int observation = possible.observation();
            decisions.put(
                    observation, decision.after(symbol, search.graph().branch(decision.belief(), action, observation)));
        }
        return new Node(decisions, next);
    }

    /**
     * The strings on which the policy turns bad after its worst first observation: the heaviest first, and the
     * shortest on a tie. They are found one at a time, so that taking a few is cheap however many there are.
     *
     * @param excluded strings to leave out
     */
    public Stream<Evidence> evidence(Optional<Dfa> excluded) {
        BeliefMdp.Initial root = extremeRoot(OptimisationDirection.MAXIMISE);
        return new EvidenceRanking(search, excluded).from(root, decision(root));
    }
}
