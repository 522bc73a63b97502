package belay.ui.graph;

import belay.analysis.ReachAvoid;
import belay.automaton.Dfa;
import belay.automaton.Word;
import belay.diagram.AutomatonSketch;
import belay.diagram.Box;
import belay.diagram.Drawing;
import belay.diagram.Lettering;
import belay.diagram.Link;
import belay.diagram.PlacedEdge;
import belay.diagram.PlacedState;
import belay.diagram.Point;
import belay.diagram.Vertex;
import belay.io.figure.Figure;
import belay.io.text.Prose;
import belay.model.Chance;
import belay.ui.common.Command;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.transform.Scale;
import javafx.util.Duration;
import org.apache.commons.numbers.fraction.BigFraction;
import org.kordamp.ikonli.feather.Feather;

/** A drawing on the screen. Shapes live on from one drawing to the next, and marks on them are CSS pseudo-classes. */
public final class DiagramView extends StackPane {
    /** The value of {@link #pointedProperty} while the mouse is over no state. */
    public static final int NONE = -1;

    private static final double NAME_ZOOM = 0.9;
    private static final double LONGEST_PICTURE = 4000;

    private final Viewport viewport = new Viewport();
    private final Group edgeLayer = new Group();
    private final Group labelLayer = new Group();
    private final Group stateLayer = new Group();
    private final Map<Integer, StateShape> states = new HashMap<>();
    private final Map<Link.Ends, EdgeShape> edges = new HashMap<>();
    private final IntegerProperty pointed = new SimpleIntegerProperty(NONE);
    private final Label omitted = Widgets.label("", "omitted", "muted", "small");
    private final Map<Integer, String> shares = new HashMap<>();
    private Drawing drawing = Drawing.EMPTY;
    private Consumer<Link.Ends> onEdgeClicked = edge -> {};
    private IntConsumer onStateClicked = state -> {};
    private boolean navigable;
    private Box room = Drawing.EMPTY.bounds();
    private double roomForNames = 1;

    public DiagramView(String name) {
        getStyleClass().add("diagram");
        setAccessibleText(name);
        setMinSize(0, 0);
        viewport.plane().getChildren().addAll(edgeLayer, labelLayer, stateLayer);
        omitted.setVisible(false);
        setAlignment(omitted, Pos.BOTTOM_LEFT);
        Button out = Command.tool("Zoom out", Feather.MINUS, viewport::zoomOut);
        Button fit = Command.tool("Fit to the pane", Feather.MAXIMIZE, () -> viewport.fit(true));
        Button in = Command.tool("Zoom in", Feather.PLUS, viewport::zoomIn);
        HBox zoom = Widgets.styled(Widgets.row(0, out, fit, in), "zoom-tools");
        zoom.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        zoom.visibleProperty().bind(hoverProperty());
        setAlignment(zoom, Pos.BOTTOM_RIGHT);
        getChildren().addAll(viewport, omitted, zoom);
        Observe.changes(this::magnifyNames, viewport.zoomProperty());
        // The property changes during a layout pass, in which no text may be set.
        Observe.changes(() -> Platform.runLater(this::updateNotice), viewport.cutProperty());
    }

    /** The size that a drawing can take. */
    public Point room() {
        return Viewport.roomIn(this);
    }

    public Viewport viewport() {
        return viewport;
    }

    public Drawing drawing() {
        return drawing;
    }

    /** The id of the state under the mouse. */
    public ReadOnlyIntegerProperty pointedProperty() {
        return pointed;
    }

    public void show(Drawing next) {
        show(next, next.bounds());
    }

