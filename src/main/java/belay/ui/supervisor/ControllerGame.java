package belay.ui.supervisor;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Chance;
import belay.model.Dynamics;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The part of playing the controller that is the same under every supervisor: see an observation, go back, start again. */
final class ControllerGame extends VBox {
    /** Of a longer history, only the end is told. */
    private static final int MOST_STEPS_TOLD = 4;

    private final Consumer<DiagramHighlight> highlight;
    private final Background background = new Background();
    private final Random random = new Random();
    private Optional<Turn> turn = Optional.empty();

    /** The actions of one turn, and the way on from it. */
    interface Rules {
        /** Runs in the background, and returns what then makes the nodes. {@code play} goes to a history. */
        Supplier<List<Node>> actions(Turn turn, Consumer<Word> play);
    }

    /** What is being played. */
    record Match(Dynamics dynamics, int horizon, Narrator narrator, Rules rules) {}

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
        record Made(Turn turn, Supplier<List<Node>> actions) {}
        background.run(
                () -> {
                    Turn next = Turn.of(match.dynamics(), match.horizon(), wanted, random);
                    return new Made(
                            next,
                            next.seen().isEmpty()
                                    ? List::of
                                    : match.rules().actions(next, word -> go(match, Trace.of(word))));
                },
                made -> {
                    turn = Optional.of(made.turn());
                    boolean focused = isFocusWithin();
                    draw(match, made.turn());
                    getChildren().addAll(made.actions().get());
                    if (focused) {
                        lookupAll(".action").stream()
                                .filter(button -> !button.isDisabled())
                                .findFirst()
                                .ifPresent(Node::requestFocus);
                    }
                    highlight.accept(DiagramHighlight.of(made.turn().trace()));
                },
                failure -> getChildren().setAll(Widgets.paragraph(Background.describe(failure))));
    }

    /** The button of one action. */
    static Button action(Alphabet alphabet, int symbol, boolean enabled, Runnable play) {
        Button button = new Command(alphabet.actionName(symbol), play)
                .icon(enabled ? Feather.CHEVRON_RIGHT : Feather.SLASH)
                .enabledWhen(new SimpleBooleanProperty(enabled))
                .button("action");
        return Widgets.named(enabled ? Widgets.styled(button, "accent") : button, "do-" + alphabet.action(symbol));
    }

    private void draw(Match match, Turn now) {
        Alphabet alphabet = match.dynamics().alphabet();
        Word history = now.history();
        getChildren()
                .setAll(Widgets.row(
                        6,
                        Widgets.label(
                                now.seen().isEmpty()
                                        ? "The horizon is reached"
                                        : "Step " + (history.length() + 1) + " of " + match.horizon(),
                                "card-title"),
                        Widgets.spacer(),
                        new Command(
                                        "Back",
                                        () -> go(
                                                match,
                                                new Trace(
                                                        history.prefix(history.length() - 1),
                                                        OptionalInt.of(alphabet.observation(history.last())))))
                                .enabledWhen(new SimpleBooleanProperty(!history.isEmpty()))
                                .button("small"),
                        new Command("Restart", () -> go(match, Trace.START)).button("small")));
        if (!history.isEmpty()) {
            getChildren().add(ProseView.of(soFar(history, match.narrator())));
        }
        if (now.seen().isEmpty()) {
            getChildren().add(Widgets.paragraph("The formula looks no further, so the game is over.", "muted"));
            return;
        }
        FlowPane observations = new FlowPane(4, 4);
        for (Chance chance : now.offered()) {
            observations
                    .getChildren()
                    .add(Widgets.styled(
                            Widgets.traceRow(
                                    "see-" + chance.index(),
                                    Widgets.label(alphabet.inWords(chance.index()) + "  "
                                            + match.narrator()
                                                    .notation()
                                                    .numbers()
                                                    .brief(chance.probability())),
                                    chance.index() == now.seen().getAsInt(),
                                    () -> go(match, new Trace(history, OptionalInt.of(chance.index())))),
                            "chip"));
        }
        getChildren()
                .addAll(
                        Widgets.paragraph(
                                "You see "
                                        + alphabet.inWords(now.seen().getAsInt())
                                        + (now.observations().size() > 1
                                                ? ". Click another to see that instead."
                                                : alphabet.observations()
                                                                .get(now.seen().getAsInt())
                                                                .equals(Pomdp.INIT)
                                                        ? ", which tells nothing: the start is drawn at random."
                                                        : "."),
                                "section-title"),
                        observations,
                        Widgets.label("Pick an action", "section-title"));
    }

    private static Prose soFar(Word history, Narrator narrator) {
        if (history.length() <= MOST_STEPS_TOLD && narrator.notation().byName()) {
            return Prose.of("So far: {}.", narrator.notation().spoken(history));
        }
        if (history.length() <= MOST_STEPS_TOLD) {
            return Prose.of(
                    "So far {}: {}.",
                    narrator.word(history),
                    narrator.notation().spoken(history));
        }
        return Prose.of(
                "Lately: {}.",
                narrator.notation()
                        .spoken(Word.of(history.symbols()
                                .skip(history.length() - MOST_STEPS_TOLD + 1L)
                                .toArray())));
    }
}
