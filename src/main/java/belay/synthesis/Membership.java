package belay.synthesis;

import belay.automaton.Word;
import belay.check.Belief;
import belay.check.Work;
import belay.learn.MembershipOracle;
import belay.pctl.Bound;
import belay.pctl.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Answers membership queries under one list of bans. A string is cut to k pairs, and is rejected if a prefix is banned
 * or the weights of its prefixes add up to more than a budget. Immutable, and safe to ask from any thread.
 */
public final class Membership implements Answers {
    private final History root;
    private final Objective longest;
    private final List<Bound> bounds;
    private final List<Ban> bans;

    Membership(History root, Objective longest, List<Bound> bounds, List<Ban> bans) {
        this.root = root;
        this.longest = longest;
        this.bounds = bounds;
        this.bans = bans;
    }

    /** C_B and C_S together, oldest first. */
    @Override
    public List<Ban> bans() {
        return bans;
    }

    /** Which paths are bad; of several bounds, for the one with the longest horizon. */
    public Objective objective() {
        return longest;
    }

    @Override
    public boolean accepts(Word word) {
        return explain(word).answer();
    }

    public Reckoning explain(Word word) {
        List<History> prefixes = new ArrayList<>(List.of(root));
        History whole = root;
        for (int symbol : word.prefix(longest.horizon()).symbols().toArray()) {
            whole = whole.then(symbol);
            prefixes.add(whole);
        }
        Optional<Reckoning.Cover> cover = prefixes.stream()
                .flatMap(prefix ->
                        bans.stream().filter(prefix::isCoveredBy).map(ban -> new Reckoning.Cover(prefix.word(), ban)))
                .findFirst();

        int overspent = firstOverspent(whole);
        int part = overspent >= 0 ? overspent : mostSpent(whole);
        List<BigFraction> weights =
                prefixes.stream().map(prefix -> prefix.account(part).weight()).toList();
        return new Reckoning(word, weights, overspent >= 0, cover, part);
    }

    /** The weight of each prefix of a string cut to k pairs, from ε on, for one of the bounds. */
    public List<BigFraction> weights(Word word, int part) {
        Word cut = word.prefix(longest.horizon());
        return IntStream.rangeClosed(0, cut.length())
                .mapToObj(length -> root.then(cut.prefix(length)).account(part).weight())
                .toList();
    }

    /** The index of the bound, or −1. */
    private int firstOverspent(History history) {
        for (int part = 0; part < bounds.size(); part++) {
            if (!bounds.get(part).allows(history.account(part).total())) {
                return part;
            }
        }
        return -1;
    }

    private int mostSpent(History history) {
        ToDoubleFunction<Integer> usage =
                part -> bounds.get(part).usage(history.account(part).total().doubleValue());
        return Collections.max(IntStream.range(0, bounds.size()).boxed().toList(), Comparator.comparingDouble(usage));
    }

    Membership with(Ban ban) {
        List<Ban> more = Stream.concat(bans.stream(), Stream.of(ban)).toList();
        return new Membership(root, longest, bounds, more);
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
            accepted = firstOverspent(history) < 0 && !index.covers(history);
            boolean settled = !accepted || history.word().length() == longest.horizon();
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

    /** Bans filed by the belief that they name, so that a string is tried against few of the hundreds in a long run. */
    private static final class BanIndex {
        private final Map<Belief, List<Ban>> byBelief = new HashMap<>();
        private final List<Ban> others = new ArrayList<>();

        BanIndex(List<Ban> bans) {
            for (Ban ban : bans) {
                if (ban instanceof Ban.Twins twins) {
                    byBelief.computeIfAbsent(twins.belief(), unused -> new ArrayList<>())
                            .add(ban);
                } else {
                    others.add(ban);
                }
            }
        }

        boolean covers(History history) {
            return anyCovers(byBelief.getOrDefault(history.account(0).belief(), List.of()), history)
                    || anyCovers(others, history);
        }

        private static boolean anyCovers(List<Ban> bans, History history) {
            return !bans.isEmpty() && bans.stream().anyMatch(history::isCoveredBy);
        }
    }
}
