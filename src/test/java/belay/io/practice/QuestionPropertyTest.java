package belay.io.practice;

import static org.assertj.core.api.Assertions.assertThat;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.learn.Move;
import belay.model.Alphabet;
import belay.model.Rationals;
import belay.synthesis.BanStrategy;
import belay.synthesis.Event;
import belay.synthesis.Run;
import belay.testing.BruteForce;
import belay.testing.RandomCase;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class QuestionPropertyTest {
    @Property(tries = 120, seed = "11")
    void whatTheEngineDoesIsARightAnswerAndBruteForceAgreesOnTheOthers(@ForAll Random random) {
        RandomCase problem = RandomCase.of(random);
        BruteForce judge = new BruteForce(problem);
        boolean upper = random.nextBoolean();
        BigFraction threshold = judge.values(BruteForce.ANY, false)
                .get(0)
                .add(judge.values(BruteForce.ANY, true).get(0))
                .divide(2);
        Run run = new Run(problem.formula((upper ? "<=" : ">=") + Rationals.fraction(threshold)), BanStrategy.TWINS);
        run.finish();
        Narrator narrator =
                Narrator.of(run, new Notation(run.formula().dynamics().alphabet(), false, Numbers.DECIMALS));
        Statistics.label("asked").collect("run");
        for (int index = 1; index < Math.min(run.size(), 120); index++) {
            Optional<Question> asked = Question.between(run, run.step(index - 1), run.step(index), narrator);
            if (asked.isEmpty() || asked.get().topic() == Question.Topic.CELLS) {
                continue;
            }
            List<String> answers = enginesAnswers(run, index, narrator.notation());
            Statistics.label("asked").collect(answers.get(0));
            Question.Mark first = asked.get().judge().apply(answers.get(0));
            assertThat(first.isRight()).as("%s: %s", answers, first.reason()).isTrue();
            if (answers.size() > 1) {
                Function<String, Question.Mark> second =
                        first.next().orElseThrow().judge();
                assertThat(second.apply(answers.get(1)).isRight())
                        .as("%s: %s", answers, second.apply(answers.get(1)).reason())
                        .isTrue();
                String allIsWell =
                        asked.get().choices().get(asked.get().choices().size() - 1);
                assertThat(asked.get().judge().apply(allIsWell).isRight()).isFalse();
                if (answers.get(0).equals("OracleS") && run.step(index).iteration() < 5) {
                    Dfa hypothesis = run.step(index).hypothesis().orElseThrow().dfa();
                    Dfa safe = ((Event.JudgedByP) run.step(index).event()).safestPolicy();
                    for (Word word : judge.possibleStrings().stream()
                            .filter(string -> !string.isEmpty())
                            .limit(60)
                            .toList()) {
                        boolean evidence = hypothesis.accepts(word)
                                && !safe.accepts(word)
                                && judge.weight(word, upper).signum() > 0
                                && judge.value(word.prefix(1), playing(word, hypothesis, run), upper)
                                                .subtract(threshold)
                                                .signum()
                                        == (upper ? 1 : -1);
                        assertThat(second.apply(narrator.notation().word(word)).isRight())
                                .as("%s", word)
                                .isEqualTo(evidence);
                    }
                }
            }
        }
        Statistics.label("asked")
                .coverage(seen -> List.of("Not closed", "Not consistent", "OracleP", "OracleB", "OracleS", "None")
                        .forEach(kind -> seen.check(kind).count(count -> count >= 3)));
    }

    /** What the hypothesis allows, less every other answer to an observation along the word. */
    private static Predicate<Word> playing(Word word, Dfa hypothesis, Run run) {
        Alphabet alphabet = run.formula().dynamics().alphabet();
        return other -> hypothesis.accepts(other)
                && IntStream.range(0, Math.min(word.length(), other.length()))
                        .noneMatch(at -> other.prefix(at).equals(word.prefix(at))
                                && other.at(at) != word.at(at)
                                && alphabet.observation(other.at(at)) == alphabet.observation(word.at(at)));
    }

    private static List<String> enginesAnswers(Run run, int index, Notation notation) {
        Move move = run.step(index).move().orElse(null);
        if (move instanceof Move.NotClosed open) {
            return List.of("Not closed", notation.word(open.word()));
        }
        if (move instanceof Move.NotConsistent clash) {
            return List.of("Not consistent", notation.word(clash.inconsistency().newColumn()));
        }
        if (move != null) {
            return List.of("Closed and consistent");
        }
        for (int at = index; run.step(at).event() instanceof Event.Judged judged; at++) {
            if (judged.counterexample().isPresent()) {
                return List.of(
                        "Oracle" + judged.oracle(),
                        notation.word(judged.counterexample().get()));
            }
        }
        return List.of("None");
    }
}
