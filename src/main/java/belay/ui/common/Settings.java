package belay.ui.common;

import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.model.Alphabet;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** How the user likes to see things. None of it changes a result. */
public final class Settings {
    /** The scale that grows with the window. */
    public static final int AUTOMATIC = 0;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<Integer> scalePercent = new SimpleObjectProperty<>(AUTOMATIC);
    private final BooleanProperty fractions = new SimpleBooleanProperty();
    private final BooleanProperty symbolNames = new SimpleBooleanProperty();
    private final BooleanProperty foldRows = new SimpleBooleanProperty(true);

    public BooleanProperty darkProperty() {
        return dark;
    }

    public ObjectProperty<Integer> scalePercentProperty() {
        return scalePercent;
    }

    public BooleanProperty fractionsProperty() {
        return fractions;
    }

    public BooleanProperty symbolNamesProperty() {
        return symbolNames;
    }

    public BooleanProperty foldRowsProperty() {
        return foldRows;
    }

    public Numbers numbers() {
        return fractions.get() ? Numbers.FRACTIONS : Numbers.DECIMALS;
    }

    public Notation notation(Alphabet alphabet) {
        return new Notation(alphabet, symbolNames.get(), numbers());
    }
}
