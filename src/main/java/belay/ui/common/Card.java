package belay.ui.common;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A titled pane with tools at its top right. While it has nothing to show, it says what to do. */
public final class Card extends VBox {
    private final Label title = Widgets.rigid("", "card-title");
    private final Label subtitle = Widgets.label("", "muted", "small");
    private final HBox tools = Widgets.row(2);
    private final Label hint = Widgets.paragraph("", "hint");
    private final Node content;

    public Card(String name, Node content) {
        this.content = content;
        getStyleClass().add("card-pane");
        setId(Widgets.id(name));
        title.setText(name);
        subtitle.setMinWidth(0);
        hint.setVisible(false);
        StackPane body = Widgets.growing(new StackPane(content, hint));
        body.setMinSize(0, 0);
        body.setPrefSize(0, 0);
        setMinSize(140, 90);
        getChildren().addAll(Widgets.header(title, subtitle, Widgets.spacer(), tools), body);
    }

    ObservableValue<String> titleProperty() {
        return title.textProperty();
    }

    public String title() {
        return title.getText();
    }

    public void setTitle(String name, String detail) {
        title.setText(name);
        subtitle.setText(detail);
    }

    public void addTools(Node... nodes) {
        tools.getChildren().addAll(nodes);
    }

    /** Shows this in place of the content, or the content again if it is empty. */
    public void setHint(String text) {
        hint.setText(text);
        hint.setVisible(!text.isEmpty());
        content.setVisible(text.isEmpty());
    }
}
