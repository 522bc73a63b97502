package belay.ui.graph;

import belay.diagram.chart.MapChoice;
import belay.diagram.chart.MapOverlay;
import belay.diagram.chart.Projection;
import belay.model.Pomdp;
import belay.model.Valuations;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The belief of a model with variables: as a heat map, with the chance of each value beside it where there is room. */
final class BeliefMap extends BorderPane {
    private static final double SIDE = 176;
    /** The least width that the map keeps for itself. */
    private static final double LEAST_MAP = 260;

    private final MapView map = new MapView();
    private final VariableBars bars = new VariableBars();
    private final FlowPane legend = Widgets.styled(new FlowPane(), "map-legend");
    private final ScrollPane side = Widgets.styled(Widgets.scrolling(new VBox(legend, bars)), "belief-side");
    private final MenuButton menu = Widgets.named(Widgets.menuButton("", List.of()), "belief-form");
    private final BooleanProperty withFormulas = new SimpleBooleanProperty();
    private final MenuItem formulasItem = Widgets.checkItem("List Formulas Too", "", withFormulas);
    private final Projector projector;
    private final Runnable redraw;
    private Optional<Form> chosen = Optional.empty();
    private List<String> variables = List.of();
    private Form form = Form.GRAPH;

    /** How a belief is shown. */
    private enum Form {
        MAP("Map"),
        VARIABLES("By variable"),
        GRAPH("Graph");

        private final String title;

        Form(String title) {
            this.title = title;
        }
    }

    private record Picture(MapOverlay overlay, List<VariableBars.Marginal> marginals, String caption) {}

    /** {@code redraw} is told when the user has chosen something, and when the map of a new model is ready. */
    BeliefMap(Settings settings, Runnable redraw) {
        this.redraw = redraw;
        projector = new Projector(settings, this::refresh);
        setMinSize(0, 0);
        setVisible(false);
        side.setFitToHeight(false);
        menu.setMinWidth(USE_PREF_SIZE);
        menu.setPopupSide(Side.TOP);
        Widgets.show(Widgets.described(menu, "How the belief is shown"), false);
        Observe.changes(this::refresh, withFormulas);
        Observe.changes(this::arrange, widthProperty(), heightProperty());
    }

    /** It is hidden while the model has no variables. */
    Node menu() {
        return menu;
    }

    /** Whether it is known yet how to show this model. If so, this pane is visible unless that is as a graph. */
    boolean prepare(Pomdp model) {
        boolean ready = projector.follow(model);
        if (ready && projector.projection().isEmpty()) {
            setVisible(false);
            Widgets.show(menu, false);
        }
        return ready;
    }

    private void refresh() {
        projector.projection().ifPresent(shown -> {
            List<String> names = shown.valuations().variables().stream()
                    .map(Valuations.Variable::name)
                    .toList();
            chosen = chosen.filter(unused -> names.equals(variables));
            variables = names;
            form = chosen.orElse(MapChoice.suits(shown.model()) ? Form.MAP : Form.GRAPH);
            legend.getChildren().setAll(projector.legend());
            listChoices(shown);
            setVisible(form != Form.GRAPH);
            arrange();
        });
        redraw.run();
    }

    private void listChoices(Projection shown) {
        ObjectProperty<Form> picked = new SimpleObjectProperty<>(form);
        picked.addListener((observed, before, after) -> {
            chosen = Optional.of(after);
            refresh();
        });
        menu.setText(form.title);
        menu.getItems().setAll(Widgets.radioItems(List.of(Form.values()), each -> each.title, picked));
        if (form == Form.MAP) {
            menu.getItems()
                    .addAll(
                            new SeparatorMenuItem(),
                            Widgets.menu("Across", projector.acrossItems()),
                            Widgets.menu("Up", projector.upItems()));
        }
        if (form != Form.GRAPH && shown.valuations().variables().stream().anyMatch(Valuations.Variable::isFormula)) {
            menu.getItems().add(formulasItem);
        }
        Widgets.show(menu, true);
    }

    /** The values get the columns that the map cannot use. A map that shows all there is has none beside it. */
    private void arrange() {
        projector.projection().ifPresent(shown -> {
            double wanted =
                    getHeight() * shown.ground().width() / shown.ground().height();
            boolean more = shown.valuations().variables().stream().anyMatch(listed(shown))
                    || !legend.getChildren().isEmpty();
            int columns = getWidth() - 2 * SIDE >= Math.max(LEAST_MAP, wanted) ? 2 : 1;
            side.setPrefWidth(columns * SIDE);
            Widgets.show(legend, form == Form.MAP && !legend.getChildren().isEmpty());
            Node centre = form == Form.MAP ? map : side;
            Node right = form == Form.MAP && more && getWidth() >= LEAST_MAP + SIDE ? side : null;
            if (getCenter() != centre || getRight() != right) {
                setRight(null);
                setCenter(centre);
                setRight(right);
            }
        });
    }

    /** Beside a map, its own variables are left out. */
    private Predicate<Valuations.Variable> listed(Projection shown) {
        boolean formulas = withFormulas.get();
        Set<String> drawn = form == Form.MAP ? shown.drawnVariables() : Set.of();
        return variable -> variable.varies() && (formulas || !variable.isFormula()) && !drawn.contains(variable.name());
    }

    /** {@code trail} holds the states that the system was really in. */
    void draw(Background background, Supplier<BeliefMoment> moment, List<Integer> trail, Consumer<String> caption) {
        Projection shown = projector.projection().orElseThrow();
        Predicate<Valuations.Variable> listed = listed(shown);
        Supplier<Picture> paint = () -> {
            BeliefMoment now = moment.get();
            return new Picture(
                    shown.overlay(now.belief(), trail, now.forbidden()),
                    VariableBars.Marginal.of(shown.valuations(), now.belief(), listed),
                    now.caption());
        };
        background.run(paint, picture -> {
            map.show(shown.ground(), picture.overlay());
            bars.show(picture.marginals());
            caption.accept(picture.caption());
        });
    }
}
