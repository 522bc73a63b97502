package belay.ui.graph;

import belay.model.OrderedMaps;
import belay.model.Valuations;
import belay.model.Value;
import belay.ui.common.Widgets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** A belief by variable: the chance of each value of each. */
final class VariableBars extends FlowPane {
    private static final int MOST_VARIABLES = 40;
    /** Of a variable with more possible values, the likeliest are listed and the rest summed. */
    private static final int MOST_VALUES = 24;

    private static final double BAR = 64;

    /** The chance of each value of a variable, by the value's name. */
    record Marginal(String variable, Map<String, Double> chances) {
        static List<Marginal> of(
                Valuations valuations, Map<Integer, Double> belief, Predicate<Valuations.Variable> wanted) {
            return valuations.variables().stream()
                    .filter(wanted)
                    .limit(belief.isEmpty() ? 0 : MOST_VARIABLES)
                    .map(variable -> new Marginal(
                            variable.name(), capped(OrderedMaps.mapKeys(variable.marginal(belief), Value::written))))
                    .toList();
        }

        private static Map<String, Double> capped(Map<String, Double> chances) {
            List<String> rare = chances.keySet().stream()
                    .sorted(Comparator.comparing(value -> -chances.getOrDefault(value, 0.0)))
                    .skip(MOST_VALUES)
                    .toList();
            Map<String, Double> kept = new LinkedHashMap<>(chances);
            rare.forEach(value ->
                    kept.merge(rare.size() + " more", Objects.requireNonNull(kept.remove(value)), Double::sum));
            return kept;
        }
    }

    VariableBars() {
        getStyleClass().add("variable-bars");
        setId("by-variable");
    }

    void show(List<Marginal> marginals) {
        getChildren().setAll(marginals.stream().map(VariableBars::block).toList());
    }

    private static Node block(Marginal marginal) {
        GridPane block = Widgets.styled(new GridPane(), "variable");
        Label name = Widgets.label(marginal.variable(), "variable-name");
        if (marginal.chances().size() == 1) {
            block.add(
                    Widgets.row(
                            4,
                            name,
                            Widgets.rigid(
                                    "= "
                                            + marginal.chances()
                                                    .keySet()
                                                    .iterator()
                                                    .next(),
                                    "small")),
                    0,
                    0);
            return block;
        }
        block.add(name, 0, 0, 3, 1);
        marginal.chances().forEach((value, chance) -> {
            Region bar = Widgets.styled(new Region(), "chance-bar");
            bar.setMaxWidth(Math.max(1, BAR * chance));
            StackPane track = Widgets.styled(new StackPane(bar), "chance-track");
            track.setMinWidth(BAR);
            block.addRow(
                    block.getRowCount(),
                    Widgets.label(value, "small", "variable-value"),
                    track,
                    Widgets.rigid(rounded(chance), "small", "muted"));
        });
        return block;
    }

    /** What is only possible never reads as impossible or as certain. */
    private static String rounded(double chance) {
        return chance < 0.005 ? "<0.01" : chance >= 0.995 ? ">0.99" : String.format(Locale.ROOT, "%.2f", chance);
    }
}
