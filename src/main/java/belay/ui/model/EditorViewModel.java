package belay.ui.model;

import belay.diagram.Box;
import belay.diagram.Drawing;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.diagram.Point;
import belay.diagram.Sketch;
import belay.diagram.Vertex;
import belay.io.FileException;
import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.io.text.Numbers;
import belay.model.Amount;
import belay.model.BriefNames;
import belay.model.Pomdp;
import belay.model.Position;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Settings;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import belay.ui.edit.StateEdits;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The selection, the drawing, and the edits that act on the selection. */
final class EditorViewModel {
    /** The side of a square of the grid. */
    static final double GRID = 20;

    private static final int NEIGHBOURS = 12;

    /** More new states than this at once were not drawn by hand. */
    private static final int SUDDEN_GROWTH = 40;

    private static final Point PASTE_OFFSET = new Point(2 * GRID, 4 * GRID);

    private final Document document;
    private final Settings settings;
    private final Background painter = new Background();
    private final Background arranger = new Background();
    private final ObjectProperty<ModelSelection> picked = new SimpleObjectProperty<>(ModelSelection.NOTHING);
    private final ObjectProperty<Optional<String>> action = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty snap = new SimpleBooleanProperty(true);
    private final ReadOnlyObjectWrapper<Picture> picture =
            new ReadOnlyObjectWrapper<>(new Picture(Pomdp.BLANK, Drawing.EMPTY, true, 0, 1));
    private final ConstantEdits constants;
    private final BooleanProperty graphShown = new SimpleBooleanProperty(true);
    private int centre;
    private boolean laidOut;
    private List<String> abbreviated = List.of();
    private BriefNames briefNames = BriefNames.of(0, abbreviated::get);

    /**
     * A drawing of a model.
     *
     * @param whole false if the model is too large, and this is the neighbourhood of one state
     * @param opening which of the document's openings it belongs to
     * @param spread by how much the positions are magnified, so that a tightly drawn model has room for its labels
     */
    record Picture(Pomdp model, Drawing drawing, boolean whole, int opening, double spread) {}

    EditorViewModel(Document document, WindowContext context) {
        constants = new ConstantEdits(document, context.dialogs());
        this.document = document;
        settings = context.settings();
        Observe.changes(
                () -> {
                    picked.set(picked.get().within(model().states().size()));
                    action.set(action.get().filter(model().actions()::contains));
                    arranger.cancel();
                },
                document.currentProperty());
        Observe.changes(
                () -> {
                    centre = 0;
                    picked.set(ModelSelection.NOTHING);
                    action.set(Optional.empty());
                },
                document.openingsProperty());
        Observe.changes(
                () -> picked.get().onlyState().ifPresent(state -> {
                    centre = state;
                    if (!picture.get().whole()) {
                        paint();
                    }
                }),
                picked);
        Observe.now(
                this::paint,
                document.currentProperty(),
                document.openingsProperty(),
                graphShown,
                action,
                settings.fractionsProperty());
    }

    private void paint() {
        if (!graphShown.get()) {
            painter.cancel();
            return;
        }
        Pomdp model = model();
        Optional<String> only = action.get();
        Numbers numbers = settings.numbers();
        int around = Math.min(centre, model.states().size() - 1);
        int opening = document.openingsProperty().get();
        // A graph that was drawn whole stays so while it grows under the user's hand.
        boolean wasWhole = picture.get().whole()
                && model.map().isEmpty()
                && model.states().size() <= picture.get().model().states().size() + SUDDEN_GROWTH
                && picture.get().opening() == opening
                && !document.isFresh();
        OptionalDouble keptSpread =
                wasWhole && !laidOut ? OptionalDouble.of(picture.get().spread()) : OptionalDouble.empty();
        painter.run(
                () -> {
                    ModelGraph graph = new ModelGraph(model);
                    if (!wasWhole && !graph.isDrawable()) {
                        Sketch star = new ModelSketch(graph, graph.neighbourhood(around, NEIGHBOURS), numbers::typed)
                                .star(only);
                        return new Picture(model, star.drawRoomily(), false, opening, 1);
                    }
                    ModelSketch sketch = new ModelSketch(
                            graph, IntStream.range(0, graph.size()).boxed().toList(), numbers::typed);
                    Map<Integer, Point> places = sketch.places();
                    double spread = keptSpread.orElseGet(
                            () -> sketch.detailed(places, Optional.empty()).roomNeeded());
                    return new Picture(
                            model,
                            sketch.detailed(places, only)
                                    .stretched(spread, spread)
                                    .draw(),
                            true,
                            opening,
                            spread);
                },
                drawn -> {
                    laidOut = false;
                    picture.set(drawn);
                });
    }

    Pomdp model() {
        return document.model();
    }

    String written(Amount amount) {
        return amount.written(numbers()::typed);
    }

    Numbers numbers() {
        return settings.numbers();
    }

    /** If the change names a constant that there is not, the user is offered to make it. */
    void edit(String name, UnaryOperator<Pomdp> change) {
        constants.editOrOffer(name, change);
    }

