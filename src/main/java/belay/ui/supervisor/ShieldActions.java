package belay.ui.supervisor;

import belay.automaton.Word;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import belay.shield.ShieldDecision;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The actions of one turn under a shield, each with its risk against the room. */
final class ShieldActions {
    /** The bars end at this many times the room, so that the room's mark stays readable beside a ruinous action. */
    private static final double MOST_ROOMS = 2.5;

    private ShieldActions() {}

    static Supplier<List<Node>> of(CheckedShield checked, Turn turn, Consumer<Word> play) {
        List<ShieldDecision> decisions = checked.along(turn.trace());
        ShieldDecision decision = decisions.get(decisions.size() - 1);
        Alphabet alphabet = checked.formula().dynamics().alphabet();
        List<Integer> symbols = alphabet.choices(turn.seen().getAsInt());
        double riskiest = symbols.stream()
                .mapToDouble(symbol -> decision.risk(alphabet.action(symbol)))
                .max()
                .orElse(0);
        double scale = decision.room() == 0
                ? riskiest
                : Math.max(decision.room(), Math.min(riskiest, MOST_ROOMS * decision.room()));
        return () -> {
            GridPane grid = Widgets.styled(new GridPane(), "risks");
            for (int symbol : symbols) {
                int action = alphabet.action(symbol);
                boolean enabled = decision.enabled().contains(action);
                Button button = ControllerGame.action(
                        alphabet,
                        symbol,
                        enabled,
                        () -> play.accept(turn.history().append(symbol)));
                button.setMaxWidth(Double.MAX_VALUE);
                GridPane.setValignment(button, VPos.TOP);
                grid.addRow(
                        grid.getRowCount(),
                        button,
                        decision.isGuarding() ? risk(decision, action, checked.unit(), scale) : new Region());
            }
            return decision.isGuarding()
                    ? List.of(
                            grid,
                            Widgets.paragraph(
                                    "An action's risk is "
                                            + (checked.objective().hasCosts()
                                                    ? "how much worse than the best conceivable the reward gets"
                                                    : "the chance to fail")
                                            + " if you take it and then play as safely as the shield knows how. The mark is the room, and stripes are more than this step may have.",
                                    "muted",
                                    "small"))
                    : List.of(grid);
        };
    }

    private static Node risk(ShieldDecision decision, int action, double unit, double scale) {
        double risk = unit * decision.risk(action);
        double room = unit * decision.room();
        double allowance = unit * decision.allowance();
        boolean enabled = decision.enabled().contains(action);
        String words = "Risk " + Numbers.approximate(risk, enabled ? risk : risk > room ? room : allowance);
        if (!enabled) {
            words += risk > room
                    ? " is more than the room of " + Numbers.approximate(room, risk) + "."
                    : " would fit, but the shield saves room for later: this step may have "
                            + Numbers.approximate(allowance, risk) + ".";
        }
        VBox box = new VBox(
                1,
                new RiskBar(risk, enabled ? risk : allowance, room, unit * scale),
                Widgets.paragraph(words, "small", enabled ? "muted" : "alert"));
        box.setPrefWidth(0);
        GridPane.setHgrow(box, Priority.ALWAYS);
        return Widgets.named(box, (enabled ? "risk-" : "why-not-") + action);
    }
}
