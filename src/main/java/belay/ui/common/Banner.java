package belay.ui.common;

import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A strip that says something important about a whole view, with what can be done about it. */
public final class Banner extends HBox {
    private final Label text = Widgets.growing(Widgets.paragraph(""));
    private final HBox actions = Widgets.row(6);

    public Banner() {
        this(Feather.ALERT_TRIANGLE);
    }

    public Banner(Ikon icon) {
        super(10);
        getStyleClass().add("banner");
        text.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(new FontIcon(icon), text, actions);
        hide();
    }

    public void show(String message, Command... commands) {
        text.setText(message);
        actions.getChildren().clear();
        Stream.of(commands).forEach(command -> actions.getChildren().add(command.button("small")));
        Widgets.show(this, true);
    }

    public void hide() {
        Widgets.show(this, false);
    }
}
