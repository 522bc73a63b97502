package belay.ui.shell;

import belay.ui.common.Observe;
import belay.ui.common.Settings;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Magnifies everything in the window by one factor. The views fold their panes down to a small size. Below that the whole is scrolled, never clipped. */
final class ScaledPane extends ScrollPane {
    private static final double LEAST_WIDTH = 860;
    private static final double LEAST_HEIGHT = 420;
    private static final double PRESENTED_HEIGHT = 600;
    private static final double PRESENTED_WIDTH = 1260;
    private static final double ROOMY_WIDTH = 1500;
    private static final double ROOMY_HEIGHT = 800;

    private final Region content;
    private final Pane holder;
    private final Scale scale = new Scale();
    private final ReadOnlyDoubleWrapper factor = new ReadOnlyDoubleWrapper(1);

    /** While presenting, everything is as large as fits. */
    ScaledPane(Region content, ObservableValue<Integer> percent, ObservableValue<Boolean> presenting) {
        this.content = content;
        content.setManaged(false);
        content.getTransforms().add(scale);
        holder = new Pane(content);
        setContent(holder);
        getStyleClass().add("scaled");
        Runnable rescale = () -> rescale(percent.getValue(), presenting.getValue());
        Observe.now(rescale, percent, presenting, widthProperty(), heightProperty());
    }

    private void rescale(int percent, boolean presenting) {
        double fitting = Math.floor(4 * Math.min(getWidth() / ROOMY_WIDTH, getHeight() / ROOMY_HEIGHT)) / 4;
        double presented = Math.floor(8 * Math.min(getWidth() / PRESENTED_WIDTH, getHeight() / PRESENTED_HEIGHT)) / 8;
        double usual = percent == Settings.AUTOMATIC ? Math.max(1, fitting) : percent / 100.0;
        double chosen = presenting ? Math.max(1, presented) : usual;
        double width = Math.max(LEAST_WIDTH, getWidth() / chosen);
        double height = Math.max(LEAST_HEIGHT, getHeight() / chosen);
        setHbarPolicy(getWidth() / chosen < LEAST_WIDTH ? ScrollBarPolicy.ALWAYS : ScrollBarPolicy.NEVER);
        setVbarPolicy(getHeight() / chosen < LEAST_HEIGHT ? ScrollBarPolicy.ALWAYS : ScrollBarPolicy.NEVER);
        factor.set(chosen);
        scale.setX(chosen);
        scale.setY(chosen);
        content.resize(width, height);
        holder.setPrefSize(Math.floor(width * chosen), Math.floor(height * chosen));
    }

    ReadOnlyDoubleProperty factorProperty() {
        return factor.getReadOnlyProperty();
    }

    /** A scroll pane takes the focus on any click inside it, which would leave the keyboard nowhere. */
    @Override
    public void requestFocus() {
        content.requestFocus();
    }
}
