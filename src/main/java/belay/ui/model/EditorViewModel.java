package belay.ui.model;

import static java.util.Objects.requireNonNull;

import belay.diagram.Box;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.diagram.Point;
import belay.diagram.Sketch;
import belay.diagram.Vertex;
import belay.io.FileException;
import belay.io.TextFile;
import belay.io.json.ModelJson;
import belay.io.prism.Extent;
import belay.io.text.Numbers;
import belay.model.Amount;
import belay.model.BriefNames;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import belay.ui.edit.StateEdits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The selection, the drawing, and the edits that act on the selection. */
final class EditorViewModel {
    /** The side of a square of the grid. */
    static final double GRID = 20;

    private static final int NEIGHBOURS = 12;

    /** More new states than this at once were not drawn by hand. */
    private static final int SUDDEN_GROWTH = 40;

    private static final Point BESIDE_TEXT = new Point(360, 500);
    private static final Point PASTE_OFFSET = new Point(2 * GRID, 4 * GRID);

    final Document document;
    final WindowContext context;
    private final Background painter = new Background();
    final Background arranger = new Background();
    final ObjectProperty<ModelSelection> selection = new SimpleObjectProperty<>(ModelSelection.NOTHING);
    /** The one action that the graph shows, if not all. */
    final ObjectProperty<Optional<String>> action = new SimpleObjectProperty<>(Optional.empty());

    /** The number of the command that the caret is in. It counts only while nothing else is selected. */
    final ObjectProperty<OptionalInt> command = new SimpleObjectProperty<>(OptionalInt.empty());
    /** Whether the source is a text, so that the graph can be arranged but not edited. */
    final BooleanBinding fromText;
    /** Set by the view. */
    Consumer<Extent> showInText = place -> {};

    final BooleanProperty snap = new SimpleBooleanProperty(true);
    private final ReadOnlyObjectWrapper<Picture> picture =
            new ReadOnlyObjectWrapper<>(new Picture(Pomdp.BLANK, Drawing.EMPTY, true, 0, 1));
    final ConstantEdits constants;
    /** While it is false, no picture is made. */
    final BooleanProperty graphShown = new SimpleBooleanProperty(true);

    final BooleanProperty besideText = new SimpleBooleanProperty();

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
     * @param fitted whether the states were moved to fit the pane beside the text
     */
    record Picture(Pomdp model, Drawing drawing, boolean whole, int opening, double spread, boolean fitted) {
        Picture(Pomdp model, Drawing drawing, boolean whole, int opening, double spread) {
            this(model, drawing, whole, opening, spread, false);
        }

        /** Whether the states stand at their own positions, so that they can be dragged. */
        boolean isMovable() {
            return whole && !fitted;
        }
    }

    EditorViewModel(Document document, WindowContext context) {
        constants = new ConstantEdits(document, context.dialogs());
        this.document = document;
        this.context = context;
        fromText = Bindings.createBooleanBinding(() -> document.text().isPresent(), document.textProperty());
        document.currentProperty().subscribe((before, after) -> {
            selection.set(picked().within(stateCount()));
            action.set(action.get().filter(model().actions()::contains));
            arranger.cancel();
        });
        document.openingsProperty().subscribe((before, after) -> {
            centre = 0;
            command.set(OptionalInt.empty());
            selection.set(ModelSelection.NOTHING);
            action.set(Optional.empty());
        });
        selection.subscribe((before, after) -> after.onlyState().ifPresent(state -> {
            centre = state;
            if (!picture().whole()) {
                paint();
            }
        }));
        selection.subscribe((before, after) ->
                command.set(after.equals(ModelSelection.NOTHING) ? command.get() : OptionalInt.empty()));
        command.subscribe((before, after) -> after.ifPresent(unused -> showCommand()));
        follow(this::paint, document.openingsProperty(), graphShown, besideText, action);
    }

    /** Runs an update now, and whenever the model, the way of writing numbers or one of these values changes. */
    void follow(Runnable update, ObservableValue<?>... values) {
        Observe.changes(update, document.currentProperty(), context.settings().fractionsProperty());
        Observe.now(update, values);
    }

    private void showCommand() {
        pick(ModelSelection.NOTHING);
        List<Integer> states = enabledStates();
        if (!picture().whole() && !states.isEmpty() && !states.contains(centre)) {
            centre = states.get(0);
            paint();
        }
    }

    /** Those of the {@link #command}, in their order. */
    List<Integer> enabledStates() {
        return document.buildProperty()
                .get()
                .filter(unused -> command.get().isPresent())
                .map(build -> build.use().statesOf(command.get().getAsInt()))
                .orElse(List.of());
    }

