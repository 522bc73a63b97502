package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Belief;
import belay.check.BeliefGraph;
import belay.check.Branch;
import belay.pctl.Objective;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One string of at most k pairs, with the part of its reckoning that no ban changes. Histories form a tree that grows as
 * strings are asked about, and can be followed from any thread.
 */
final class History {
    private final BeliefGraph graph;
    private final Dfa safeStrings;
    private final Word word;
    private final int safeState;

    /** The belief on which the last action was taken, and its mass. For ε, those at the start. */
    private final Belief belief;

    private final BigFraction mass;
    /** The share of that belief that the last action turns bad. */
    private final BigFraction risk;

    private final BigFraction weight;
    private final BigFraction total;
    private final AtomicReferenceArray<History> extensions;

    /** The history of ε. */
    History(BeliefGraph graph, Dfa safeStrings) {
        BeliefGraph.Root root = graph.root(graph.dynamics().origin());
        this.graph = graph;
        this.safeStrings = safeStrings;
        word = Word.EMPTY;
        safeState = Dfa.INITIAL;
        belief = root.belief();
        mass = root.undecided();
        risk = BigFraction.ZERO;
        weight = root.bad();
        total = weight;
        extensions = new AtomicReferenceArray<>(safeStrings.alphabetSize());
    }

    private History(History parent, int symbol) {
        graph = parent.graph;
        safeStrings = parent.safeStrings;
        word = parent.word.append(symbol);
        safeState = safeStrings.next(parent.safeState, symbol);
        Branch branch = parent.observe(graph.dynamics().alphabet().observation(symbol));
        belief = branch.belief();
        mass = parent.mass.multiply(branch.probability());
        risk = graph.risk(belief, action(), graph.objective().horizon() - parent.word.length());
        weight = mass.multiply(risk);
        total = parent.total.add(weight);
        extensions = new AtomicReferenceArray<>(safeStrings.alphabetSize());
    }

    private Branch observe(int observation) {
        if (!word.isEmpty()) {
            return graph.branch(belief, action(), observation);
        }
        boolean possible = graph.dynamics().origin().observations().contains(observation);
        return possible ? new Branch(observation, BigFraction.ONE, belief) : Branch.impossible(observation);
    }

    History then(int symbol) {
        History next = extensions.get(symbol);
        if (next == null) {
            next = new History(this, symbol);
            extensions.set(symbol, next);
        }
        return next;
    }

    History then(Word suffix) {
        History history = this;
        for (int index = 0; index < suffix.length(); index++) {
            history = history.then(suffix.at(index));
        }
        return history;
    }

    Objective objective() {
        return graph.objective();
    }

    int alphabetSize() {
        return extensions.length();
    }

    Word word() {
        return word;
    }

    /** The last action. Not for ε. */
    int action() {
        return graph.dynamics().alphabet().action(word.last());
    }

    Belief belief() {
        return belief;
    }

    BigFraction risk() {
        return risk;
    }

    int safeState() {
        return safeState;
    }

    boolean isSafe() {
        return safeStrings.isAccepting(safeState);
    }

    /** The weight w of this string. */
    BigFraction weight() {
        return weight;
    }

    /** The weights of all its prefixes, added up. */
    BigFraction total() {
        return total;
    }

    boolean isCoveredBy(Ban ban) {
        if (ban instanceof Ban.Doomed doomed) {
            return doomed.strings().contains(word);
        }
        if (ban instanceof Ban.Riskier riskier) {
            return word.length() == riskier.counterexample().length()
                    && !isSafe()
                    && risk.compareTo(riskier.risk()) >= 0;
        }
        if (ban instanceof Ban.Twins twins) {
            return word.length() == twins.counterexample().length()
                    && belief.equals(twins.belief())
                    && action() == twins.action()
                    && !isSafe();
        }
        return word.equals(ban.counterexample());
    }
}
