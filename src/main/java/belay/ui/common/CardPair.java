package belay.ui.common;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Two cards, one above the other. Where there is too little height for both, it shows one, and a button in its header leads to the other. */
public final class CardPair extends StackPane {
    private static final double ROOM_FOR_BOTH = 360;

    private final SplitPane split;
    private final List<Pane> places;
    private final IntegerProperty shown = new SimpleIntegerProperty();
    private double share;

    /** {@code share} is that of the upper. */
    public CardPair(CardLayout board, double share, Card upper, Card lower) {
        this.share = share;
        BooleanBinding folded =
                heightProperty().greaterThan(0).and(heightProperty().lessThan(ROOM_FOR_BOTH));
        List<Card> cards = List.of(upper, lower);
        for (int index = 0; index < 2; index++) {
            int other = 1 - index;
            Button turn = new Command("Show the other pane", () -> shown.set(other))
                    .icon(other == 0 ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN)
                    .button("small");
            turn.textProperty().bind(cards.get(other).titleProperty());
            cards.get(index).addTools(Widgets.shownWhen(turn, folded));
        }
        places = List.of(board.place(upper), board.place(lower));
        split = CardLayout.split(Orientation.VERTICAL, new double[] {share}, places.toArray(Node[]::new));
        getChildren().add(split);
        setMinHeight(0);
        Runnable arrange = () -> {
            List<Pane> wanted = folded.get() ? List.of(places.get(shown.get())) : places;
            if (!split.getItems().equals(wanted)) {
                split.getItems().setAll(wanted);
                split.setDividerPositions(this.share);
            }
        };
        // The height changes during a layout, when the panes must not be swapped.
        Observe.changes(() -> Platform.runLater(arrange), folded, shown);
    }

    public void setShare(double upper) {
        if (upper != share) {
            share = upper;
            split.setDividerPositions(upper);
        }
    }
}
