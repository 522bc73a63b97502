package belay.ui.common;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Cards side by side, of which one at a time can be enlarged to fill the board. */
public final class CardLayout extends StackPane {
    private final Node arrangement;
    private final Map<Card, Pane> homes = new LinkedHashMap<>();
    private final ObjectProperty<Optional<Card>> enlarged = new SimpleObjectProperty<>(Optional.empty());

    /** {@code arrange} lays the cards out, each in the place that {@link #place} gives it. */
    public CardLayout(Function<CardLayout, Node> arrange) {
        getStyleClass().add("board");
        arrangement = arrange.apply(this);
        getChildren().add(arrangement);
        enlarged.addListener((observed, before, after) -> {
            before.ifPresent(
                    card -> requireNonNull(homes.get(card)).getChildren().add(card));
            after.ifPresent(getChildren()::add);
            arrangement.setVisible(after.isEmpty());
        });
    }

    /** Gives a card its button to enlarge it, and a place to come back to. */
    public Pane place(Card card) {
        Button button = Command.tool("Enlarge or restore this pane", Feather.MAXIMIZE_2, () -> toggle(card));
        enlarged.subscribe((before, after) ->
                button.setGraphic(new FontIcon(after.isPresent() ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2)));
        card.addTools(button);
        Pane home = new StackPane(card);
        homes.put(card, home);
        return home;
    }

    /** Enlarges the card with this index, in the order of placing, or restores it. */
    public void toggle(int index) {
        toggle(List.copyOf(homes.keySet()).get(index));
    }

    private void toggle(Card card) {
        enlarged.set(enlarged.get().equals(Optional.of(card)) ? Optional.empty() : Optional.of(card));
    }

    public ObservableValue<Boolean> hasEnlarged(Card card) {
        return enlarged.isEqualTo(Optional.of(card));
    }

    /** Returns whether a card was enlarged. */
    public boolean restore() {
        boolean was = enlarged.get().isPresent();
        enlarged.set(Optional.empty());
        return was;
    }

    /** Panes with dividers between them, which keep these shares of the room until the user drags them. */
    public static SplitPane split(Orientation orientation, double[] dividers, Node... panes) {
        SplitPane split = new SplitPane(panes);
        split.setOrientation(orientation);
        split.setDividerPositions(dividers);
        return split;
    }
}
