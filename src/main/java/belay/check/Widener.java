package belay.check;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.exact.Residual;
import belay.check.permissive.GraphWidening;
import belay.check.permissive.TreeWidening;
import belay.pctl.Bound;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a sound supervisor allow more. The result is the smallest automaton for its language. */
public final class Widener {
    /** Up to this many nodes in the tree of all possible histories, the result is maximal. */
    private static final BigInteger MAX_TREE_NODES = BigInteger.valueOf(1_500_000);

    private final ExactChecker checker;
    private final Bound bound;
    private final int horizon;

    /** A sound supervisor. If it is not known to be maximal, it may be all the same. */
    public record Widened(Supervisor supervisor, boolean knownMaximal) {}

    public Widener(ExactChecker checker, Bound bound) {
        this.checker = checker;
        this.bound = bound;
        horizon = checker.horizon();
    }

    /** Whether the histories are few enough for the result to be maximal. */
    public boolean fitsTheTree() {
        return checker.product(checker.allowingAll()).histories().compareTo(MAX_TREE_NODES) <= 0;
    }

    /** From a sound supervisor, or with none from the safest policy, which must keep the bound. */
    public Widened widen(Optional<Supervisor> start) {
        if (horizon == 0) {
            return new Widened(checker.allowingAll(), true);
        }
        Optional<Residual> residual = start.map(checker::residual);
        if (fitsTheTree()) {
            Map<Supervisor, BigInteger> allowed = new LinkedHashMap<>();
            for (TreeWidening.Order order : TreeWidening.Order.values()) {
                allowed.computeIfAbsent(
                        new Supervisor(TreeWidening.widen(checker.safestSearch(), bound, residual, order), horizon),
                        widened -> checker.product(widened).allowedStrings());
            }
            var widest = Collections.max(allowed.entrySet(), Map.Entry.comparingByValue());
            return new Widened(widest.getKey(), true);
        }
        return onTheGraph(residual);
    }

    Widened onTheGraph(Optional<Residual> residual) {
        List<Dfa> candidates = GraphWidening.candidates(checker.safestSearch(), bound, residual);
        Supervisor widest = candidates.stream()
                .map(dfa -> new Supervisor(dfa, horizon))
                .filter(candidate -> bound.allows(checker.worstUnder(candidate).badMass()))
                .findFirst()
                .orElseThrow();
        // One tolerance for all can be too blunt to gain anything where a single action could still be enabled.
        boolean gained = !widest.dfa().equals(candidates.get(candidates.size() - 1));
        Optional<Word> extension = gained ? Optional.empty() : checker.affordable(widest, bound);
        return new Widened(extension.map(word -> checker.allowing(widest, word)).orElse(widest), false);
    }
}
