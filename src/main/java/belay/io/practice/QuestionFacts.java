package belay.io.practice;

import belay.analysis.exercise.HypothesisJudge;
import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.check.Evidence;
import belay.check.Posterior;
import belay.check.Supervisor;
import belay.io.practice.Question.Fact;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Rationals;
import belay.pctl.Bound;
import belay.synthesis.Ban;
import belay.synthesis.Reckoning;
import belay.synthesis.Step;
import java.util.ArrayList;
import java.util.Comparator;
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
import org.apache.commons.numbers.fraction.BigFraction;

/** What a student is told, so that a question about a supervisor needs no guess: the numbers, and never what follows from them. */
final class QuestionFacts {
    private static final int MOST_LISTED = 8;
    private static final int MOST_EVIDENCE = 4;
    private static final int MOST_RISKS = 14;
    private static final int MOST_HISTORIES = 300;

    private QuestionFacts() {}

    static List<Fact> ofCells(Step step, List<Word> words, Narrator narrator) {
        List<Fact> facts = new ArrayList<>();
        facts.add(Fact.of("Gets 1", "if no prefix is banned, and its risks add up to {}", budgets(narrator)));
        int bounds = narrator.each().size();
        for (Word word : words) {
            List<Prose> sums = IntStream.range(0, bounds)
                    .mapToObj(part ->
                            forBound(narrator, part, sum(step.membership().weights(word, part), narrator.about(part))))
                    .toList();
            facts.add(Fact.of(facts.size() == 1 ? "Risks" : "", "{} has {}", narrator.word(word), Prose.list(sums)));
        }
        facts.add(Fact.of("", "The first observation counts as given."));
        List<Ban> bans = step.membership().bans();
        // The latest bans are listed too, so that the student must look for the prefixes.
        List<Prose> banned = Stream.concat(
                        words.stream()
                                .flatMap(word -> step.membership().explain(word).cover().stream())
                                .map(Reckoning.Cover::prefix),
                        bans.stream()
                                .skip(Math.max(0, bans.size() - words.size()))
                                .map(Ban::counterexample))
                .distinct()
                .sorted()
                .map(narrator::word)
                .toList();
        if (!banned.isEmpty()) {
            facts.add(Fact.of("Banned", "{}. No other ban matters here.", Prose.list(banned)));
        }
        return facts;
    }

    private static Prose sum(List<BigFraction> weights, Narrator narrator) {
        return weights.stream()
                .skip(weights.size() == 1 || weights.get(0).signum() != 0 ? 0 : 1)
                .map(narrator::mass)
                .reduce((left, right) -> Prose.of("{} + {}", left, right))
                .orElseThrow();
    }

    static Prose forBound(Narrator narrator, int part, Prose text) {
        return narrator.hasSeveralBounds() ? Prose.of("{} for bound {}", text, part + 1) : text;
    }

    private static Prose budget(Narrator narrator) {
        Bound bound = narrator.bound();
        return Prose.of(bound.allows(bound.budget()) ? "at most {}" : "less than {}", narrator.mass(bound.budget()));
    }

    private static Prose budgets(Narrator narrator) {
        return Prose.list(IntStream.range(0, narrator.each().size())
                .mapToObj(part -> forBound(narrator, part, budget(narrator.about(part))))
                .toList());
    }

    static List<Fact> ofOracles(
            Dynamics dynamics, Step step, Supervisor hypothesis, Dfa safe, HypothesisJudge judge, Narrator narrator) {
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
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of(
                        "For P",
                        "The safest policy plays {}{}, with every prefix.",
                        many ? "strings such as " : "",
                        listed),
                Fact.of("For B", "What can be seen next: {}.", sights(dynamics, hypothesis, narrator)),
                Fact.of(
                        "For S",
                        "A controller takes one action on each observation. From any first observation, the risks of the strings that it plays must add up to {}.",
                        budgets(narrator))));
        for (int part = 0; part < narrator.each().size(); part++) {
            String name = narrator.hasSeveralBounds() ? narrator.about(part).boundName() : "Risks";
            facts.add(new Fact(name, risks(dynamics, step, hypothesis, judge, narrator.about(part), part)));
        }
        facts.add(Fact.of("Order", "Any oracle that has an objection is right. The run asks P first, then B, then S."));
        return facts;
    }

    /**
     * Every string that has a risk, if they are few; or else those that the hypothesis allows, if they are; or else those of its worst
     * controller. They stand in the order of the strings, and are not added up.
     */
    private static Prose risks(
            Dynamics dynamics, Step step, Supervisor hypothesis, HypothesisJudge judge, Narrator narrator, int part) {
        Predicate<Word> possible = isPossible(dynamics, nextObservations(dynamics));
        for (boolean all : List.of(true, false)) {
            List<Word> words = histories(
                    all ? Dfa.acceptingAll(dynamics.alphabet().size()) : hypothesis.dfa(),
                    hypothesis.horizon(),
                    possible);
            List<Evidence> risky = words.size() > MOST_HISTORIES
                    ? List.of()
                    : words.stream()
                            .map(word -> new Evidence(
                                    word, step.membership().weights(word, part).get(word.length())))
                            .filter(piece -> piece.weight().signum() != 0)
                            .toList();
            if (words.size() <= MOST_HISTORIES && risky.size() <= MOST_RISKS) {
                String others = all ? "string" : "string that the hypothesis accepts";
                return risky.isEmpty()
                        ? Prose.of("No {} has a risk.", others)
                        : Prose.of("{}. No other {} has one.", weighed(risky, narrator), others);
            }
        }
        List<Evidence> heaviest = judge.evidence(part).limit(MOST_EVIDENCE).toList();
        BigFraction rest = judge.worstMass(part)
                .subtract(Rationals.sum(heaviest.stream().map(Evidence::weight).toList()));
        Object more = rest.signum() > 0 ? Prose.of(", and others with {} together", narrator.mass(rest)) : "";
        return heaviest.isEmpty()
                ? Prose.of("No string that the hypothesis accepts has a risk.")
                : Prose.of("The worst controller that obeys plays {}{}.", weighed(heaviest, narrator), more);
    }

    private static Prose weighed(List<Evidence> evidence, Narrator narrator) {
        return Prose.list(evidence.stream()
                .sorted(Comparator.comparing(Evidence::word))
                .map(piece -> Prose.of("{}\u00A0({})", narrator.word(piece.word()), narrator.mass(piece.weight())))
                .toList());
    }

    private static Function<Word, List<Integer>> nextObservations(Dynamics dynamics) {
        Map<Word, List<Integer>> seen = new HashMap<>();
        return word -> seen.computeIfAbsent(
                word,
                unused -> Posterior.nextObservations(dynamics, word).stream()
                        .map(Chance::index)
                        .toList());
    }

    /** Whether the last observation of a string can follow the rest. */
    private static Predicate<Word> isPossible(Dynamics dynamics, Function<Word, List<Integer>> next) {
        return word -> next.apply(word.prefix(word.length() - 1))
                .contains(dynamics.alphabet().observation(word.last()));
    }

    /** One history for each state of the hypothesis and each set of observations. */
    private static Prose sights(Dynamics dynamics, Supervisor hypothesis, Narrator narrator) {
        Function<Word, List<Integer>> next = nextObservations(dynamics);
        Set<List<Object>> kinds = new HashSet<>();
        Alphabet alphabet = dynamics.alphabet();
        Predicate<Word> possible = isPossible(dynamics, next);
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
