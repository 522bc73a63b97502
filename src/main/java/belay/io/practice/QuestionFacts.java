package belay.io.practice;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Policy;
import belay.check.Posterior;
import belay.check.Supervisor;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Chance;
import belay.model.Dynamics;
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

    static List<Question.Fact> ofCells(Step step, List<Word> words, Narrator narrator) {
        List<Question.Fact> facts = new ArrayList<>();
        facts.add(new Question.Fact(
                "Gets 1",
                Prose.of(
                        "if no prefix is banned, and its risks add up to {}",
                        narrator.hasSeveralBounds()
                                ? Prose.of("no more than each budget allows")
                                : Prose.of(
                                        "{} {}",
                                        narrator.bound().allows(narrator.bound().budget()) ? "at most" : "less than",
                                        narrator.mass(narrator.bound().budget())))));
        for (Word word : words) {
            Reckoning explanation = step.membership().explain(word);
            Narrator own = narrator.about(explanation.part());
            Prose sum = explanation.weights().stream()
                    .skip(word.isEmpty() || explanation.weights().get(0).signum() != 0 ? 0 : 1)
                    .map(own::mass)
                    .reduce((left, right) -> Prose.of("{} + {}", left, right))
                    .orElse(Prose.of("0"));
            facts.add(new Question.Fact(
                    facts.size() == 1 ? "Risks" : "",
                    Prose.of(
                            "{} has {}{}{}",
                            narrator.word(word),
                            sum,
                            narrator.hasSeveralBounds()
                                    ? Prose.of(
                                            ", of a budget of {}",
                                            own.mass(own.bound().budget()))
                                    : "",
                            explanation
                                    .cover()
                                    .map(cover -> Prose.of("; {} is banned", narrator.word(cover.prefix())))
                                    .orElse(Prose.of("")))));
        }
        facts.add(new Question.Fact("", Prose.of("The first observation counts as given.")));
        return facts;
    }

    static List<Question.Fact> ofOracles(
            Dynamics dynamics, Supervisor hypothesis, Dfa safe, Policy worst, Prose worstCase, Narrator narrator) {
        List<Word> played = histories(safe, hypothesis.horizon(), word -> true).stream()
                .filter(word -> word.length() == hypothesis.horizon())
                .toList();
        // However many there are, one that the hypothesis rejects must be among those listed.
        List<Word> listed = Stream.concat(
                        safe
                                .firstWordRejectedBy(hypothesis.dfa())
                                .filter(word -> played.size() > MOST_LISTED
                                        || played.stream().allMatch(hypothesis.dfa()::accepts))
                                .stream(),
                        played.stream())
                .distinct()
                .limit(MOST_LISTED)
                .sorted()
                .toList();
        List<Prose> evidence = worst.evidence(Optional.empty())
                .limit(3)
                .map(piece -> Prose.of("{} ({})", narrator.word(piece.word()), narrator.mass(piece.weight())))
                .toList();
        return List.of(
                new Question.Fact(
                        "For P",
                        Prose.of(
                                "The safest policy plays {}{}, and their prefixes.",
                                played.size() > MOST_LISTED ? "strings such as " : "",
                                Prose.list(listed.stream().map(narrator::word).toList()))),
                new Question.Fact(
                        "For B",
                        Prose.of("What can be seen next: {}.", nextObservations(dynamics, hypothesis, narrator))),
                new Question.Fact(
                        "For S",
                        Prose.of(
                                "The worst controller that obeys gives {}{}.",
                                worstCase,
                                evidence.isEmpty() ? "" : Prose.of(", most of all on {}", Prose.list(evidence)))),
                new Question.Fact(
                        "Order",
                        Prose.of("Any oracle that has an objection is right. The run asks P first, then B, then S.")));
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
        List<Prose> lines = histories(
                        hypothesis.dfa(),
                        hypothesis.horizon() - 1,
                        word -> next.apply(word.prefix(word.length() - 1))
                                .contains(dynamics.alphabet().observation(word.last())))
                .stream()
                .filter(word -> kinds.add(List.of(hypothesis.dfa().stateAfter(word), next.apply(word))))
                .map(word -> Prose.of(
                        "{} after {}",
                        next.apply(word).stream()
                                .map(dynamics.alphabet()::inWords)
                                .collect(Collectors.joining(" or ")),
                        narrator.word(word)))
                .toList();
        return Stream.concat(
                        lines.stream().limit(MOST_LISTED),
                        Stream.of(Prose.of("and more")).limit(lines.size() > MOST_LISTED ? 1 : 0))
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
