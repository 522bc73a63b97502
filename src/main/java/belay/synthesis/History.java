package belay.synthesis;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Belief;
import belay.check.BeliefGraph;
import belay.check.Branch;
import belay.model.Alphabet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One string of at most k pairs, with the part of its reckoning that no ban changes. Histories form a tree that grows as
 * strings are asked about, and can be followed from any thread.
 */
final class History {
    private final History root;
    private final Dfa safeStrings;
    private final Word word;
    private final int safeState;
    private final List<Account> accounts;
    private final AtomicReferenceArray<History> extensions;

    /**
     * What a string does to one bound.
     *
     * @param belief on which the last action was taken; for ε, that at the start
     * @param mass of that belief
     * @param risk the share of that belief that the last action turns bad
     * @param weight the weight w of the string
     * @param total the weights of all its prefixes, added up
     */
    record Account(
            BeliefGraph graph,
            Belief belief,
            BigFraction mass,
            BigFraction risk,
            BigFraction weight,
            BigFraction total) {
        static Account atStart(BeliefGraph graph) {
            BeliefGraph.Root start = graph.root(graph.dynamics().origin());
            return new Account(graph, start.belief(), start.undecided(), BigFraction.ZERO, start.bad(), start.bad());
        }

        /** Past its own horizon, a bound has nothing left at risk. */
        Account then(Word before, int symbol) {
            Alphabet alphabet = graph.dynamics().alphabet();
            int stepsLeft = graph.objective().horizon() - before.length();
            int seen = alphabet.observation(symbol);
            Branch branch = stepsLeft > 0 ? observe(before, seen) : Branch.impossible(seen);
            BigFraction reached = mass.multiply(branch.probability());
            BigFraction share =
                    stepsLeft > 0 ? graph.risk(branch.belief(), alphabet.action(symbol), stepsLeft) : BigFraction.ZERO;
            BigFraction bad = reached.multiply(share);
            return new Account(graph, branch.belief(), reached, share, bad, total.add(bad));
        }

        private Branch observe(Word before, int observation) {
            return before.isEmpty()
                    ? graph.first(observation)
                    : graph.branch(belief, graph.dynamics().alphabet().action(before.last()), observation);
        }
    }

    /** The history of ε, with a graph for each bound. */
    History(List<BeliefGraph> graphs, Dfa safeStrings) {
        root = this;
        this.safeStrings = safeStrings;
        word = Word.EMPTY;
        safeState = Dfa.INITIAL;
        accounts = graphs.stream().map(Account::atStart).toList();
        extensions = new AtomicReferenceArray<>(safeStrings.alphabetSize());
    }

    private History(History parent, int symbol) {
        root = parent.root;
        safeStrings = parent.safeStrings;
        word = parent.word.append(symbol);
        safeState = safeStrings.next(parent.safeState, symbol);
        accounts = parent.accounts.stream()
                .map(account -> account.then(parent.word, symbol))
                .toList();
        extensions = new AtomicReferenceArray<>(safeStrings.alphabetSize());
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

    int alphabetSize() {
        return extensions.length();
    }

    Word word() {
        return word;
    }

    /** The last action. Not for ε. */
    int action() {
        return account(0).graph().dynamics().alphabet().action(word.last());
    }

    Account account(int part) {
        return accounts.get(part);
    }

    List<Belief> beliefs() {
        return accounts.stream().map(Account::belief).toList();
    }

    int safeState() {
        return safeState;
    }

    boolean isSafe() {
        return safeStrings.isAccepting(safeState);
    }

    boolean isCoveredBy(Ban ban) {
        if (ban instanceof Ban.Doomed doomed) {
            return doomed.strings().contains(word);
        }
        Word example = ban.counterexample();
        if (ban instanceof Ban.Single) {
            return word.equals(example);
        }
        if (word.length() != example.length() || isSafe()) {
            return false;
        }
        if (ban instanceof Ban.Twins twins) {
            boolean alike = account(0).belief().equals(twins.belief()) && action() == twins.action();
            return alike
                    && (accounts.size() == 1
                            || beliefs().equals(root.then(example).beliefs()));
        }
        return isAtLeastAsRiskyAs(root.then(example));
    }

    private boolean isAtLeastAsRiskyAs(History other) {
        for (int part = 0; part < accounts.size(); part++) {
            if (account(part).risk().compareTo(other.account(part).risk()) < 0) {
                return false;
            }
        }
        return true;
    }
}