    ConstantEdits constants() {
        return constants;
    }

    /** While it is false, no picture is made. */
    BooleanProperty graphShownProperty() {
        return graphShown;
    }

    Point snapped(Point point) {
        return snap.get() ? new Point(Math.rint(point.x() / GRID), Math.rint(point.y() / GRID)).times(GRID) : point;
    }

    /** Adds a state and selects it. */
    int addState(Point place) {
        edit(
                "Add a state",
                model -> StateEdits.add(
                        model, snapped(place).times(1 / picture.get().spread())));
        int state = model().states().size() - 1;
        picked.set(ModelSelection.state(state));
        return state;
    }

    /** Gives each selected state a new place. */
    void move(String name, UnaryOperator<Point> change) {
        Map<Integer, Point> places = places();
        places.replaceAll((state, place) -> change.apply(place));
        place(name, places);
    }

    private void place(String name, Map<Integer, Point> places) {
        places.replaceAll((state, place) -> place.times(1 / picture.get().spread()));
        edit(name, model -> StateEdits.place(model, places));
    }

    /** Where the selected states are drawn. */
    private Map<Integer, Point> places() {
        Map<Integer, Point> places = new HashMap<>();
        for (int state : picture.get().whole() ? picked.get().states() : Set.<Integer>of()) {
            Optional.ofNullable(model().states().get(state).position())
                    .map(at -> new Point(at.x(), at.y()).times(picture.get().spread()))
                    .or(() -> picture.get().drawing().vertex(state).map(Vertex::centre))
                    .ifPresent(place -> places.put(state, place));
        }
        return places;
    }

    /** Puts the selected states on one line, evenly spaced and in the order that they had along it. */
    void align(boolean inARow) {
        Map<Integer, Point> places = places();
        Box box = Box.enclosing(places.values());
        Point along = inARow ? new Point(1, 0) : new Point(0, 1);
        List<Integer> order = places.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().dot(along)))
                .map(Map.Entry::getKey)
                .toList();
        double gap = Math.max(6 * GRID, (inARow ? box.width() : box.height()) / Math.max(1, order.size() - 1));
        for (int index = 0; index < order.size(); index++) {
            places.put(
                    order.get(index),
                    snapped(box.centre()).plus(along.times(gap * (index - (order.size() - 1) / 2.0))));
        }
        place("Align", places);
    }

    void delete() {
        ModelSelection gone = picked.get();
        picked.set(ModelSelection.NOTHING);
        edit(
                "Delete",
                model -> gone.edge()
                        .map(edge -> StateEdits.removeEdge(model, edge))
                        .orElseGet(() -> StateEdits.remove(model, gone.states())));
    }

    void selectAll() {
        picked.set(ModelSelection.states(
                IntStream.range(0, model().states().size()).boxed().toList()));
    }

    /** The selected states in the model format, so that they paste into another window or a text editor. */
    Optional<String> copy() {
        return Optional.of(picked.get().states())
                .filter(states -> !states.isEmpty())
                .map(states -> ModelJson.write(StateEdits.excerpt(model(), states)));
    }

    /**
     * Adds copied states and selects them.
     *
     * @throws FileException if the text is not in the model format
     */
    void paste(String text) {
        Pomdp excerpt = ModelJson.read(TextFile.of("The clipboard", text)).model();
        int before = model().states().size();
        Set<Position> taken = model().states().stream()
                .flatMap(state -> Stream.ofNullable(state.position()))
                .collect(Collectors.toSet());
        Point offset = Stream.iterate(Point.ORIGIN, PASTE_OFFSET::plus)
                .filter(shift -> excerpt.states().stream()
                        .flatMap(state -> Stream.ofNullable(state.position()))
                        .noneMatch(at -> taken.contains(new Position(at.x() + shift.x(), at.y() + shift.y()))))
                .findFirst()
                .orElseThrow();
        edit("Paste", model -> StateEdits.paste(model, excerpt, offset));
        picked.set(ModelSelection.states(
                IntStream.range(before, model().states().size()).boxed().toList()));
    }

    /** Lays the model out in the background, unless it is edited meanwhile. */
    void layOut(UnaryOperator<Pomdp> layout, Runnable then) {
        Pomdp model = model();
        arranger.run(() -> layout.apply(model), arranged -> {
            laidOut = !arranged.equals(model);
            edit("Lay out", unused -> arranged);
            then.run();
        });
    }

    Background arranger() {
        return arranger;
    }

    ObjectProperty<ModelSelection> pickedProperty() {
        return picked;
    }

    /** The one action that the graph shows, if not all. */
    ObjectProperty<Optional<String>> actionProperty() {
        return action;
    }

    BooleanProperty snapProperty() {
        return snap;
    }

    ReadOnlyObjectProperty<Picture> pictureProperty() {
        return picture.getReadOnlyProperty();
    }

    BriefNames briefNames() {
        List<String> observations = model().observations();
        if (!observations.equals(abbreviated)) {
            abbreviated = observations;
            briefNames = BriefNames.of(observations.size(), observations::get);
        }
        return briefNames;
    }
}
