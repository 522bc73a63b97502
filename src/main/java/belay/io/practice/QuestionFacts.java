package belay.io.practice;

import belay.analysis.exercise.HypothesisJudge;
import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Posterior;
import belay.check.Supervisor;
import belay.io.practice.Question.Fact;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.pctl.Bound;
import belay.synthesis.Reckoning;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a student is told, so that a question about a supervisor needs no guess. */
final class QuestionFacts {
    private static final int MOST_LISTED = 8;
    private static final int MOST_HISTORIES = 300;

    private QuestionFacts() {}

    static List<Fact> ofCells(Step step, List<Word> words, Narrator narrator) {
        List<Fact> facts = new ArrayList<>();
        Bound bound = narrator.bound();
        Prose limit = narrator.hasSeveralBounds()
                ? Prose.of("no more than each budget allows")
                : Prose.of(bound.allows(bound.budget()) ? "at most {}" : "less than {}", narrator.mass(bound.budget()));
        facts.add(Fact.of("Gets 1", "if no prefix is banned, and its risks add up to {}", limit));
        for (Word word : words) {
            Reckoning explanation = step.membership().explain(word);
            Narrator own = narrator.about(explanation.part());
            Prose sum = explanation.weights().stream()
                    .skip(word.isEmpty() || explanation.weights().get(0).signum() != 0 ? 0 : 1)
                    .map(own::mass)
                    .reduce((left, right) -> Prose.of("{} + {}", left, right))
                    .orElse(Prose.of("0"));
            Object budget = narrator.hasSeveralBounds()
                    ? Prose.of(", of a budget of {}", own.mass(own.bound().budget()))
                    : "";
            Optional<Prose> banned = explanation.cover().map(cover -> narrator.word(cover.prefix()));
            Object ban = banned.isPresent() ? Prose.of("; {} is banned", banned.get()) : "";
            facts.add(
                    Fact.of(facts.size() == 1 ? "Risks" : "", "{} has {}{}{}", narrator.word(word), sum, budget, ban));
        }
        facts.add(Fact.of("", "The first observation counts as given."));
        return facts;
    }

    static List<Fact> ofOracles(
            Dynamics dynamics, Supervisor hypothesis, Dfa safe, HypothesisJudge judge, Narrator narrator) {
        List<Word> played = histories(safe, hypothesis.horizon(), word -> true).stream()
                .filter(word -> word.length() == hypothesis.horizon())
                .toList();
        // However many there are, one that the hypothesis rejects must be among those listed.
        boolean many = played.size() > MOST_LISTED;
        Optional<Word> rejected = many || played.stream().allMatch(hypothesis.dfa()::accepts)
                ? safe.firstWordRejectedBy(hypothesis.dfa())
                : Optional.empty();
        Prose listed = Prose.list(Stream.concat(rejected.stream(), played.stream())
                .distinct()
                .limit(MOST_LISTED)
                .sorted()
                .map(narrator::word)
                .toList());
        List<Prose> evidence = judge.evidence()
                .limit(3)
                .map(piece -> Prose.of("{} ({})", narrator.word(piece.word()), narrator.mass(piece.weight())))
                .toList();
        String suchAs = many ? "strings such as " : "";
        Prose worstCase = narrator.againstBound(judge.worstCase());
        Object mostly = evidence.isEmpty() ? "" : Prose.of(", most of all on {}", Prose.list(evidence));
        return List.of(
                Fact.of("For P", "The safest policy plays {}{}, and their prefixes.", suchAs, listed),
                Fact.of("For B", "What can be seen next: {}.", nextObservations(dynamics, hypothesis, narrator)),
                Fact.of("For S", "The worst controller that obeys gives {}{}.", worstCase, mostly),
                Fact.of("Order", "Any oracle that has an objection is right. The run asks P first, then B, then S."));
    }

    /** One history for each state of the hypothesis and each set of observations. */
    private static Prose nextObservations(Dynamics dynamics, Supervisor hypothesis, Narrator narrator) {
        Map<Word, List<Integer>> seen = new HashMap<>();
        Function<Word, List<Integer>> next = word -> seen.computeIfAbsent(
                word,
                unused -> Posterior.nextObservations(dynamics, word).stream()
                        .map(Chance::index)
                        .toList());
        Set<List<Object>> kinds = new HashSet<>();
        Alphabet alphabet = dynamics.alphabet();
        Predicate<Word> possible =
                word -> next.apply(word.prefix(word.length() - 1)).contains(alphabet.observation(word.last()));
        List<Prose> lines = new ArrayList<>();
        for (Word word : histories(hypothesis.dfa(), hypothesis.horizon() - 1, possible)) {
            if (kinds.add(List.of(hypothesis.dfa().stateAfter(word), next.apply(word)))
                    && lines.size() <= MOST_LISTED) {
                String names = next.apply(word).stream().map(alphabet::inWords).collect(Collectors.joining(" or "));
                lines.add(
                        lines.size() == MOST_LISTED
                                ? Prose.of("and more")
                                : Prose.of("{} after {}", names, narrator.word(word)));
            }
        }
        return lines.stream()
                .reduce((left, right) -> Prose.of("{}; {}", left, right))
                .orElseThrow();
    }

    private static List<Word> histories(Dfa dfa, int longest, Predicate<Word> possible) {
        List<Word> words = new ArrayList<>(List.of(Word.EMPTY));
        for (int index = 0;
                index < Math.min(words.size(), MOST_HISTORIES)
                        && words.get(index).length() < longest;
                index++) {
            IntStream.range(0, dfa.alphabetSize())
                    .mapToObj(words.get(index)::append)
                    .filter(dfa::accepts)
                    .filter(possible)
                    .forEach(words::add);
        }
        return words;
    }
}
