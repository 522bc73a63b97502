package belay.ui.graph;

import belay.diagram.Box;
import belay.diagram.Point;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Sheet;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Shape;

/** A chart that fills its pane. A mark that stands for a datum can be pointed at and clicked; the arrow keys and Enter do the same. */
public final class ChartView extends Pane {
    private static final double PICTURE_SCALE = 3;

    private final IntegerProperty pointed = new SimpleIntegerProperty(Mark.NONE);
    private final IntConsumer choose;
    private final NavigableMap<Integer, List<Shape>> data = new TreeMap<>();
    private Optional<Function<Point, ? extends Sheet>> drawer = Optional.empty();
    private Optional<Supplier<List<Sheet>>> print = Optional.empty();

    /** A small one that is only looked at, and so leaves the keys alone. */
    public static ChartView plot(String name, String... styles) {
        ChartView view = new ChartView(name, id -> {});
        view.getStyleClass().setAll("sheet", "plot");
        view.setFocusTraversable(false);
        return Widgets.styled(view, styles);
    }

    public ChartView(String name, IntConsumer choose) {
        this.choose = choose;
        getStyleClass().addAll("sheet", "chart-view", "keeps-arrows");
        setAccessibleText(name);
        setFocusTraversable(true);
        Observe.changes(this::draw, widthProperty(), heightProperty());
        pointed.addListener((observed, before, after) -> {
            light(before.intValue(), false);
            light(after.intValue(), true);
        });
        setOnKeyPressed(this::onKey);
    }

    /** The id of the datum that was last pointed at. */
    public ReadOnlyIntegerProperty pointedProperty() {
        return pointed;
    }

    /** {@code chart} draws it for a size. */
    public void show(Function<Point, ? extends Sheet> chart) {
        drawer = Optional.of(chart);
        draw();
    }

    /** Offers it for export, as these sheets. */
    public void printAs(Optional<Supplier<List<Sheet>>> sheets) {
        print = sheets;
    }

    /** Nothing unless it is offered for export. */
    public Optional<List<Sheet>> forPrint() {
        return print.map(Supplier::get);
    }

    /** Sheets one above the other in this view's colours, at several times the screen's resolution. */
    public Image picture(List<Sheet> sheets, Color background) {
        Pane page = Widgets.styled(new Pane(), "sheet");
        double top = 0;
        for (Sheet sheet : sheets) {
            Group shapes =
                    new Group(sheet.marks().stream().<Node>map(MarkShapes::of).toList());
            shapes.setTranslateY(top);
            page.getChildren().add(shapes);
            top += sheet.size().y();
        }
        page.setManaged(false);
        getChildren().add(page);
        page.applyCss();
        Image image = DiagramView.snapshot(
                page,
                PICTURE_SCALE,
                new Box(0, 0, PICTURE_SCALE * sheets.get(0).size().x(), PICTURE_SCALE * top),
                background);
        getChildren().remove(page);
        return image;
    }

    public void clear() {
        drawer = Optional.empty();
        draw();
    }

    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.RIGHT || event.getCode() == KeyCode.LEFT) {
            Integer next =
                    event.getCode() == KeyCode.RIGHT ? data.higherKey(pointed.get()) : data.lowerKey(pointed.get());
            pointed.set(next == null ? pointed.get() : next);
            event.consume();
        } else if (event.getCode() == KeyCode.ENTER && data.containsKey(pointed.get())) {
            event.consume();
            choose.accept(pointed.get());
        }
    }

    private void light(int id, boolean on) {
        data.getOrDefault(id, List.of()).forEach(shape -> Widgets.mark(shape, "pointed", on));
    }

    private void draw() {
        data.clear();
        getChildren()
                .setAll(drawer.filter(unused -> getWidth() > 0 && getHeight() > 0).stream()
                        .flatMap(chart -> chart.apply(new Point(getWidth(), getHeight())).marks().stream())
                        .map(this::shape)
                        .toList());
        light(pointed.get(), true);
        // A new size comes during a layout, after the styles were applied.
        applyCss();
    }

    private Shape shape(Mark mark) {
        Shape shape = MarkShapes.of(mark);
        int id = mark instanceof Mark.Dot dot ? dot.id() : mark instanceof Mark.Cell cell ? cell.id() : Mark.NONE;
        if (id != Mark.NONE) {
            shape.setMouseTransparent(false);
            data.computeIfAbsent(id, unused -> new ArrayList<>()).add(shape);
            shape.setId("datum-" + id);
            shape.getStyleClass().add("datum");
            shape.setOnMouseEntered(event -> pointed.set(id));
            shape.setOnMouseClicked(event -> choose.accept(id));
        }
        return shape;
    }
}