    /** The numbers of the commands that make the selected edge, or that are enabled in a selected state. */
    List<Integer> pickedCommands() {
        Optional<Link.Ends> edge = picked().edge();
        Set<Integer> states = edge.map(ends -> Set.of(ends.from())).orElse(picked().states());
        return document.buildProperty().get().stream()
                .flatMap(build -> states.stream().flatMap(state -> build.use().stepsFrom(state).stream()))
                .filter(step ->
                        edge.isEmpty() || step.targets().contains(edge.get().to()))
                .flatMap(step -> step.commands().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private void paint() {
        if (!graphShown.get()) {
            painter.cancel();
            return;
        }
        Pomdp model = model();
        Optional<String> only = action.get();
        Numbers numbers = numbers();
        int around = Math.min(centre, model.states().size() - 1);
        int opening = document.openingsProperty().get();
        // A graph that was drawn whole stays so while it grows under the user's hand.
        boolean wasWhole = picture().whole()
                && model.map().isEmpty()
                && !fromText.get()
                && model.states().size() <= picture().model().states().size() + SUDDEN_GROWTH
                && picture().opening() == opening
                && !document.isFresh();
        OptionalDouble keptSpread =
                wasWhole && !laidOut ? OptionalDouble.of(picture().spread()) : OptionalDouble.empty();
        boolean fitted = besideText.get();
        Supplier<Picture> draw = () -> {
            ModelGraph graph = new ModelGraph(model);
            if (!wasWhole && !graph.isDrawable()) {
                ModelSketch near = new ModelSketch(graph, graph.neighbourhood(around, NEIGHBOURS), numbers::typed);
                return new Picture(model, near.star(only).drawRoomily(), false, opening, 1);
            }
            ModelSketch sketch = new ModelSketch(graph, graph.states(), numbers::typed);
            if (fitted) {
                return new Picture(model, sketch.upright(only, BESIDE_TEXT), true, opening, 1, true);
            }
            Map<Integer, Point> places = sketch.places();
            double spread = keptSpread.orElseGet(
                    () -> sketch.detailed(places, Optional.empty()).roomNeeded());
            Sketch stretched = sketch.detailed(places, only).stretched(spread, spread);
            return new Picture(model, stretched.draw(), true, opening, spread);
        };
        painter.run(draw, drawn -> {
            laidOut = false;
            picture.set(drawn);
        });
    }

    int stateCount() {
        return model().states().size();
    }

    List<String> shownActions() {
        return action.get().map(List::of).orElse(model().actions());
    }

    ModelSelection picked() {
        return selection.get();
    }

    void pick(ModelSelection picked) {
        selection.set(picked);
    }

    Picture picture() {
        return picture.getValue();
    }

    Pomdp model() {
        return document.model();
    }

    /** Empty for none. */
    String written(@Nullable Amount amount) {
        return amount == null ? "" : amount.written(numbers()::typed);
    }

    Numbers numbers() {
        return context.settings().numbers();
    }

    /** If the change names a constant that there is not, the user is offered to make it. */
    void edit(String name, UnaryOperator<Pomdp> change) {
        constants.editOrOffer(name, change);
    }

    Point snapped(Point point) {
        return snap.get() ? new Point(Math.rint(point.x() / GRID), Math.rint(point.y() / GRID)).times(GRID) : point;
    }

    /** Adds a state and selects it. */
    int addState(Point place) {
        Point unspread = snapped(place).times(1 / picture().spread());
        edit("Add a state", model -> StateEdits.add(model, unspread));
        int state = stateCount() - 1;
        selection.set(ModelSelection.state(state));
        return state;
    }

    /** Gives each selected state a new place. */
    void move(String name, UnaryOperator<Point> change) {
        Map<Integer, Point> places = places();
        places.replaceAll((state, place) -> change.apply(place));
        place(name, places);
    }

    private void place(String name, Map<Integer, Point> places) {
        places.replaceAll((state, place) -> place.times(1 / picture().spread()));
        edit(name, model -> StateEdits.place(model, places));
    }

    /** Where the selected states are drawn. */
    private Map<Integer, Point> places() {
        Map<Integer, Point> places = new HashMap<>();
        for (int state : picture().isMovable() ? selection.get().states() : Set.<Integer>of()) {
            Optional.ofNullable(model().states().get(state).position())
                    .map(at -> Point.of(at).times(picture().spread()))
                    .or(() -> picture().drawing().vertex(state).map(Vertex::centre))
                    .ifPresent(place -> places.put(state, place));
        }
        return places;
    }

    /** Puts the selected states on one line, evenly spaced and in the order that they had along it. */
    void align(boolean inARow) {
        Map<Integer, Point> places = places();
        Box box = Box.enclosing(places.values());
        Point along = inARow ? new Point(1, 0) : new Point(0, 1);
        List<Integer> order = new ArrayList<>(places.keySet());
        order.sort(Comparator.comparingDouble(
                state -> requireNonNull(places.get(state)).dot(along)));
        double gap = Math.max(6 * GRID, (inARow ? box.width() : box.height()) / Math.max(1, order.size() - 1));
        for (int index = 0; index < order.size(); index++) {
            double shift = gap * (index - (order.size() - 1) / 2.0);
            places.put(order.get(index), snapped(box.centre()).plus(along.times(shift)));
        }
        place("Align", places);
    }

    void delete() {
        ModelSelection gone = selection.get();
        selection.set(ModelSelection.NOTHING);
        edit("Delete", gone::removedFrom);
    }

    void selectAll() {
        selectFrom(0);
    }

    private void selectFrom(int first) {
        pick(ModelSelection.states(IntStream.range(first, stateCount()).boxed().toList()));
    }

    /** The selected states in the model format, so that they paste into another window or a text editor. */
    Optional<String> copy() {
        return Optional.of(selection.get().states())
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
        int before = stateCount();
        Set<Point> taken = Set.copyOf(ModelGraph.positions(model()));
        List<Point> copied = ModelGraph.positions(excerpt);
        Point offset = Stream.iterate(Point.ORIGIN, PASTE_OFFSET::plus)
                .filter(shift -> copied.stream().map(shift::plus).noneMatch(taken::contains))
                .findFirst()
                .orElseThrow();
        edit("Paste", model -> StateEdits.paste(model, excerpt, offset));
        selectFrom(before);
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

    /** Goes to the first of the {@link #pickedCommands} in the text. */
    void showCommands() {
        document.buildProperty()
                .get()
                .ifPresent(build -> pickedCommands().stream()
                        .findFirst()
                        .map(build.commands()::get)
                        .ifPresent(showInText));
    }
}
