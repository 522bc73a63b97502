package belay.ui.sweep;

import belay.analysis.sweep.Dimension;
import belay.model.Pomdp;
import belay.model.Value;
import belay.model.expression.Names;
import belay.model.parameter.Constants;
import belay.pctl.Formula;
import belay.ui.common.Dialogs;
import belay.ui.common.Field;
import belay.ui.common.Widgets;
import belay.ui.edit.SliderRange;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.apache.commons.numbers.fraction.BigFraction;

/** Chooses one thing to vary, and its range. */
final class AxisChooser extends HBox {
    private static final String NOTHING = "nothing else";

    final ObjectProperty<Optional<Dimension>> chosen = new SimpleObjectProperty<>(Optional.empty());
    private final MenuButton menu = new MenuButton(NOTHING);
    private final Field range;

    /** Something that can be varied, and the range that is offered for it. */
    record Offer(Dimension.Kind kind, String name, String range) {}

    AxisChooser(String title, List<Offer> offers, boolean optional, Dialogs dialogs) {
        super(6);
        setAlignment(Pos.CENTER_LEFT);
        Consumer<String> accept =
                text -> chosen.set(chosen.get().map(old -> Dimension.parse(old.kind(), old.name(), text)));
        range = new Field(title + " range", "", dialogs, accept).prompt("from:step:to");
        range.setTooltip(new Tooltip("A range, like 0.6:0.05:0.95, or a list, like 0.6, 0.9, 0.99"));
        range.setPrefColumnCount(9);
        range.disableProperty().bind(chosen.isEqualTo(Optional.empty()));
        menu.setMnemonicParsing(false);
        menu.setId(title.toLowerCase(Locale.ROOT) + "-what");
        if (optional) {
            menu.getItems().add(Widgets.item(NOTHING, () -> {
                menu.setText(NOTHING);
                range.show("");
                chosen.set(Optional.empty());
            }));
        }
        offers.forEach(offer -> menu.getItems().add(Widgets.item(offer.name(), () -> take(offer))));
        getChildren().addAll(Widgets.rigid(title, "muted"), menu, range);
        if (!optional) {
            take(offers.get(0));
        }
    }

    private void take(Offer offer) {
        menu.setText(offer.name());
        range.show(offer.range());
        chosen.set(Optional.of(Dimension.parse(offer.kind(), offer.name(), offer.range())));
    }

    /** The model's numeric constants, then the horizon and the bound if the formula has them. */
    static List<Offer> offersFor(Formula formula, Pomdp model) {
        Set<String> inProbabilities = Constants.inProbabilities(model);
        Set<String> used = model.source()
                .map(source -> (Set<String>) new HashSet<>(source.free()))
                .orElseGet(() -> Constants.inUse(model));
        used.addAll(Names.bare(formula.text()));
        List<Offer> offers = new ArrayList<>();
        model.constants().forEach((name, value) -> {
            if (value instanceof Value.Numeric && used.contains(name)) {
                String range = SliderRange.of(model, name, inProbabilities).coarsely();
                offers.add(new Offer(Dimension.Kind.CONSTANT, name, range));
            }
        });
        formula.operators().stream().findFirst().ifPresent(first -> {
            int horizon = first.isUnbounded() ? 5 : Math.max(4, first.horizon());
            int stride = Math.max(1, horizon / 10);
            String steps = stride + ":" + stride + ":" + Math.min(Dimension.MOST_POINTS, 2 * horizon);
            offers.add(new Offer(Dimension.Kind.HORIZON, "horizon", steps));
            if (first.bound().isPresent() && formula.hasRequirements()) {
                BigFraction threshold = first.bound().get().threshold();
                SliderRange range =
                        SliderRange.around(threshold, false, first.reward().isEmpty());
                offers.add(new Offer(Dimension.Kind.BOUND, "bound", range.coarsely()));
            }
        });
        return offers;
    }
}
