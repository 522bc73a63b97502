package belay.ui.common;

import belay.diagram.chart.MapChoice;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Numbers;
import belay.pctl.Formula;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** How the user likes to see things. None of it changes a result. */
public final class Settings {
    /** The scale that grows with the window. */
    public static final int AUTOMATIC = 0;

    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObjectProperty<Integer> scalePercent = new SimpleObjectProperty<>(AUTOMATIC);
    private final BooleanProperty fractions = new SimpleBooleanProperty();
    private final BooleanProperty symbolNames = new SimpleBooleanProperty();
    private final BooleanProperty namesOutsideLearn = new SimpleBooleanProperty(true);
    private final BooleanProperty foldRows = new SimpleBooleanProperty(true);
    private final ObjectProperty<MapChoice> mapChoice = new SimpleObjectProperty<>(MapChoice.GUESSED);

    public ObjectProperty<MapChoice> mapChoiceProperty() {
        return mapChoice;
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    public ObjectProperty<Integer> scalePercentProperty() {
        return scalePercent;
    }

    public BooleanProperty fractionsProperty() {
        return fractions;
    }

    public BooleanProperty namesOutsideLearnProperty() {
        return namesOutsideLearn;
    }

    /** Whether symbols go by name on the page in front. Learn keeps a choice of its own. */
    public BooleanProperty namesOn(ObservableValue<Page> page) {
        BooleanProperty names = new SimpleBooleanProperty();
        Supplier<BooleanProperty> current = () -> page.getValue() == Page.LEARN ? symbolNames : namesOutsideLearn;
        Observe.now(() -> names.set(current.get().get()), page, symbolNames, namesOutsideLearn);
        Observe.changes(() -> current.get().set(names.get()), names);
        return names;
    }

    /** For the Learn view, whose table needs short strings. */
    public BooleanProperty symbolNamesProperty() {
        return symbolNames;
    }

    public BooleanProperty foldRowsProperty() {
        return foldRows;
    }

    public Numbers numbers() {
        return fractions.get() ? Numbers.FRACTIONS : Numbers.DECIMALS;
    }

    public Notation notationOutsideLearn(Formula formula) {
        return new Notation(formula.dynamics().alphabet().brief(), namesOutsideLearn.get(), numbers());
    }

    /** For one bound, outside the Learn view. */
    public Narrator narrator(Formula bound) {
        return new Narrator(bound.requirement(), notationOutsideLearn(bound));
    }

    /** For the Learn view. */
    public Notation notation(Formula formula) {
        return new Notation(formula.dynamics().alphabet().brief(), symbolNames.get(), numbers());
    }
}
