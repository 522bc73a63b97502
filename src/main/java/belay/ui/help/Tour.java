package belay.ui.help;

import belay.ui.common.Command;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A few cards that point out the parts of the window. It lies over a corner and blocks nothing. */
public final class Tour extends VBox {
    private static final List<Stop> STOPS = List.of(
            new Stop(
                    "#pomdp",
                    "Welcome to Belay",
                    "This is a POMDP: a system whose state you cannot see. Belay learns a supervisor that forbids just enough to keep it safe."),
            new Stop(
                    ".formula-panel",
                    "What safe means",
                    "The formula bounds a probability. The gauge shows what the best and the worst controller achieve, and where the bound lies."),
            new Stop(
                    ".transport",
                    "One step at a time",
                    "Press → to step, and ← to go back. Each step is told here, and the panes show its table, its automaton and its proof."),
            new Stop(
                    ".pages",
                    "Four views",
                    "Draw your own model, learn its supervisor, play against the result, or diagnose a bound that cannot be kept. F1 explains every term."));

    private final Node window;
    private final Runnable onEnd;

    private record Stop(String selector, String title, String text) {}

    /** {@code onEnd} runs when the tour is finished or skipped. */
    public Tour(Node window, Runnable onEnd) {
        super(8);
        this.window = window;
        this.onEnd = onEnd;
        getStyleClass().addAll("floating", "tour");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.BOTTOM_RIGHT);
        StackPane.setMargin(this, new Insets(0, 14, 94, 0));
        setVisible(false);
    }

    public void start() {
        show(0);
    }

    public void end() {
        if (isVisible()) {
            show(STOPS.size());
        }
    }

    private void show(int index) {
        IntStream.range(0, STOPS.size())
                .forEach(stop -> window.lookupAll(STOPS.get(stop).selector())
                        .forEach(node -> Widgets.mark(node, "toured", stop == index)));
        setVisible(index < STOPS.size());
        if (index == STOPS.size()) {
            onEnd.run();
            return;
        }
        boolean focused = isFocusWithin();
        Button next = new Command(index + 1 < STOPS.size() ? "Next" : "Done", () -> show(index + 1))
                .button("small", "accent");
        Stop here = STOPS.get(index);
        Label count = Widgets.label((index + 1) + " of " + STOPS.size(), "muted", "small");
        HBox buttons = Widgets.row(6, count, Widgets.spacer(), new Command("Skip", this::end).button("small"), next);
        getChildren().setAll(Widgets.label(here.title(), "card-title"), Widgets.paragraph(here.text()), buttons);
        if (focused) {
            next.requestFocus();
        }
    }
}
