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
    private final Command news;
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
        BooleanProperty playing = autoplay.playing;
        Runnable step = () -> (session.practisingProperty().get() ? practiceStep : (Runnable) session::forward).run();
        back = move("Step Back", Feather.CHEVRON_LEFT, "Left", session::back, backward);
        forward = move("Step", Feather.CHEVRON_RIGHT, "Right", step, onward);
        moves = List.of(
                move("Go to Start", Feather.SKIP_BACK, "Home", () -> session.goTo(0), backward),
                move("Previous Iteration", Feather.CHEVRONS_LEFT, "Shift+Left", session::previousIteration, backward),
                back,
                forward,
                move(
                        "Next Iteration",
                        Feather.CHEVRONS_RIGHT,
                        "Shift+Right",
                        () -> session.skip(session::nextIteration),
                        onward),
                move("Run to End", Feather.SKIP_FORWARD, "End", () -> session.skip(session::toEnd), onward));
        Runnable toNews = () -> session.cursor().ifPresent(at -> session.runUntil(Stretch.isNewAfter(at), found -> {}));
        news = move(
                "Next Iteration That Does Something New",
                Feather.FAST_FORWARD,
                "Shortcut+Right",
                () -> session.skip(toNews),
                onward);
        play = new Command("Play or Pause", () -> {
                    if (playing.get()) {
                        pause();
                    } else {
                        session.skip(() -> playing.set(true));
                    }
                })
                .icon(Feather.PLAY)
                .keys("Shortcut+P")
                .enabledWhen(onward);

        HBox buttons = Widgets.row(2);
        Button stepButton = Widgets.described(forward.button("accent", "step-button"), "Step forward  (→)");
        stepButton.setContentDisplay(ContentDisplay.RIGHT);
        moves.forEach(move -> buttons.getChildren().add(move == forward ? stepButton : move.iconButton()));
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

    /** A move by hand stops the playing. */
    private Command move(String name, Feather icon, String keys, Runnable action, BooleanExpression possible) {
        Runnable byHand = () -> {
            pause();
            action.run();
        };
        return new Command(name, byHand).icon(icon).keys(keys).enabledWhen(possible);
    }

    private List<MenuItem> speedItems() {
        return Widgets.radioItems(Autoplay.SPEEDS, Autoplay::describe, autoplay.speed);
    }

    public List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        Stream.of(3, 2, 4, 1, 5, 0).forEach(index -> items.add(moves.get(index).menuItem()));
        items.add(4, news.menuItem());
        items.addAll(List.of(new SeparatorMenuItem(), play.menuItem(), Widgets.menu("Speed", speedItems())));
        return items;
    }

    /** Page Down and Page Up are what a presenter's clicker sends. */
    public void onKey(KeyEvent event) {
        moves.forEach(move -> move.runOn(event));
        news.runOn(event);
        if (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP) {
            event.consume();
            (event.getCode() == KeyCode.PAGE_DOWN ? forward : back).run();
        }
    }

    /** Goes to the next iteration that does something new. */
    public Command news() {
        return news;
    }

    public void pause() {
        autoplay.playing.set(false);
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
