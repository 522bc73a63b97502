package belay.ui.supervisor;

import belay.automaton.Word;
import belay.check.Supervisor;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/**
 * The part of playing the controller that is the same under every supervisor. Each action's button keeps its place
 * from step to step: all that stands above the buttons has a fixed height, and all that varies stands below them.
 */
final class ControllerGame extends VBox {
    /** Of a longer history, only the end is listed. */
    private static final int MOST_STEPS_LISTED = 4;

    /** With more actions than this, only those that are available get a button. */
    private static final int MOST_ACTIONS = 24;

    /** About how many characters fit across the pane, and how many more the frame of a button or a chip takes. */
    private static final int LINE_LENGTH = 48;

    private static final int FRAME_LENGTH = 7;
    private static final int MOST_CHIP_LINES = 3;
    private static final double CHIP_LINE_HEIGHT = 25;

    private final Consumer<DiagramHighlight> highlight;
    private final Background background = new Background();
    private final Random random = new Random();
    private Optional<Turn> turn = Optional.empty();

    /**
     * What the player may do.
     *
     * @param enabled symbols
     * @param reasons by symbol: its risk, or why it is disabled
     * @param footnote about all of them, or empty
     */
    record Options(Set<Integer> enabled, Map<Integer, Node> reasons, String footnote) {}

    /** What is being played. The rules decide a turn's options in the background, and return what then makes the nodes. */
    record Match(Dynamics dynamics, int horizon, Narrator narrator, Function<Turn, Supplier<Options>> rules) {
        Alphabet alphabet() {
            return narrator.notation().alphabet();
        }
    }

    ControllerGame(Consumer<DiagramHighlight> highlight) {
        this.highlight = highlight;
        getStyleClass().add("proof");
        setId("game");
    }

    /** Where the player last was. */
    Optional<Trace> place() {
        return turn.map(Turn::trace);
    }

    void stop() {
        background.cancel();
    }

    void go(Match match, Trace wanted) {
        record Made(Turn turn, Supplier<Options> options) {}
        background.run(
                () -> {
                    Turn next = Turn.of(match.dynamics(), match.horizon(), wanted, random);
                    Supplier<Options> none = () -> new Options(Set.of(), Map.of(), "");
                    return new Made(
                            next, next.seen().isEmpty() ? none : match.rules().apply(next));
                },
                made -> {
                    turn = Optional.of(made.turn());
                    Widgets.keepingFocus(
                            this, () -> draw(match, made.turn(), made.options().get()));
                    highlight.accept(DiagramHighlight.of(made.turn().trace()));
                },
                failure -> getChildren().setAll(Widgets.paragraph(Background.describe(failure))));
    }

    private void draw(Match match, Turn now, Options options) {
        HBox seen = Widgets.row(8, Widgets.rigid("You see", "section-title"), Widgets.caption(hint(match, now)));
        getChildren().setAll(header(match, now), seen, observations(match, now));
        getChildren().addAll(Widgets.label("Pick an action", "section-title"), buttons(match, now, options.enabled()));
        if (now.seen().isPresent() && options.enabled().isEmpty()) {
            getChildren().add(Widgets.paragraph("The supervisor blocks here: it enables no action.", "alert"));
        }
        GridPane reasons = Widgets.styled(new GridPane(), "risks");
        new TreeMap<>(options.reasons()).forEach((symbol, reason) -> {
            Label name = Widgets.paragraph(match.alphabet().actionName(symbol), "action-name");
            name.setMinWidth(USE_PREF_SIZE);
            GridPane.setValignment(name, VPos.TOP);
            GridPane.setHgrow(reason, Priority.ALWAYS);
            reason.setId((options.enabled().contains(symbol) ? "risk-" : "why-not-")
                    + match.alphabet().action(symbol));
            reasons.addRow(reasons.getRowCount(), name, reason);
        });
        getChildren().add(reasons);
        if (!options.footnote().isEmpty()) {
            getChildren().add(Widgets.footnote(options.footnote()));
        }
        if (!now.history().isEmpty()) {
            ProseView steps = ProseView.of(soFar(now.history(), match.narrator()));
            getChildren().addAll(Widgets.label("So far", "section-title"), steps);
        }
    }

    private Node header(Match match, Turn now) {
        Word history = now.history();
        Command back = new Command("Back", () -> {
            OptionalInt seen = OptionalInt.of(match.alphabet().observation(history.last()));
            go(match, new Trace(history.prefix(history.length() - 1), seen));
        });
        back.enabledWhen(new SimpleBooleanProperty(!history.isEmpty()));
        String step = "Step " + (history.length() + 1)
                + (match.horizon() == Supervisor.FOREVER ? "" : " of " + match.horizon());
        Label title = Widgets.label(now.seen().isEmpty() ? "The horizon is reached" : step, "card-title");
        Button restart = Widgets.smallButton("Restart", () -> go(match, Trace.START));
        return Widgets.row(6, title, Widgets.spacer(), back.button("small"), restart);
    }

