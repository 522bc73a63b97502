package belay.ui.supervisor;

import belay.automaton.Word;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import belay.synthesis.shield.Guarantee;
import belay.synthesis.shield.ShieldDecision;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The actions of one turn under a shield, each with its risk against the room of every bound. */
final class ShieldActions {
    /** The bars end at this many times the room, so that the room's mark stays readable beside a ruinous action. */
    private static final double MOST_ROOMS = 2.5;

    private ShieldActions() {}

    /** A bound that is still guarded. {@code name} is empty if the shield has no other. */
    private record Guarded(String name, Guarantee guarantee, ShieldDecision.Ledger ledger) {}

    static Supplier<List<Node>> of(CheckedShield checked, Turn turn, Consumer<Word> play) {
        List<ShieldDecision> decisions = checked.along(turn.trace());
        ShieldDecision decision = decisions.get(decisions.size() - 1);
        Alphabet alphabet = checked.shield().formula().dynamics().alphabet();
        List<Guarded> guarded = new ArrayList<>();
        for (Guarantee own : checked.shield().guarantees()) {
            String name = checked.shield().formula().isConjunction() ? "Bound " + (own.part() + 1) + ": " : "";
            decision.ledger(own.part()).ifPresent(ledger -> guarded.add(new Guarded(name, own, ledger)));
        }
        return () -> {
            GridPane grid = Widgets.styled(new GridPane(), "risks");
            for (int symbol : alphabet.choices(turn.seen().getAsInt())) {
                int action = alphabet.action(symbol);
                boolean enabled = decision.enabled().contains(action);
                Button button = ControllerGame.action(
                        alphabet,
                        symbol,
                        enabled,
                        () -> play.accept(turn.history().append(symbol)));
                button.setMaxWidth(Double.MAX_VALUE);
                GridPane.setValignment(button, VPos.TOP);
                VBox risks = new VBox(1);
                guarded.forEach(own -> risks.getChildren().addAll(risk(own, action)));
                risks.setPrefWidth(0);
                GridPane.setHgrow(risks, Priority.ALWAYS);
                grid.addRow(
                        grid.getRowCount(),
                        button,
                        guarded.isEmpty() ? risks : Widgets.named(risks, (enabled ? "risk-" : "why-not-") + action));
            }
            return guarded.isEmpty() ? List.of(grid) : List.of(grid, Widgets.paragraph(key(guarded), "muted", "small"));
        };
    }

    private static String key(List<Guarded> guarded) {
        return "An action's risk is "
                + guarded.stream()
                        .map(own -> own.guarantee().objective().hasCosts()
                                ? "how much worse than the best conceivable the reward gets"
                                : "the chance to fail")
                        .distinct()
                        .collect(Collectors.joining(", or "))
                + " if you take it and then play as safely as the shield knows how. The mark is the room, and stripes are more than this step may have.";
    }

    private static List<Node> risk(Guarded guarded, int action) {
        ShieldDecision.Ledger ledger = guarded.ledger();
        double unit = CheckedShield.unit(guarded.guarantee());
        double risk = unit * ledger.risk(action);
        double room = unit * ledger.room();
        double allowance = unit * ledger.allowance();
        double riskiest = unit * Collections.max(ledger.risks().values());
        boolean fits = ledger.affordable().contains(action);
        String words = guarded.name()
                + (guarded.name().isEmpty() ? "Risk " : "risk ")
                + Numbers.approximate(risk, fits ? risk : risk > room ? room : allowance);
        if (!fits) {
            words += risk > room
                    ? " is more than the room of " + Numbers.approximate(room, risk) + "."
                    : " would fit, but the shield saves room for later: this step may have "
                            + Numbers.approximate(allowance, risk) + ".";
        }
        double scale = room == 0 ? riskiest : Math.max(room, Math.min(riskiest, MOST_ROOMS * room));
        return List.of(
                new RiskBar(risk, fits ? risk : allowance, room, scale),
                Widgets.paragraph(words, "small", fits ? "muted" : "alert"));
    }
}
