package belay.ui.supervisor;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.pctl.Formula;
import belay.synthesis.Run;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.ProseView;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import belay.ui.graph.Trace;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The user as the controller: see an observation, pick an enabled action, go back. */
final class PlayPane extends VBox implements Tool {
    private static final int MOST_OBSERVATIONS = 12;

    private final SupervisorViewModel viewModel;
    private final Settings settings;
    private final Consumer<Spotlight> spotlight;
    private final BiConsumer<Run, Word> showRefusal;
    private final Background background = new Background();
    private final Random random = new Random();
    private Optional<Situation> situation = Optional.empty();
    private @Nullable Formula playedOn;

    /** {@code showRefusal} goes to the step of a run that disabled a string. */
    PlayPane(
            SupervisorViewModel viewModel,
            Settings settings,
            Consumer<Spotlight> spotlight,
            BiConsumer<Run, Word> showRefusal) {
        this.viewModel = viewModel;
        this.settings = settings;
        this.spotlight = spotlight;
        this.showRefusal = showRefusal;
        getStyleClass().add("proof");
        setId("game");
    }

    /** The game goes on from where it was, if the supervisor still allows that. */
    @Override
    public void show(SupervisorViewModel.Checked checked) {
        Optional<Situation> kept = situation.filter(old ->
                playedOn == checked.formula() && checked.assessment().strings().accepts(old.history()));
        playedOn = checked.formula();
        go(
                checked,
                kept.map(Situation::history).orElse(Word.EMPTY),
                kept.map(Situation::seen).orElse(OptionalInt.empty()));
    }

    @Override
    public void stop() {
        background.cancel();
    }

    private void go(SupervisorViewModel.Checked checked, Word history, OptionalInt seen) {
        background.run(
                () -> Situation.of(checked, history, seen, random),
                next -> {
                    situation = Optional.of(next);
                    boolean focused = isFocusWithin();
                    draw(checked, next);
                    if (focused) {
                        lookupAll(".button").stream()
                                .filter(button -> !button.isDisabled()
                                        && button.getStyleClass().contains("action"))
                                .findFirst()
                                .ifPresent(Node::requestFocus);
                    }
                    spotlight.accept(Spotlight.of(new Trace(next.history(), next.seen())));
                },
                failure -> getChildren().setAll(Widgets.paragraph(Background.describe(failure))));
    }

    private void draw(SupervisorViewModel.Checked checked, Situation now) {
        Narrator narrator = new Narrator(
                checked.formula().requirement(),
                settings.notation(checked.formula().dynamics().alphabet()));
        Alphabet alphabet = narrator.notation().alphabet();
        Word history = now.history();
        BooleanProperty begun = new SimpleBooleanProperty(!history.isEmpty());
        getChildren()
                .setAll(Widgets.row(
                        6,
                        Widgets.label(
                                now.seen().isEmpty()
                                        ? "The horizon is reached"
                                        : "Step " + (history.length() + 1) + " of "
                                                + checked.objective().horizon(),
                                "card-title"),
                        Widgets.spacer(),
                        new Command(
                                        "Back",
                                        () -> go(
                                                checked,
                                                history.prefix(history.length() - 1),
                                                OptionalInt.of(alphabet.observation(history.last()))))
                                .enabledWhen(begun)
                                .button("small"),
                        new Command("Restart", () -> go(checked, Word.EMPTY, OptionalInt.empty())).button("small")));
        if (!history.isEmpty()) {
            getChildren()
                    .add(ProseView.of(Prose.of(
                            "So far {}: {}.",
                            narrator.word(history),
                            narrator.notation().spoken(history))));
        }
        if (now.seen().isEmpty()) {
            getChildren().add(Widgets.paragraph("From here on the supervisor restricts nothing.", "muted"));
            return;
        }
        FlowPane observations = new FlowPane(4, 4);
        now.observations().stream()
                .filter(chance -> chance.index() == now.seen().getAsInt()
                        || now.observations().indexOf(chance) < MOST_OBSERVATIONS)
                .forEach(chance -> observations
                        .getChildren()
                        .add(Widgets.styled(
                                Widgets.traceRow(
                                        "see-" + chance.index(),
                                        Widgets.label(alphabet.observations().get(chance.index()) + "  "
                                                + settings.numbers().brief(chance.probability())),
                                        chance.index() == now.seen().getAsInt(),
                                        () -> go(checked, history, OptionalInt.of(chance.index()))),
                                "chip")));
        getChildren()
                .addAll(
                        Widgets.paragraph(
                                "You see "
                                        + alphabet.observations().get(now.seen().getAsInt())
                                        + (now.observations().size() > 1
                                                ? ". Click another to see that instead."
                                                : "."),
                                "section-title"),
                        observations,
                        Widgets.label("Pick an action", "section-title"));
        now.options()
                .forEach(option ->
                        getChildren().add(option(checked, history.append(option.symbol()), option, narrator)));
        if (now.options().stream().allMatch(option -> option.widened().isPresent())) {
            getChildren().add(Widgets.paragraph("The supervisor blocks here.", "alert"));
        }
    }

    private Node option(SupervisorViewModel.Checked checked, Word word, Situation.Option option, Narrator narrator) {
        Alphabet alphabet = narrator.notation().alphabet();
        Button button = new Command(alphabet.actionName(option.symbol()), () -> go(checked, word, OptionalInt.empty()))
                .icon(option.widened().isEmpty() ? Feather.CHEVRON_RIGHT : Feather.SLASH)
                .enabledWhen(new SimpleBooleanProperty(option.widened().isEmpty()))
                .button("action");
        button.setId("do-" + alphabet.action(option.symbol()));
        if (option.widened().isEmpty()) {
            return Widgets.styled(button, "accent");
        }
        boolean harmless = narrator.bound().isMetBy(option.worstCase());
        HBox links = Widgets.row(6);
        checked.held()
                .run()
                .filter(run -> run.formula().meansTheSameAs(checked.formula()))
                .ifPresent(run -> links.getChildren()
                        .add(new Command("Show the step", () -> showRefusal.accept(run, word)).button("small")));
        if (harmless) {
            links.getChildren()
                    .add(new Command(
                                    "Allow it",
                                    () -> viewModel.edit(
                                            Draft.of(option.widened().get())))
                            .button("small"));
        }
        Prose why = Prose.of(
                harmless
                        ? "Disabled, but it could be allowed: the worst case would be {}."
                        : "Disabled: allowing it here would make the worst case {}.",
                narrator.againstBound(option.worstCase()));
        VBox words = Widgets.growing(new VBox(4, ProseView.of(why, "small"), links));
        words.setPrefWidth(0);
        HBox row = Widgets.named(new HBox(10, button, words), "why-not-" + alphabet.action(option.symbol()));
        row.setFillHeight(false);
        return row;
    }
}
