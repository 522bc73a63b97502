package belay.ui.learn.playback;

import belay.io.text.Prose;
import belay.synthesis.Step;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.learn.frame.Frame;
import belay.ui.session.LearnSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controls that move through the run, and the narration of the step. */
public final class PlaybackBar extends HBox {
    private final List<Command> moves;
    private final Command play;
    private final Command forward;
    private final Command back;
    private final Autoplay autoplay;
    private final Label title = Widgets.named(Widgets.label("", "step-title"), "step-title");
    private final ProseView narration = Widgets.named(Widgets.styled(new ProseView(), "narration"), "narration");

    /** The commands work while {@code inFront} holds. In practice mode, a step forward is {@code practiceStep}. */
    public PlaybackBar(LearnSession session, BooleanExpression inFront, Runnable practiceStep) {
        super(18);
        getStyleClass().add("transport");
        BooleanBinding onward = session.canGoOn().and(inFront);
        BooleanBinding backward = session.canGoBack().and(inFront);
        autoplay = new Autoplay(session, onward);
        BooleanProperty playing = autoplay.playingProperty();
        Function<Runnable, Runnable> byHand = move -> () -> {
            playing.set(false);
            move.run();
        };
        back = new Command("Step Back", byHand.apply(session::back))
                .icon(Feather.CHEVRON_LEFT)
                .keys("Left")
                .enabledWhen(backward);
        forward = new Command("Step", byHand.apply(() -> {
                    if (session.practisingProperty().get()) {
                        practiceStep.run();
                    } else {
                        session.forward();
                    }
                }))
                .icon(Feather.CHEVRON_RIGHT)
                .keys("Right")
                .enabledWhen(onward);
        moves = List.of(
                new Command("Go to Start", byHand.apply(() -> session.goTo(0)))
                        .icon(Feather.SKIP_BACK)
                        .keys("Home")
                        .enabledWhen(backward),
                new Command("Previous Iteration", byHand.apply(session::previousIteration))
                        .icon(Feather.CHEVRONS_LEFT)
                        .keys("Shift+Left")
                        .enabledWhen(backward),
                back,
                forward,
                new Command("Next Iteration", byHand.apply(session::nextIteration))
                        .icon(Feather.CHEVRONS_RIGHT)
                        .keys("Shift+Right")
                        .enabledWhen(onward),
                new Command("Run to End", byHand.apply(session::toEnd))
                        .icon(Feather.SKIP_FORWARD)
                        .keys("End")
                        .enabledWhen(onward));
        play = new Command("Play or Pause", () -> playing.set(!playing.get()))
                .icon(Feather.PLAY)
                .keys("Shortcut+P")
                .enabledWhen(onward);

        HBox buttons = Widgets.row(2);
        moves.forEach(move -> buttons.getChildren().add(move == forward ? stepButton() : move.iconButton()));
        Button playButton = play.iconButton();
        Observe.changes(
                () -> playButton.setGraphic(new FontIcon(playing.get() ? Feather.PAUSE : Feather.PLAY)), playing);
        MenuButton speed = Widgets.described(Widgets.styled(new MenuButton(), "tool"), "Speed of play");
        speed.getItems().addAll(speedItems());
        speed.setPopupSide(Side.TOP);
        buttons.getChildren().addAll(new Separator(Orientation.VERTICAL), playButton, speed);
        // The bar grows upwards with its narration, and the buttons must not move with it.
        setAlignment(Pos.BOTTOM_LEFT);
        setMargin(buttons, new Insets(0, 0, 17, 0));
        buttons.setMaxHeight(USE_PREF_SIZE);
        buttons.setMinWidth(USE_PREF_SIZE);
        VBox words = Widgets.growing(new VBox(2, title, narration));
        words.setPrefWidth(0);
        words.setAlignment(Pos.CENTER_LEFT);
        words.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(buttons, words);
    }

    private Button stepButton() {
        Button button = Widgets.described(forward.button("accent", "step-button"), "Step forward  (→)");
        button.setContentDisplay(ContentDisplay.RIGHT);
        return button;
    }

    private List<MenuItem> speedItems() {
        return Widgets.radioItems(Autoplay.SPEEDS, Autoplay::describe, autoplay.speedProperty());
    }

    public List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        Stream.of(3, 2, 4, 1, 5, 0).forEach(index -> items.add(moves.get(index).menuItem()));
        items.addAll(List.of(new SeparatorMenuItem(), play.menuItem(), Widgets.menu("Speed", speedItems())));
        return items;
    }

    /** Page Down and Page Up are what a presenter's clicker sends. */
    public void onKey(KeyEvent event) {
        moves.forEach(move -> move.runOn(event));
        if (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP) {
            event.consume();
            (event.getCode() == KeyCode.PAGE_DOWN ? forward : back).run();
        }
    }

    public void pause() {
        autoplay.playingProperty().set(false);
    }

    public void show(Optional<Frame> frame) {
        title.setText(frame.map(PlaybackBar::title).orElse(""));
        narration.show(frame.map(Frame::narration).orElse(Prose.of("")));
    }

    private static String title(Frame frame) {
        Step step = frame.step();
        boolean inIteration = step.iteration() > 0 && !step.isLast();
        return (inIteration ? "Iteration " + step.iteration() + "  ·  " : "")
                + frame.narrator().title(step);
    }
}
