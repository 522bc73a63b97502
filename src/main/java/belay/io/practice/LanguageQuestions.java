package belay.io.practice;

import belay.automaton.Word;
import belay.io.practice.Question.Continuation;
import belay.io.practice.Question.Mark;
import belay.io.practice.Question.Topic;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.learn.language.HumanTeacher;
import belay.learn.language.UnansweredException;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The questions about a hypothesis of plain L*: for a student, and for a person who is the teacher. {@code step} is the one in sight. */
public record LanguageQuestions(Step step, Narrator narrator) {
    private static final String YES = "Yes";
    private static final String NO = "No";
    private static final int MOST_AT_ONCE = 6;

    Question equivalence(Event.JudgedByTeacher judged) {
        return isItRight("the target’s language", answer -> {
            if (judged.counterexample().isEmpty()) {
                return answer.equals(YES)
                        ? Mark.right("The two agree on every string.")
                        : Mark.wrong("They agree on every string.");
            }
            Word known = judged.counterexample().get();
            if (answer.equals(YES)) {
                return Mark.wrong("They differ on a string of {}.", Prose.count(known.length(), "letter"));
            }
            Prose hint = narrator.say("One begins with {}.", known.prefix(known.length() - 1));
            return Mark.right("It is wrong somewhere.").then(counterexample(hint, this::judge));
        });
    }

    private Mark judge(Word word) {
        boolean member = step.answers().accepts(word);
        Prose given = narrator.word(word);
        return step.dfa().accepts(word) == member
                ? Mark.wrong("Both {} {}.", member ? "accept" : "reject", given)
                : Mark.right("{} is {}, and the hypothesis says otherwise.", given, narrator.verdict(member))
                        .leadingTo(Continuation.instead(new Event.JudgedByTeacher(Optional.of(word))));
    }

    /** What the learner wants to know of a person. Their answer is kept, unless {@code contradicted} is told the word on which it conflicts. */
    public Question forTeacher(HumanTeacher person, UnansweredException open, Consumer<Word> contradicted) {
        if (!open.words().isEmpty()) {
            return membership(person, open.words().stream().limit(MOST_AT_ONCE).toList());
        }
        return isItRight("your language", answer -> {
            if (answer.equals(YES)) {
                person.approve(step.dfa());
                return Mark.right("");
            }
            return Mark.right("").then(counterexample(Prose.of("Try short strings first."), word -> {
                boolean accepted = step.dfa().accepts(word);
                if (person.say(word, !accepted)) {
                    return Mark.right("");
                }
                contradicted.accept(word);
                return Mark.wrong(
                        "That contradicts an earlier answer. You said that {} is {}, and the hypothesis {} it too.",
                        narrator.word(word),
                        narrator.verdict(accepted),
                        accepted ? "accepts" : "rejects");
            }));
        });
    }

    private Question membership(HumanTeacher person, List<Word> words) {
        Prose hint = Prose.of("{} is the empty string.", narrator.word(Word.EMPTY));
        return Question.ofCells(Prose.of("Which of these are in your language? 1 is yes."), words, hint, answer -> {
            for (int index = 0; index < words.size(); index++) {
                person.say(words.get(index), answer.charAt(index) == '1');
            }
            return Mark.right("");
        });
    }

    private Question isItRight(String language, Function<String, Mark> judge) {
        Prose text = Prose.of("Does hypothesis {} accept exactly {}?", step.iteration(), language);
        Prose hint = Prose.of("Look for a string that one has and the other lacks.");
        return Question.ofChoice(Topic.EQUIVALENCE, text, List.of(YES, NO), hint, judge);
    }

    private Question counterexample(Prose hint, Function<Word, Mark> judge) {
        Prose text = Prose.of("Give a string that it gets wrong. Type it, or click the edges of the hypothesis.");
        return Question.ofWord(Topic.COUNTEREXAMPLE, text, hint, narrator, judge);
    }
}
