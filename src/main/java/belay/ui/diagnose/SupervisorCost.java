package belay.ui.diagnose;

import belay.analysis.PriceOfSafety;
import belay.analysis.Synthesis;
import belay.analysis.Synthesiser;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import belay.synthesis.Solution;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.FactTable;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** What the supervisor that Find a Supervisor would give takes away: freedom, strings and rewards. */
final class SupervisorCost extends VBox {

    private final Command find;
    private final Background background = new Background();
    private final Node progress = new Progress(background, "Finding one…");
    private Optional<Formula> subject = Optional.empty();

    SupervisorCost(Command find) {
        super(6);
        this.find = find;
        setId("cost");
        Widgets.show(this, false);
    }

    /** For a formula that needs a supervisor; with none it takes no room. */
    void show(Optional<Formula> formula, Numbers numbers) {
        if (formula.equals(subject)) {
            return;
        }
        subject = formula;
        background.cancel();
        Widgets.show(this, formula.isPresent());
        getChildren().setAll(Widgets.paragraph("What a supervisor costs", "section-title"), progress);
        formula.ifPresent(wanted -> background.run(
                () -> lines(
                        wanted, new Synthesiser(wanted).best(Synthesis.USUAL_SEED, Synthesis.SHIELD_TIMEOUT), numbers),
                lines -> {
                    FactTable facts = new FactTable();
                    lines.forEach(line -> facts.with(line.getKey(), line.getValue()));
                    getChildren().addAll(facts, find.button("small"));
                },
                failure -> getChildren().add(Widgets.paragraph(Background.describe(failure), "muted"))));
    }

    private static List<Map.Entry<String, String>> lines(Formula formula, Solution solution, Numbers numbers) {
        List<Map.Entry<String, String>> lines = new ArrayList<>();
        solution.freedom()
                .ifPresent(freedom -> lines.add(Map.entry(
                        "Freedom",
                        Numbers.freedom(freedom) + ": it forbids " + Numbers.percent(1 - freedom.value())
                                + " of the choices")));
        solution.strings()
                .ifPresent(strings -> lines.add(Map.entry(
                        "Allows",
                        Numbers.count(strings.allowed()) + " of " + Numbers.count(strings.possible(), "string"))));
        solution.supervision()
                .ifPresent(supervision -> PriceOfSafety.of(formula.dynamics(), supervision)
                        .forEach(price -> lines.add(Map.entry(
                                "“" + price.reward() + "”",
                                numbers.range(price.with()) + "; without it, " + numbers.range(price.without())))));
        return lines;
    }
}