    /** The view takes in {@code reserved} as well, so that it can stay still through a series of drawings. */
    public void show(Drawing next, Box reserved) {
        if (next.equals(drawing) && reserved.equals(room)) {
            return;
        }
        room = reserved;
        drawing = next;
        states.keySet().retainAll(next.vertices().stream().map(Vertex::id).collect(Collectors.toSet()));
        edges.keySet().retainAll(next.edges().stream().map(PlacedEdge::ends).collect(Collectors.toSet()));
        for (PlacedState state : next.states()) {
            StateShape shape = states.computeIfAbsent(state.vertex().id(), this::newState);
            shape.show(state);
            setTooltip(shape, state.isUnplaced(), () -> next.inWords(state.vertex()));
        }
        for (PlacedEdge edge : next.edges()) {
            EdgeShape shape = edges.computeIfAbsent(edge.ends(), this::newEdge);
            shape.show(edge);
            setTooltip(shape, edge.isUnplaced(), () -> next.inWords(edge.link()));
        }
        fill(stateLayer, states.values());
        fill(edgeLayer, edges.values());
        fill(labelLayer, edges.values().stream().map(EdgeShape::label).toList());
        updateNotice();
        fitNames(next.vertices().stream().mapToDouble(Vertex::roomForName).min().orElse(1));
    }

    private static void setTooltip(Node shape, boolean unplaced, Supplier<String> words) {
        if (shape.getProperties().remove(Tooltip.class) instanceof Tooltip old) {
            Tooltip.uninstall(shape, old);
        }
        if (unplaced) {
            Tooltip tooltip = new Tooltip(words.get());
            tooltip.setShowDelay(Duration.ZERO);
            shape.getProperties().put(Tooltip.class, tooltip);
            Tooltip.install(shape, tooltip);
        }
    }

    /** Says what is not in sight, and how to see it. */
    private void updateNotice() {
        int unplaced = drawing.unplaced().size();
        List<String> parts = new ArrayList<>();
        if (drawing.omitted() > 0) {
            int all = states.size() + drawing.omitted();
            parts.add(String.format(Locale.ROOT, "%,d of %,d states shown", states.size(), all)
                    + (navigable ? ". Click one to go there" : ""));
        }
        if (viewport.cutProperty().getValue()) {
            parts.add("Drag to see the rest");
        }
        if (unplaced > 0) {
            parts.add("No room for " + Prose.count(unplaced, "label") + ": point to read");
        }
        omitted.setText(String.join(". ", parts));
        omitted.setVisible(!omitted.getText().isEmpty());
    }

    private void fitNames(double most) {
        roomForNames = most;
        viewport.setSubject(room.union(drawing.bounds()), Lettering.LEAST_ZOOM / most);
        magnifyNames();
    }

    /** As the drawing shrinks, names keep their size for as long as they fit their rings. */
    private void magnifyNames() {
        double factor = Math.max(1, Math.min(roomForNames, NAME_ZOOM / viewport.zoom()));
        states.values().forEach(shape -> shape.magnifyName(factor));
    }

    private static void fill(Group layer, Collection<? extends Node> wanted) {
        layer.getChildren().retainAll(new HashSet<>(wanted));
        layer.getChildren()
                .addAll(wanted.stream().filter(node -> node.getParent() == null).toList());
    }