    private static String hint(Match match, Turn now) {
        if (now.seen().isEmpty()) {
            return "nothing more: the formula looks no further";
        }
        if (now.observations().size() > 1) {
            return "click another to see that instead";
        }
        return match.alphabet().observations().get(now.seen().getAsInt()).equals(Pomdp.INIT)
                ? "no information yet: the start is random"
                : "";
    }

    /** The height depends on the model alone. */
    private Node observations(Match match, Turn now) {
        Alphabet alphabet = match.alphabet();
        FlowPane chips = new FlowPane(4, 4);
        ScrollPane pane = Widgets.scrolling(chips);
        int length = IntStream.range(0, alphabet.observations().size())
                .filter(seen -> !alphabet.observations().get(seen).equals(Pomdp.INIT))
                .limit(LINE_LENGTH)
                .map(seen -> alphabet.inWords(seen).length() + FRAME_LENGTH)
                .sum();
        pane.setPrefHeight(CHIP_LINE_HEIGHT * Math.min(MOST_CHIP_LINES, 1 + length / LINE_LENGTH));
        pane.setMinHeight(USE_PREF_SIZE);
        pane.setFitToHeight(false);
        chips.setMinWidth(0);
        for (Chance chance : now.offered()) {
            Label words = Widgets.paragraph(alphabet.inWords(chance.index()) + "  "
                    + match.narrator().notation().numbers().brief(chance.probability()));
            words.maxWidthProperty().bind(widthProperty().subtract(52));
            boolean seen = chance.index() == now.seen().getAsInt();
            Trace instead = new Trace(now.history(), OptionalInt.of(chance.index()));
            Button chip = Widgets.traceRow("see-" + chance.index(), words, seen, () -> go(match, instead));
            chips.getChildren().add(Widgets.styled(chip, "chip"));
            if (seen) {
                Runnable reveal = () -> pane.setVvalue((chip.getLayoutY() + chip.getHeight() - pane.getPrefHeight())
                        / Math.max(1, chips.getHeight() - pane.getPrefHeight()));
                Observe.changes(reveal, chip.layoutYProperty(), chip.heightProperty(), chips.heightProperty());
            }
        }
        return pane;
    }

    private Node buttons(Match match, Turn now, Set<Integer> enabled) {
        Alphabet alphabet = match.alphabet();
        int longest = alphabet.actions().stream().mapToInt(String::length).max().orElse(0);
        int columns = Math.max(1, Math.min(alphabet.actions().size(), (LINE_LENGTH + 3) / (longest + FRAME_LENGTH)));
        GridPane grid = new GridPane(6, 6);
        for (int column = 0; column < columns; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / columns);
            grid.getColumnConstraints().add(share);
        }
        for (int action = 0; action < alphabet.actions().size(); action++) {
            OptionalInt symbol = now.seen().isEmpty()
                    ? OptionalInt.empty()
                    : alphabet.symbol(now.seen().getAsInt(), action);
            if (symbol.isPresent() || alphabet.actions().size() <= MOST_ACTIONS) {
                boolean on = symbol.isPresent() && enabled.contains(symbol.getAsInt());
                Runnable take = () -> go(match, Trace.of(now.history().append(symbol.getAsInt())));
                Button button = new Command(alphabet.actions().get(action), take)
                        .icon(on ? Feather.CHEVRON_RIGHT : symbol.isPresent() ? Feather.SLASH : Feather.MINUS)
                        .enabledWhen(new SimpleBooleanProperty(on))
                        .button("action", on ? "accent" : symbol.isPresent() ? "forbidden" : "unavailable");
                button.setWrapText(columns == 1);
                button.setMinSize(0, USE_PREF_SIZE);
                button.setMaxWidth(Double.MAX_VALUE);
                // A disabled button is never pointed at, so its holder has the tooltip.
                String why = symbol.isPresent()
                        ? "The supervisor disables this action."
                        : "The model does not offer this action here.";
                Node holder = Widgets.described(new StackPane(Widgets.named(button, "do-" + action)), on ? "" : why);
                int place = grid.getChildren().size();
                grid.add(holder, place % columns, place / columns);
            }
        }
        return grid;
    }

    private static Prose soFar(Word history, Narrator narrator) {
        int first = Math.max(0, history.length() - MOST_STEPS_LISTED);
        String steps = IntStream.range(first, history.length())
                .mapToObj(step -> (step + 1) + ".  " + narrator.notation().spoken(Word.of(history.at(step))))
                .collect(Collectors.joining("\n", first > 0 ? "…\n" : "", ""));
        return narrator.notation().byName() ? Prose.of("{}", steps) : Prose.of("{}\n{}", narrator.word(history), steps);
    }
}
