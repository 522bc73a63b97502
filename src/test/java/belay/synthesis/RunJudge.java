package belay.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Word;
import belay.learn.Cell;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.testing.BruteForce;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Checks each step of a run against the algorithm's definitions, on plain lists of strings. */
final class RunJudge {
    private static final Predicate<Word> ANY = BruteForce.ANY;

    private final BruteForce judge;
    private final boolean upper;
    private final boolean strict;
    private final BigFraction threshold;
    private final BanStrategy strategy;
    private final List<Word> possible;
    private final SortedSet<Word> safe = new TreeSet<>();
    private final Set<Word> banned = new HashSet<>();
    private final Map<Word, Boolean> withinBudget = new HashMap<>();

    RunJudge(BruteForce judge, String comparison, BigFraction threshold, BanStrategy strategy) {
        this.judge = judge;
        this.threshold = threshold;
        this.strategy = strategy;
        upper = comparison.startsWith("<");
        strict = !comparison.endsWith("=");
        possible = judge.possibleStrings();
        play(Word.EMPTY, ANY, !upper, safe);
    }

    void verify(Step step) {
        Event event = step.event();
        Predicate<Word> accepted =
                BruteForce.fixed(word -> step.hypothesis().orElseThrow().dfa().accepts(word));
        if (step.move().orElse(null) instanceof Move.Conjectured) {
            verifyCells(step.table());
        } else if (event instanceof Event.JudgedByP judged) {
            assertThat(judged.counterexample())
                    .isEqualTo(safe.stream().filter(accepted.negate()).findFirst());
        } else if (event instanceof Event.JudgedByB judged) {
            verifyBlocking(judged, step.table(), accepted);
        } else if (event instanceof Event.JudgedByS judged) {
            verifySafety(judged, accepted);
        } else if (event instanceof Event.Finished finished) {
            verifyResult(finished.result());
        }
    }

    private void verifyCells(ObservationTable table) {
        for (int row = 0; row < table.rowCount(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                Word word = table.wordAt(new Cell(row, column)).prefix(judge.horizon());
                boolean member = withinBudget.computeIfAbsent(word, this::isWithinBudget) && !isBanned(word);
                if (table.get(row, column) != member) {
                    throw new AssertionError("The cell of " + word + " should be " + member);
                }
            }
        }
    }

    private boolean isBanned(Word word) {
        return banned.contains(word) || (!word.isEmpty() && isBanned(word.prefix(word.length() - 1)));
    }

    private boolean isWithinBudget(Word word) {
        BigFraction bad =
                prefixes(word).map(prefix -> judge.weight(prefix, upper)).reduce(BigFraction.ZERO, BigFraction::add);
        return keepsBound(upper ? bad : BigFraction.ONE.subtract(bad));
    }

    private void verifyBlocking(Event.JudgedByB judged, ObservationTable table, Predicate<Word> accepted) {
        Optional<Word> block = firstBlock(accepted);
        if (block.isEmpty() || !table.prefixes().contains(block.get())) {
            assertThat(judged.counterexample()).isEqualTo(block);
            assertThat(judged.ban()).isEmpty();
            return;
        }
        Set<Word> lost = doomed(accepted);
        List<Word> doomed = possible.stream()
                .filter(word -> lost.contains(word)
                        && prefixes(word).filter(lost::contains).count() == 1)
                .toList();
        assertThat(((Ban.Doomed) judged.ban().orElseThrow()).strings().first(Integer.MAX_VALUE))
                .isEqualTo(doomed);
        assertThat(judged.counterexample()).contains(doomed.get(0));
        banned.addAll(doomed);
    }

    /** The accepted strings after which some observation has no answer that is accepted and not doomed. The longest are judged first. */
    private Set<Word> doomed(Predicate<Word> accepted) {
        Set<Word> doomed = new HashSet<>();
        for (Word word : Lists.reverse(possible)) {
            if (word.length() < judge.horizon()
                    && accepted.test(word)
                    && judge.choices(word).stream()
                            .anyMatch(choice ->
                                    choice.stream().allMatch(next -> !accepted.test(next) || doomed.contains(next)))) {
                doomed.add(word);
            }
        }
        return doomed;
    }

