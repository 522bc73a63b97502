package belay.synthesis;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.automaton.WordSet;
import belay.check.Belief;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lists the twins that a ban takes from a hypothesis, for people to see. The ban itself is a test on beliefs and needs no
 * list, so this may give up on a graph that is too large.
 */
final class TwinFinder {
    private static final int LISTED = 24;
    private static final int MOST_NODES = 20_000;

    private final Dfa hypothesis;
    private final Ban ban;
    private final Map<Node, History> examples = new HashMap<>();

    /** Strings with equal nodes have the same extensions among the twins. */
    private record Node(int length, List<Belief> beliefs, int action, int safeState, int hypothesisState) {}

    private TwinFinder(Dfa hypothesis, Ban ban) {
        this.hypothesis = hypothesis;
        this.ban = ban;
    }

    static Event.TwinList find(History root, Dfa hypothesis, Ban ban) {
        TwinFinder finder = new TwinFinder(hypothesis, ban);
        Node start = new Node(0, root.beliefs(), -1, Dfa.INITIAL, Dfa.INITIAL);
        finder.examples.put(start, root);
        WordSet twins = new WordSet(Dfa.unfold(hypothesis.alphabetSize(), start, finder::follow, finder::isBanned));
        List<Word> others = twins.first(LISTED + 1).stream()
                .filter(word -> !word.equals(ban.counterexample()))
                .limit(LISTED)
                .toList();
        BigInteger count = twins.size().subtract(BigInteger.ONE);
        return new Event.TwinList(others, finder.hasGivenUp() ? Optional.empty() : Optional.of(count));
    }

    private @Nullable Node follow(Node node, int symbol) {
        if (node.length() == ban.counterexample().length()
                || !hypothesis.enables(node.hypothesisState(), symbol)
                || hasGivenUp()) {
            return null;
        }
        History history = requireNonNull(examples.get(node)).then(symbol);
        boolean isLast = history.word().length() == ban.counterexample().length();
        if (history.beliefs().stream().allMatch(Belief::isEmpty) || (isLast && !history.isCoveredBy(ban))) {
            return null;
        }
        int state = hypothesis.next(node.hypothesisState(), symbol);
        Node next = new Node(node.length() + 1, history.beliefs(), history.action(), history.safeState(), state);
        examples.putIfAbsent(next, history);
        return next;
    }

    private boolean isBanned(Node node) {
        return node.length() == ban.counterexample().length();
    }

    private boolean hasGivenUp() {
        return examples.size() >= MOST_NODES;
    }
}
