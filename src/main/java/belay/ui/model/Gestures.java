package belay.ui.model;

import belay.diagram.Box;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.PlacedEdge;
import belay.diagram.Point;
import belay.diagram.Route;
import belay.diagram.Vertex;
import belay.ui.common.Widgets;
import belay.ui.edit.StateEdits;
import belay.ui.graph.DiagramView;
import belay.ui.graph.Viewport;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;

/** What the mouse does on the graph. A drag only redraws; its release is the one edit. */
final class Gestures {
    private static final double REACH = 8;

    private final DiagramView diagram;
    private final Viewport viewport;
    private final EditorViewModel editor;
    private final InlineEditors inline;
    private final Circle handle = Widgets.styled(new Circle(5), "rim-handle");
    private final Rectangle band = Widgets.styled(new Rectangle(), "band");
    private Hit grabbed = new Hit.Nothing();

    private ModelSelection pickedAtPress = ModelSelection.NOTHING;
    private Point from = Point.ORIGIN;
    private boolean dragging;
    private boolean leftRim;

    Gestures(DiagramView diagram, EditorViewModel editor, InlineEditors inline) {
        this.diagram = diagram;
        this.editor = editor;
        this.inline = inline;
        viewport = diagram.viewport();
        viewport.setPans(event -> !edits(event));
        viewport.plane().getChildren().addAll(band, handle);
        band.setVisible(false);
        handle.setVisible(false);
        viewport.addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        viewport.addEventHandler(MouseEvent.MOUSE_EXITED, event -> handle.setVisible(false));
        viewport.addEventHandler(MouseEvent.MOUSE_PRESSED, onEdit(this::press));
        viewport.addEventHandler(MouseEvent.MOUSE_DRAGGED, onEdit(this::drag));
        viewport.addEventHandler(MouseEvent.MOUSE_RELEASED, onEdit(this::release));
    }

    private static boolean edits(MouseEvent event) {
        return event.getButton() == MouseButton.PRIMARY && !event.isAltDown();
    }

    private static EventHandler<MouseEvent> onEdit(Consumer<MouseEvent> handler) {
        return event -> {
            if (edits(event)) {
                handler.accept(event);
            }
        };
    }

    /** The drawing of the model, without what a drag has done to it. */
    private Drawing atRest() {
        return editor.picture().drawing();
    }

    private Hit hit(Point point) {
        Hit hit = Hit.at(diagram.drawing(), point, REACH / Math.max(0.5, viewport.zoom()));
        return hit instanceof Hit.Rim rim && editor.fromText.get() ? new Hit.Body(rim.vertex()) : hit;
    }

    private void hover(MouseEvent event) {
        Point point = viewport.pointOf(event);
        Hit hit = hit(point);
        Optional<Vertex> near = Hit.stateAt(diagram.drawing(), point, REACH);
        handle.setVisible(near.isPresent() && !editor.fromText.get());
        near.ifPresent(vertex -> {
            Point onRim = vertex.centre().towards(point, vertex.radius());
            handle.setCenterX(onRim.x());
            handle.setCenterY(onRim.y());
        });
        Cursor overAPart = hit instanceof Hit.Rim ? Cursor.CROSSHAIR : Cursor.HAND;
        viewport.setCursor(hit instanceof Hit.Nothing ? Cursor.DEFAULT : overAPart);
    }

    private void press(MouseEvent event) {
        diagram.requestFocus();
        viewport.hold();
        from = viewport.pointOf(event);

        grabbed = hit(from);
        dragging = false;
        leftRim = false;
        boolean adding = event.isShiftDown() || event.isShortcutDown();
        ModelSelection picked = editor.picked();
        if (grabbed instanceof Hit.Body body) {
            int state = body.vertex().id();
            picked = adding
                    ? picked.toggled(state)
                    : picked.states().contains(state) ? picked : ModelSelection.state(state);
        } else if (grabbed instanceof Hit.Edge edge) {
            picked = ModelSelection.edge(edge.edge().ends());
        } else if (grabbed instanceof Hit.Nothing && !adding) {
            picked = ModelSelection.NOTHING;
        }
        editor.pick(picked);
        pickedAtPress = picked;
    }

    private void drag(MouseEvent event) {
        Point point = viewport.pointOf(event);
        dragging |= point.distance(from) * viewport.zoom() > 4;
        if (!dragging) {
            return;
        }
        handle.setVisible(false);
        if (grabbed instanceof Hit.Rim rim) {
            leftRim |= point.distance(from) > rim.vertex().radius();
            diagram.show(atRest().with(newEdge(rim.vertex(), point)));
        } else if (grabbed instanceof Hit.Nothing) {
            select(Box.between(from, point));
        } else if (editor.picture().isMovable() && grabbed instanceof Hit.Body body) {
            diagram.show(atRest().moved(pickedAtPress.states(), offset(body, point)));
        } else if (editor.picture().isMovable() && grabbed instanceof Hit.Edge edge) {
            diagram.show(atRest().with(bent(edge.edge(), point)));
        }
    }