    private void verifySafety(Event.JudgedByS judged, Predicate<Word> accepted) {
        BigFraction worst = worstCase(accepted);
        assertThat(judged.worstCase()).isEqualTo(worst);
        List<Word> opening =
                judge.choices(Word.EMPTY).get(judge.values(accepted, upper).indexOf(worst));
        SortedSet<Word> played = new TreeSet<>(List.of(Word.EMPTY));
        play(judge.bestChoice(opening, accepted, upper).orElseThrow(), accepted, upper, played);
        List<Word> evidence = played.stream()
                .filter(word -> judge.weight(word, upper).signum() > 0)
                .sorted(Comparator.comparing((Word word) -> judge.weight(word, upper))
                        .reversed())
                .toList();
        assertThat(judged.evidence().stream().limit(12).toList())
                .isEqualTo(evidence.stream()
                        .limit(12)
                        .map(word -> new Event.RankedEvidence(word, judge.weight(word, upper), safe.contains(word)))
                        .toList());
        if (keepsBound(worst)) {
            assertThat(judged.counterexample()).isEmpty();
            return;
        }
        Word culprit = evidence.stream()
                .filter(word -> !safe.contains(word))
                .findFirst()
                .orElseThrow();
        assertThat(judged.counterexample()).contains(culprit);
        List<Word> twins = possible.stream()
                .filter(word -> switch (strategy) {
                    case TWINS -> isTwin(word, culprit);
                    case RISKIER -> isRiskier(word, culprit);
                    case SINGLE -> false;
                })
                .toList();
        assertThat(judged.twins().count())
                .contains(BigInteger.valueOf(twins.stream().filter(accepted).count()));
        banned.add(culprit);
        banned.addAll(twins);
    }

    private boolean isRiskier(Word word, Word culprit) {
        return word.length() == culprit.length()
                && !word.equals(culprit)
                && !safe.contains(word)
                && judge.weight(word, upper).signum() > 0
                && judge.weight(word, upper)
                                .divide(judge.undecidedMass(word))
                                .compareTo(judge.weight(culprit, upper).divide(judge.undecidedMass(culprit)))
                        >= 0;
    }

    private boolean isTwin(Word word, Word culprit) {
        return word.length() == culprit.length()
                && !word.equals(culprit)
                && !safe.contains(word)
                && judge.action(word.last()).equals(judge.action(culprit.last()))
                && judge.belief(word).equals(judge.belief(culprit));
    }

    private void verifyResult(Result result) {
        Result.Outcome expected = Result.Outcome.FOUND;
        if (keepsBound(worstCase(ANY))) {
            expected = Result.Outcome.ALL_ALLOWED;
        } else if (!judge.values(ANY, !upper).stream().allMatch(this::keepsBound)) {
            expected = Result.Outcome.IMPOSSIBLE;
        }
        assertThat(result.outcome()).isEqualTo(expected);
        Predicate<Word> accepted = result.supervisor().dfa()::accepts;
        List<Word> complete = possible.stream()
                .filter(word -> word.length() == judge.horizon())
                .toList();
        assertThat(result.possible()).isEqualTo(complete.size());
        assertThat(result.allowed())
                .isEqualTo(complete.stream().filter(accepted).count());
        if (expected == Result.Outcome.IMPOSSIBLE) {
            assertThat(possible.stream().filter(accepted)).containsExactly(Word.EMPTY);
            return;
        }
        assertThat(firstBlock(accepted)).isEmpty();
        assertThat(result.worstCase()).contains(worstCase(accepted));
        assertThat(keepsBound(worstCase(accepted))).isTrue();
        assertThat(result.maximal())
                .contains(possible.stream()
                        .filter(word -> !accepted.test(word) && accepted.test(word.prefix(word.length() - 1)))
                        .noneMatch(word -> canAlsoAllow(word, accepted)));
    }

    private boolean canAlsoAllow(Word word, Predicate<Word> accepted) {
        Set<Word> added = new HashSet<>();
        play(word, ANY, !upper, added);
        return keepsBound(worstCase(accepted.or(added::contains)));
    }

    private Optional<Word> firstBlock(Predicate<Word> accepted) {
        return possible.stream()
                .filter(word -> word.length() < judge.horizon() && accepted.test(word))
                .filter(word -> judge.choices(word).stream()
                        .anyMatch(choice -> choice.stream().noneMatch(accepted)))
                .findFirst();
    }

    /** Adds the strings that the best allowed policy produces from a history on. */
    private void play(Word history, Predicate<Word> allowed, boolean greatest, Set<Word> played) {
        played.add(history);
        if (history.length() < judge.horizon()) {
            judge.choices(history)
                    .forEach(choice ->
                            play(judge.bestChoice(choice, allowed, greatest).orElseThrow(), allowed, greatest, played));
        }
    }

    private BigFraction worstCase(Predicate<Word> allowed) {
        List<BigFraction> values = judge.values(allowed, upper);
        return upper ? Collections.max(values) : Collections.min(values);
    }

    private boolean keepsBound(BigFraction probability) {
        int excess = probability.subtract(threshold).signum() * (upper ? 1 : -1);
        return excess < 0 || (excess == 0 && !strict);
    }

    private static Stream<Word> prefixes(Word word) {
        return IntStream.rangeClosed(0, word.length()).mapToObj(word::prefix);
    }
}
