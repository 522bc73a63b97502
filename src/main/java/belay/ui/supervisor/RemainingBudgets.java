package belay.ui.supervisor;

import belay.analysis.ShieldReport;
import belay.automaton.Word;
import belay.synthesis.shield.Guarantee;
import belay.ui.common.Background;
import belay.ui.graph.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javafx.scene.layout.HBox;

/** The budget left for each of a shield's bounds, side by side. */
final class RemainingBudgets extends HBox {
    private final List<RemainingBudgetView> views = new ArrayList<>();
    private final Background background = new Background();

    RemainingBudgets() {
        setId("budget-left");
    }

    void show(ShieldReport checked, Trace trace) {
        // At the very start no observation has come yet, and the budget is the same for each.
        Trace known = trace.equals(Trace.START)
                ? new Trace(
                        Word.EMPTY,
                        OptionalInt.of(checked.shield()
                                .formula()
                                .dynamics()
                                .origin()
                                .observations()
                                .get(0)))
                : trace;
        background.run(() -> checked.along(known.word(), known.observation()), decisions -> {
            List<Guarantee> guarantees = checked.guarantees();
            if (views.size() != guarantees.size()) {
                views.clear();
                guarantees.forEach(unused -> views.add(new RemainingBudgetView(guarantees.size() > 1)));
                getChildren().setAll(views);
            }
            for (int index = 0; index < views.size(); index++) {
                views.get(index).show(guarantees.get(index), decisions);
            }
        });
    }
}