    private Point offset(Hit.Body body, Point point) {
        return editor.snapped(body.vertex().centre().plus(point.minus(from)))
                .minus(body.vertex().centre());
    }

    private PlacedEdge newEdge(Vertex source, Point point) {
        Vertex target = Hit.stateAt(atRest(), point, REACH)
                .orElse(new Vertex(Integer.MAX_VALUE, point, 0, List.of(), false, List.of()));
        double bend = target.id() == source.id() ? from.minus(source.centre()).angle() : 0;
        return PlacedEdge.of(new Link(source.id(), target.id(), List.of()), new Route(bend, 0.5, 1), source, target);
    }

    private PlacedEdge bent(PlacedEdge edge, Point point) {
        Vertex source = atRest().vertex(edge.link().from()).orElseThrow();
        Vertex target = atRest().vertex(edge.link().to()).orElseThrow();
        double through = PlacedEdge.bendThrough(point, source, target);
        double change = through - PlacedEdge.bendThrough(from, source, target);
        Route old = edge.route();
        double bend = edge.link().isLoop() ? through : Math.max(-1, Math.min(1, old.bend() + change));
        Route route = new Route(Math.abs(bend) < 0.02 ? 0 : bend, old.along(), old.side());
        return PlacedEdge.of(edge.link(), route, source, target);
    }

    private void select(Box box) {
        band.setVisible(true);
        band.setX(box.left());
        band.setY(box.top());
        band.setWidth(box.width());
        band.setHeight(box.height());
        Set<Integer> picked = new HashSet<>(pickedAtPress.states());
        atRest().vertices().stream()
                .filter(vertex -> box.distance(vertex.centre()) < vertex.radius())
                .forEach(vertex -> picked.add(vertex.id()));
        editor.pick(ModelSelection.states(picked));
    }

    private void release(MouseEvent event) {
        Point point = viewport.pointOf(event);
        band.setVisible(false);
        if (!dragging) {
            click(point, event);
        } else if (grabbed instanceof Hit.Rim rim) {
            connect(rim.vertex(), point);
        } else if (grabbed instanceof Hit.Body body) {
            drop(body, point);
        } else if (grabbed instanceof Hit.Edge edge && editor.picture().isMovable()) {
            OptionalDouble bend =
                    OptionalDouble.of(bent(edge.edge(), point).route().bend());
            editor.edit(
                    "Bend an edge", model -> StateEdits.bend(model, edge.edge().ends(), bend));
        }
    }

    /** Nobody wants one state on top of another, so dropping it there is taken as drawing an edge. */
    private void drop(Hit.Body body, Point point) {
        Vertex under = Hit.stateAt(atRest(), point, 0).orElse(body.vertex());
        if (!editor.fromText.get()
                && pickedAtPress.states().size() == 1
                && under.id() != body.vertex().id()) {
            leftRim = true;
            diagram.show(atRest().with(newEdge(body.vertex(), point)));
            connect(body.vertex(), point);
        } else {
            editor.move("Move", offset(body, point)::plus);
        }
    }

    /** An edge that ends on empty canvas ends in a new state. */
    private void connect(Vertex source, Point point) {
        Optional<Vertex> target = Hit.stateAt(atRest(), point, REACH);
        if (!leftRim || (target.isEmpty() && point.distance(source.centre()) < 3 * source.radius())) {
            diagram.show(atRest());
            return;
        }
        int to = target.map(Vertex::id).orElseGet(() -> editor.addState(point));
        inline.editEdge(new Link.Ends(source.id(), to), source.centre().mix(point, 0.5));
    }

    private void click(Point point, MouseEvent event) {
        boolean twice = event.getClickCount() == 2;
        if (twice && editor.fromText.get()) {
            editor.showCommands();
            return;
        }
        Optional<Vertex> state = Hit.stateAt(atRest(), point, grabbed instanceof Hit.Rim ? 2 * REACH : 0);
        if (state.isPresent() && !event.isShiftDown() && !event.isShortcutDown()) {
            editor.pick(ModelSelection.state(state.get().id()));
            if (twice) {
                inline.editState(state.get().id(), state.get().centre());
            }
        } else if (twice && grabbed instanceof Hit.Edge edge) {
            inline.editEdge(edge.edge().ends(), point);
        } else if (twice && grabbed instanceof Hit.Nothing) {
            inline.editState(editor.addState(point), editor.snapped(point));
        }
    }
}
