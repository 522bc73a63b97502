package belay.ui.common;

import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** Shows that long work is under way, and cancels it. Work that ends in a moment never shows, so nothing flickers. */
public final class Progress extends HBox {
    private static final Duration SHOW_DELAY = Duration.millis(300);

    private final Label text = Widgets.label("", "muted", "small");
    /** Held here, since nothing else keeps a binding from being collected. */
    private final ObservableValue<Boolean> busy;

    public Progress(Background work, String status) {
        this(work.busyProperty(), new SimpleStringProperty(status), work::cancel);
    }

    public Progress(ObservableValue<Boolean> busy, ObservableValue<String> status, Runnable cancel) {
        super(8);
        this.busy = busy;
        getStyleClass().add("work-progress");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        text.textProperty().bind(status);
        ProgressBar bar = new ProgressBar(0);
        bar.setAccessibleText("Working");
        getChildren().addAll(bar, text, new Command("Cancel", cancel).button("small"));
        PauseTransition wait = new PauseTransition(SHOW_DELAY);
        wait.setOnFinished(event -> {
            bar.setProgress(ProgressBar.INDETERMINATE_PROGRESS);
            Widgets.show(this, true);
        });
        this.busy.subscribe(working -> {
            wait.stop();
            bar.setProgress(0);
            Widgets.show(this, false);
            if (working) {
                wait.playFromStart();
            }
        });
    }

    /** One that floats near the top of a stack, clear of the cards' headers and of the captions at their feet. */
    public static Progress floating(ObservableValue<Boolean> busy, ObservableValue<String> status, Runnable cancel) {
        Progress progress = Widgets.styled(new Progress(busy, status, cancel), "floating");
        StackPane.setAlignment(progress, Pos.TOP_CENTER);
        StackPane.setMargin(progress, new Insets(44));
        return progress;
    }
}
