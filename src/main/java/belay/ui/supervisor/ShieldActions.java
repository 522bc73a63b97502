package belay.ui.supervisor;

import belay.analysis.ShieldReport;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.ShieldDecision;
import belay.ui.common.BudgetBar;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The actions of one turn under a shield, each with its risk against the budget left of every bound. */
final class ShieldActions {
    /** The bars end at this many times the budget left, so that its mark stays readable beside a very risky action. */
    private static final double LONGEST_BAR = 2.5;

    private ShieldActions() {}

    /** A bound that is still guarded. {@code name} is empty if the shield has no other. */
    private record Guarded(String name, Guarantee guarantee, ShieldDecision.BudgetReport budget) {}

    static Supplier<ControllerGame.Options> of(ShieldReport checked, Turn turn) {
        List<ShieldDecision> decisions =
                checked.along(turn.trace().word(), turn.trace().observation());
        ShieldDecision decision = decisions.get(decisions.size() - 1);
        Alphabet alphabet = checked.shield().formula().alphabet();
        List<Guarded> guarded = new ArrayList<>();
        for (Guarantee own : checked.shield().guarantees()) {
            String name = checked.shield().formula().isConjunction() ? "Bound " + (own.part() + 1) + ": " : "";
            decision.budgetReport(own.part()).ifPresent(budget -> guarded.add(new Guarded(name, own, budget)));
        }
        return () -> {
            Set<Integer> enabled = new HashSet<>();
            Map<Integer, Node> reasons = new HashMap<>();
            for (int symbol : alphabet.choices(turn.seen().getAsInt())) {
                int action = alphabet.action(symbol);
                if (decision.enabled().contains(action)) {
                    enabled.add(symbol);
                }
                VBox risks = new VBox(1);
                risks.setPrefWidth(0);
                for (Guarded own : guarded) {
                    risks.getChildren().addAll(risk(own, action));
                    reasons.put(symbol, risks);
                }
            }
            return new ControllerGame.Options(enabled, reasons, guarded.isEmpty() ? "" : key(guarded));
        };
    }

    private static String key(List<Guarded> guarded) {
        String meanings = guarded.stream()
                .map(own -> own.guarantee().objective().hasCosts())
                .distinct()
                .map(costs -> costs ? "how far the expected reward falls from the best possible" : "the chance to fail")
                .collect(Collectors.joining(", or "));
        return "An action's risk is " + meanings
                + " if you take it and then follow the shield's safest policy. The mark is the budget left. Stripes show risk beyond what this step may use.";
    }

    private static List<Node> risk(Guarded guarded, int action) {
        ShieldDecision.BudgetReport budget = guarded.budget();
        double unit = guarded.guarantee().objective().scale().width().doubleValue();
        double risk = unit * budget.risk(action);
        double left = unit * budget.budgetLeft();
        double allowance = unit * budget.allowance();
        double riskiest = unit * Collections.max(budget.risks().values());
        boolean fits = budget.affordable().contains(action);
        String words = guarded.name()
                + (guarded.name().isEmpty() ? "Risk " : "risk ")
                + Numbers.approximate(risk, fits ? risk : risk > left ? left : allowance);
        if (!fits) {
            words += risk > left
                    ? " exceeds the budget left, " + Numbers.approximate(left, risk) + "."
                    : " would fit, but the shield saves budget for later: this step may use "
                            + Numbers.approximate(allowance, risk) + ".";
        }
        double scale = left == 0 ? riskiest : Math.max(left, Math.min(riskiest, LONGEST_BAR * left));
        double allowed = fits ? risk : Math.min(risk, allowance);
        List<BudgetBar.Piece> pieces =
                List.of(new BudgetBar.Piece(allowed, "safe"), new BudgetBar.Piece(risk - allowed, "broken"));
        return List.of(new BudgetBar(pieces, left, scale), Widgets.paragraph(words, "small", fits ? "muted" : "alert"));
    }
}
