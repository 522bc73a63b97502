package belay.ui.learn.explanation;

import belay.io.text.Narrator;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.synthesis.Event;
import belay.synthesis.Result;
import belay.ui.common.Command;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;

/** Explains the first step of a run, which is preprocessing, and the last, which is its result. */
final class RunExplanation {
    private RunExplanation() {}

    static void preprocessing(Explanation explanation, Event.Preprocessed found) {
        Narrator narrator = explanation.narrator();
        if (narrator.hasSeveralBounds()) {
            budgets(explanation);
        } else {
            unsupervised(explanation, found);
        }
        if (found.shortcut().isPresent()) {
            explanation.text(
                    narrator.estimates()
                            ? "On these estimates there is nothing to learn."
                            : "That settles it, so there is nothing to learn.");
            return;
        }
        explanation.heading("What happens next");
        explanation.text(
                "A supervisor is an automaton that says which actions are allowed after each history. L* guesses one from a table, and three oracles test it:");
        explanation.fact("OracleP", "Does it still allow the safest policy?");
        explanation.fact("OracleB", "Does it always leave some action?");
        String several = "Does each bound hold under its own worst policy?";
        explanation.fact(
                "OracleS", narrator.hasSeveralBounds() ? several : "Does even its worst policy keep the bound?");
        explanation.text(
                "Each objection corrects the table. When none is left, the guess is {}.",
                narrator.estimates() ? "the result, estimated and not proved" : "a proved supervisor");
    }

    private static void unsupervised(Explanation explanation, Event.Preprocessed found) {
        Narrator narrator = explanation.narrator();
        explanation.heading(narrator.estimates() ? "With no supervisor, estimated by POMCP" : "With no supervisor");
        explanation.fact("Least", "{}", narrator.againstBound(found.range().min()));
        explanation.fact("Greatest", "{}", narrator.againstBound(found.range().max()));
        explanation.fact("Can be guaranteed", "{}, by the safest policy", narrator.probability(found.achievable()));
    }

    private static void budgets(Explanation explanation) {
        explanation.heading("A budget for each bound");
        for (Narrator part : explanation.narrator().each()) {
            Prose budget = part.mass(part.bound().budget());
            String subject = part.requirement().subject();
            explanation.fact(part.boundName(), "{} {}, a budget of {}", subject, part.boundText(), budget);
        }
    }

    static void result(Explanation explanation, Event.Finished end, List<Command> offers) {
        Result result = end.result();
        Narrator narrator = explanation.narrator();
        if (result.outcome() == Result.Outcome.UNDECIDED) {
            explanation.heading("Undecided");
            explanation.text("POMCP cannot show that a bound is impossible. The exact checker can.");
        } else if (result.worstCase().isEmpty() && narrator.hasSeveralBounds()) {
            explanation.heading("No supervisor exists");
            explanation.text("A supervisor can only take choices away. {}", narrator.conflict(end.solution()));
        } else if (result.worstCase().isEmpty()) {
            explanation.heading("No supervisor exists");
            explanation.text(
                    "A supervisor can only take choices away. Even the safest policy gives {}, so none can help.",
                    narrator.againstBound(((Event.Preprocessed)
                                    explanation.frame().run().step(0).event())
                            .achievable()));
        } else {
            boolean doubtful = narrator.doubt().isPresent();
            explanation.heading(
                    "{}, {}",
                    result.outcome() == Result.Outcome.FOUND ? "A supervisor" : "Nothing to forbid",
                    !result.proved() ? "estimated and not proved" : doubtful ? "not proved" : "proved");
            String allowed = String.format(Locale.ROOT, "%,d", result.allowed());
            String yes = "Yes: one more action anywhere would break " + (narrator.hasSeveralBounds() ? "a" : "the")
                    + " bound";
            Optional<String> maximal = result.maximal().map(is -> is ? yes : "No: it could safely allow more");
            explanation.fact("Worst case", "{}", narrator.worstCases(end));
            explanation.fact("Blocks", "Never");
            explanation.fact("Allows", "{} of {}", allowed, Prose.count(result.possible(), "possible string"));
            explanation.fact(
                    "Freedom", "{}", Numbers.freedom(end.solution().freedom().orElseThrow()));
            explanation.fact("Maximal", "{}", maximal.orElse("Not established"));
            explanation.fact("States", "{} accepting", result.supervisor().stateCount());
            explanation.fact("Learned in", "{}", Prose.count(explanation.step().iteration(), "iteration"));
        }
        FlowPane buttons = new FlowPane(8, 8);
        offers.forEach(offer -> {
            Button button = offer.button();
            buttons.getChildren()
                    .add(Widgets.shownWhen(button, button.disableProperty().not()));
        });
        explanation.add(buttons);
    }
}
