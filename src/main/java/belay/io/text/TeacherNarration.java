package belay.io.text;

import belay.automaton.Word;
import belay.learn.language.Teacher;
import belay.synthesis.Effort;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The words for the steps of plain L* that are not the learner's. */
final class TeacherNarration {
    private TeacherNarration() {}

    static Prose tell(Step step, Teacher teacher, Narrator narrator) {
        if (step.event() instanceof Event.JudgedByTeacher judged) {
            if (judged.counterexample().isEmpty()) {
                return Prose.of(
                        "The equivalence query succeeds: hypothesis {} accepts just the strings of the language.",
                        step.iteration());
            }
            Word word = judged.counterexample().get();
            boolean member = step.answers().accepts(word);
            return narrator.say(
                    "The equivalence query fails. The counterexample {} is {}, but the hypothesis {} it.",
                    word,
                    narrator.verdict(member),
                    member ? "rejects" : "accepts");
        }
        if (step.event() instanceof Event.Identified end) {
            Effort effort = end.effort();
            return Prose.of(
                    "L* has learnt the minimal automaton, with {}. It asked {} and {}.",
                    Prose.count(effort.states(), "state"),
                    queries(effort.membershipQueries(), "membership"),
                    queries(effort.equivalenceQueries(), "equivalence"));
        }
        List<Word> letters =
                IntStream.range(0, teacher.letters().size()).mapToObj(Word::of).toList();
        return Prose.of(
                "The teacher knows {}, over the letters {}. The learner knows only the letters. It may ask whether a string is in the language, and whether an automaton is right.",
                teacher.description(),
                narrator.words(letters));
    }

    private static String queries(int count, String kind) {
        return String.format(Locale.ROOT, "%,d %s %s", count, kind, count == 1 ? "query" : "queries");
    }
}
