package belay.ui.learn.explanation;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.synthesis.Reckoning;
import belay.ui.common.BudgetBar;
import belay.ui.common.Widgets;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Why a string gets its answer: the risk that each of its steps adds, against the budget, or the ban that covers it. */
final class MembershipExplanation {
    private static final int MOST_STEPS = 12;

    private MembershipExplanation() {}

    /** Of the string that the frame is about. */
    static void explain(Explanation explanation) {
        Reckoning reckoning = explanation.frame().reckoning().orElse(null);
        if (reckoning == null) {
            LanguageExplanation.membership(explanation);
            return;
        }
        Narrator narrator = explanation.narrator().about(reckoning.part());
        Word counted = reckoning.counted();
        explanation.heading("Why {} gets {}", narrator.word(reckoning.word()), reckoning.answer() ? 1 : 0);
        explanation.text("It is {}: {}.", reckoning.answer() ? "allowed" : "not allowed", narrator.reason(reckoning));
        GridPane steps = Widgets.styled(new GridPane(), "facts");
        List.of("prefix", "last step", "adds risk")
                .forEach(title -> steps.addRow(0, Widgets.rigid(title, "muted", "small")));
        for (int length = 0; length <= Math.min(counted.length(), MOST_STEPS); length++) {
            Word prefix = counted.prefix(length);
            Label spoken = Widgets.paragraph(
                    length == 0 ? "the start" : narrator.notation().spoken(Word.of(prefix.last())));
            GridPane.setHgrow(spoken, Priority.ALWAYS);
            Label name = narrator.notation().byName()
                    ? Widgets.rigid(Prose.count(length, "step"), "muted")
                    : Widgets.label(narrator.notation().word(prefix), "string");
            Prose risk = narrator.mass(reckoning.weights().get(length));
            steps.addRow(length + 1, name, spoken, Widgets.rigid(risk.toString(), "number"));
        }
        explanation.add(steps);
        if (counted.length() > MOST_STEPS) {
            explanation.text("The total includes {} more.", Prose.count(counted.length() - MOST_STEPS, "step"));
        }
        String style = reckoning.overBudget() ? "culprit" : "safe";
        List<BudgetBar.Piece> pieces = reckoning.weights().stream()
                .map(weight -> new BudgetBar.Piece(weight.doubleValue(), style))
                .toList();
        explanation.add(EvidenceList.againstBudget(narrator, pieces, "total " + narrator.mass(reckoning.total())));
        if (counted.length() < reckoning.word().length()) {
            explanation.text("The horizon is {}, so only {} counts.", counted.length(), narrator.word(counted));
        }
        explanation.add(Widgets.footnote(meaningOfRisk(narrator)));
    }

    private static String meaningOfRisk(Narrator narrator) {
        boolean upper = narrator.bound().comparison().isUpperBound();
        return "The risk of a step is the probability of seeing these observations under these actions, "
                + (narrator.requirement().reward().isPresent()
                        ? "times how much " + (upper ? "more it earns than the least" : "less it earns than the most")
                                + " that any step can."
                        : "and " + (upper ? "satisfying" : "failing") + " the path formula just there.")
                + " The first observation counts as given, since the bound must hold after each.";
    }
}
