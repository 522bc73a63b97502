package belay.synthesis;

import belay.automaton.Word;
import belay.check.Work;
import belay.learn.MembershipOracle;
import belay.pctl.Bound;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Answers membership queries under one list of bans. A string is cut to k pairs, and is rejected if a prefix is banned
 * or the weights of its prefixes add up to more than the budget. Immutable, and safe to ask from any thread.
 */
public final class Membership {
    private final History root;
    private final int horizon;
    private final Bound bound;
    private final List<Ban> bans;

    Membership(History root, int horizon, Bound bound, List<Ban> bans) {
        this.root = root;
        this.horizon = horizon;
        this.bound = bound;
        this.bans = bans;
    }

    /** C_B and C_S together, oldest first. */
    public List<Ban> bans() {
        return bans;
    }

    /** Which paths are bad. */
    public Objective objective() {
        return root.objective();
    }

    public Reckoning explain(Word word) {
        List<History> prefixes = new ArrayList<>(List.of(root));
        word.prefix(horizon)
                .symbols()
                .forEach(
                        symbol -> prefixes.add(prefixes.get(prefixes.size() - 1).then(symbol)));
        Optional<Reckoning.Cover> cover = prefixes.stream()
                .flatMap(prefix ->
                        bans.stream().filter(prefix::isCoveredBy).map(ban -> new Reckoning.Cover(prefix.word(), ban)))
                .findFirst();
        boolean overBudget = !bound.allows(prefixes.get(prefixes.size() - 1).total());
        return new Reckoning(word, prefixes.stream().map(History::weight).toList(), overBudget, cover);
    }

    Membership with(Ban ban) {
        return new Membership(
                root,
                horizon,
                bound,
                Stream.concat(bans.stream(), Stream.of(ban)).toList());
    }

    History root() {
        return root;
    }

    /** An oracle for one pass over a table, in which each different prefix is judged once. */
    MembershipOracle oracle() {
        Answer first = new Answer(root, new BanIndex(bans));
        return (prefix, suffix) -> first.then(prefix).then(suffix).accepted;
    }

    /** The answer for one string, and those for its extensions that have been asked. */
    private final class Answer {
        private final History history;
        private final BanIndex index;
        private final boolean accepted;
        private final Answer[] extensions;

        Answer(History history, BanIndex index) {
            Work.checkpoint();
            this.history = history;
            this.index = index;
            accepted = bound.allows(history.total()) && !index.covers(history);
            boolean settled = !accepted || history.word().length() == horizon;
            extensions = new Answer[settled ? 0 : history.alphabetSize()];
        }

        Answer then(Word word) {
            Answer answer = this;
            for (int at = 0; at < word.length() && answer.extensions.length > 0; at++) {
                int symbol = word.at(at);
                if (answer.extensions[symbol] == null) {
                    answer.extensions[symbol] = new Answer(answer.history.then(symbol), index);
                }
                answer = answer.extensions[symbol];
            }
            return answer;
        }
    }
}
