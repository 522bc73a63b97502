package belay.ui.learn.explanation;

import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.learn.language.UnansweredException;
import belay.synthesis.Effort;
import belay.synthesis.Event;
import belay.synthesis.Step;

/** The reasons for what the teacher of a plain language says. */
final class LanguageExplanation {
    private LanguageExplanation() {}

    static void explain(Explanation explanation) {
        Step step = explanation.step();
        if (step.event() instanceof Event.Identified end) {
            Effort effort = end.effort();
            explanation.heading("The cost of learning");
            explanation.fact("States", "{}", effort.states());
            explanation.fact("Membership queries", "{}", effort.membershipQueries());
            explanation.fact("Equivalence queries", "{}", effort.equivalenceQueries());
            explanation.fact(
                    "Table", "{}, {}", Prose.count(effort.rows(), "row"), Prose.count(effort.columns(), "column"));
            explanation.fact(
                    "Handler", "{}", explanation.frame().run().handler().title());
            explanation.text("A column tells any two of its states apart, so no automaton has fewer.");
        } else if (step.event() instanceof Event.JudgedByTeacher judged) {
            judged.counterexample().ifPresentOrElse(word -> objection(explanation, word), () -> {
                explanation.heading("Why the hypothesis is right");
                explanation.text("The teacher knows no string on which it differs from the language.");
            });
        } else {
            explanation.heading("What the learner may ask");
            explanation.fact("Membership", "Is this string in the language? The answers fill a table.");
            explanation.fact(
                    "Equivalence", "Is this automaton right? If not, the teacher gives a string that it gets wrong.");
            explanation.text("Each counterexample adds a state, so L* ends, with the minimal automaton.");
        }
    }

    private static void objection(Explanation explanation, Word word) {
        Step step = explanation.step();
        Dfa dfa = step.dfa();
        Narrator narrator = explanation.narrator();
        boolean accepts = dfa.accepts(word);
        explanation.heading("Why {} is a counterexample", narrator.word(word));
        explanation.fact(
                "Hypothesis", "It ends in q{}, which {}.", dfa.stateAfter(word), accepts ? "accepts" : "rejects");
        explanation.fact("Teacher", "It is {}: {}.", narrator.verdict(!accepts), narrator.reason(step, word));
    }

    /** A person is not asked about a string just so that it can be explained. */
    static void membership(Explanation explanation) {
        Step step = explanation.step();
        Narrator narrator = explanation.narrator();
        Word word = explanation.frame().trace().orElseThrow().word();
        try {
            boolean member = step.answers().accepts(word);
            explanation.heading("Why {} gets {}", narrator.word(word), member ? 1 : 0);
            explanation.text("It is {}: {}.", narrator.verdict(member), narrator.reason(step, word));
        } catch (UnansweredException e) {
            explanation.text("You have not yet said whether {} is in the language.", narrator.word(word));
        }
    }
}