    private StateShape newState(int id) {
        StateShape shape = new StateShape();
        shape.setId("state-" + id);
        shape.setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                onStateClicked.accept(id);
            }
        });
        shape.hoverProperty().addListener((observed, before, inside) -> pointed.set(inside ? id : NONE));
        return shape;
    }

    private EdgeShape newEdge(Link.Ends ends) {
        EdgeShape shape = new EdgeShape();
        shape.setOnMouseClicked(event -> onEdgeClicked.accept(ends));
        shape.label().setOnMouseClicked(shape.getOnMouseClicked());
        shape.setId("edge-" + ends.from() + "-" + ends.to());
        shape.label().setId("label-" + ends.from() + "-" + ends.to());
        return shape;
    }

    public void markStates(String mark, IntPredicate marked) {
        states.forEach((id, shape) -> Widgets.mark(shape, mark, marked.test(id)));
        if (mark.equals("traced")) {
            states.keySet().stream().filter(marked::test).findFirst().ifPresent(this::focusOn);
        }
    }

    private void focusOn(int state) {
        drawing.vertex(state).map(Vertex::centre).ifPresent(viewport::setFocus);
    }

    public void mark(ReachAvoid reachAvoid) {
        markStates("bad", reachAvoid.hazards()::contains);
        markStates("goal", reachAvoid.goals()::contains);
    }

    public void markEdges(String mark, Predicate<Link.Ends> marked) {
        edges.forEach((ends, shape) -> shape.mark(mark, marked.test(ends)));
    }

    /** Lights the edges that a word takes through the automaton that is drawn, and the state where it ends. */
    public void trace(Dfa dfa, Optional<Word> word) {
        List<Link.Ends> path =
                word.map(taken -> AutomatonSketch.edgesOf(dfa, taken)).orElse(List.of());
        markEdges("traced", path::contains);
        int end = word.map(dfa::stateAfter).orElse(NONE);
        markStates("traced", state -> state == end);
    }

    /** Fills each state as high as its probability, which it writes there too. */
    public void showBelief(List<Chance> belief, Function<BigFraction, String> numbers) {
        states.values().forEach(shape -> shape.fill(0, ""));
        shares.clear();
        // The probability takes the room that a name could grow into.
        fitNames(1);
        belief.stream().max(Comparator.comparing(Chance::probability)).ifPresent(most -> focusOn(most.index()));
        for (Chance chance : belief) {
            StateShape shape = states.get(chance.index());
            if (shape != null) {
                shape.fill(chance.probability().doubleValue(), numbers.apply(chance.probability()));
                shares.put(chance.index(), numbers.apply(chance.probability()));
            }
        }
    }

    public void setOnStateClicked(IntConsumer action) {
        onStateClicked = action;
    }

    /** Says, of the next drawing, that a click on a state shows its neighbourhood. */
    public void setNavigable(boolean moves) {
        navigable = moves;
        Widgets.mark(this, "navigable", moves);
    }

    public void setOnEdgeClicked(Consumer<Link.Ends> action) {
        onEdgeClicked = action;
    }

    /** What it shows, in a few words. */
    public String name() {
        return getAccessibleText().split("\\.", 2)[0];
    }

    /** The drawing with its marks as they are now. */
    public Figure figure() {
        return new Figure(
                drawing,
                marked(edges, "traced", "changed"),
                marked(edges, "rejecting", "faint"),
                marked(states, "traced", "changed", "actual"),
                marked(states, "double", "right-side"),
                Map.copyOf(shares),
                new ReachAvoid(marked(states, "bad", "dark"), marked(states, "goal")));
    }

    private static <K> Set<K> marked(Map<K, ? extends Node> shapes, String... marks) {
        List<PseudoClass> wanted =
                Stream.of(marks).map(PseudoClass::getPseudoClass).toList();
        return Set.copyOf(
                Maps.filterValues(shapes, shape -> !Collections.disjoint(shape.getPseudoClassStates(), wanted))
                        .keySet());
    }

    /** The whole drawing, however it is zoomed, at three pixels to a unit unless that would be huge. */
    public Image picture(Color background) {
        Box bounds = drawing.bounds().grown(10);
        double scale = Math.min(3, LONGEST_PICTURE / Math.max(bounds.width(), bounds.height()));
        Point corner = viewport.placeOf(bounds.corner()).times(scale / viewport.zoom());
        Box part = new Box(corner.x(), corner.y(), bounds.width() * scale, bounds.height() * scale);
        return snapshot(viewport.plane(), scale / viewport.zoom(), part, background);
    }

    /** {@code part} is in the pixels of the picture. */
    static Image snapshot(Node node, double scale, Box part, Color background) {
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setFill(background);
        parameters.setTransform(new Scale(scale, scale));
        parameters.setViewport(new Rectangle2D(part.left(), part.top(), part.width(), part.height()));
        return node.snapshot(parameters, null);
    }
}
