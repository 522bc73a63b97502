package belay.ui.graph;

import belay.diagram.Box;
import belay.diagram.Point;
import belay.ui.common.Observe;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;

/** A window on a plane. It keeps its subject fitted until the user zooms or pans, and again after {@link #fit}. */
public final class Viewport extends Region {
    private static final double MARGIN = 8;
    private static final double LARGEST_FIT = 1.35;
    private static final double LARGEST_FIT_IN_A_LARGE_PANE = 2;
    private static final double LARGE_PANE = 900;
    private static final double LEAST_ZOOM = 0.05;
    private static final double GREATEST_ZOOM = 6;
    private static final double ZOOM_STEP = 1.25;

    private final Group plane = new Group();
    private final Affine view = new Affine();
    private Box subject = new Box(0, 0, 0, 0);
    private double leastFit;
    private boolean overview;
    private Point focus = Point.ORIGIN;
    private final BooleanProperty cut = new SimpleBooleanProperty();
    private Framing framing = Framing.FITTED;
    private Predicate<MouseEvent> pans = event -> true;
    private @Nullable Point grip;

    private enum Framing {
        /** As large as fits, but never too small to read. What does not fit then is out of sight. */
        FITTED,
        /** As large as fits, however small that is. */
        WHOLE,
        /** It moves only as far as it must to keep the subject in sight, and never under a pressed mouse. */
        HELD,
        /** The user has zoomed or panned. */
        CHOSEN
    }

    Viewport() {
        getStyleClass().add("viewport-pane");
        setPrefSize(0, 0);
        plane.setManaged(false);
        plane.getTransforms().add(view);
        getChildren().add(plane);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        addEventHandler(ScrollEvent.SCROLL, event -> {
            zoom(Math.pow(ZOOM_STEP, event.getDeltaY() / 80), new Point(event.getX(), event.getY()));
            event.consume();
        });
        addEventHandler(ZoomEvent.ZOOM, event -> zoom(event.getZoomFactor(), new Point(event.getX(), event.getY())));
        addEventHandler(
                MouseEvent.MOUSE_PRESSED,
                event -> grip = pans.test(event) ? new Point(event.getX(), event.getY()) : null);
        addEventHandler(MouseEvent.MOUSE_DRAGGED, this::pan);
        Observe.changes(this::requestLayout, pressedProperty());
        widthProperty().subscribe((before, after) -> {
            if (framing == Framing.HELD) {
                fit();
            }
        });
    }

    public Group plane() {
        return plane;
    }

    /** Which presses begin a pan; at first, all do. */
    public void setPans(Predicate<MouseEvent> test) {
        pans = test;
    }

    /** {@code leastZoom} is the least at which it can be read. */
    void setSubject(Box bounds, double leastZoom) {
        subject = bounds;
        leastFit = leastZoom;
        requestLayout();
    }

    /** An overview, beside what is being worked on, shows all of its subject however small that is. */
    public void setOverview(boolean whole) {
        overview = whole;
        requestLayout();
    }

    /** The point that stays in sight if not all of the subject does. */
    void setFocus(Point point) {
        focus = point;
        requestLayout();
    }

    /** Whether part of the subject is out of sight so that the rest can be read. */
    ObservableValue<Boolean> cutProperty() {
        return cut;
    }

    ObservableValue<Number> zoomProperty() {
        return view.mxxProperty();
    }

    /** The size that a subject can take in a viewport that fills a pane. */
    static Point roomIn(Region pane) {
        return new Point(Math.max(1, pane.getWidth() - 2 * MARGIN), Math.max(1, pane.getHeight() - 2 * MARGIN));
    }

    public void fit() {
        fit(false);
    }

    /** If {@code whole}, it shows all of the subject even if that cannot be read then. */
    public void fit(boolean whole) {
        framing = whole ? Framing.WHOLE : Framing.FITTED;
        requestLayout();
    }

    /** Keeps the view as it is for as long as what is drawn fits it, and the pane keeps its width. */
    public void hold() {
        if (framing == Framing.FITTED || framing == Framing.WHOLE) {
            framing = cut.get() ? Framing.CHOSEN : Framing.HELD;
        }
    }

    public void zoomIn() {
        zoom(ZOOM_STEP, middle());
    }

    public void zoomOut() {
        zoom(1 / ZOOM_STEP, middle());
    }

    public double zoom() {
        return view.getMxx();
    }

    /** The point of the plane under the mouse. */
    public Point pointOf(MouseEvent event) {
        Point2D point = plane.sceneToLocal(event.getSceneX(), event.getSceneY());
        return new Point(point.getX(), point.getY());
    }

    /** Where a point of the plane is in this pane. */
    public Point placeOf(Point point) {
        return point.times(zoom()).plus(new Point(view.getTx(), view.getTy()));
    }

    /** The part of the plane that is in sight. */
    public Box visible() {
        return new Box(-view.getTx() / zoom(), -view.getTy() / zoom(), getWidth() / zoom(), getHeight() / zoom());
    }

    private void zoom(double factor, Point about) {
        double bounded = Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, zoom() * factor)) / zoom();
        framing = Framing.CHOSEN;
        look(zoom() * bounded, about.plus(placeOf(Point.ORIGIN).minus(about).times(bounded)));
    }

    private void pan(MouseEvent event) {
        if (grip != null && !event.isStillSincePress()) {
            Point now = new Point(event.getX(), event.getY());
            framing = Framing.CHOSEN;
            look(zoom(), placeOf(Point.ORIGIN).plus(now.minus(grip)));
            grip = now;
        }
    }

    private void look(double scale, Point origin) {
        view.setToTransform(scale, 0, origin.x(), 0, scale, origin.y());
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() <= 2 * MARGIN || getHeight() <= 2 * MARGIN) {
            return;
        }
        double largest = getWidth() > LARGE_PANE ? LARGEST_FIT_IN_A_LARGE_PANE : LARGEST_FIT;
        double scale = fitting(subject.width() > 0 ? largest : 1);
        cut.set(!overview && framing == Framing.FITTED && scale < leastFit - 1e-6);
        if (cut.get()) {
            Point half = roomIn(this).times(0.5 / leastFit);

            Point nearFocus = within(visible().centre(), focus, half.times(0.6));
            Point centre = within(
                    nearFocus, subject.centre(), subject.size().times(0.5).minus(half));
            look(leastFit, middle().minus(centre.times(leastFit)));
        } else if (framing == Framing.FITTED || framing == Framing.WHOLE) {
            look(scale, middle().minus(subject.centre().times(scale)));
        } else if (framing == Framing.HELD && !isPressed() && subject.width() > 0) {
            keepInSight();
        }
    }

    private static Point within(Point point, Point centre, Point reach) {
        return new Point(within(point.x(), centre.x(), reach.x()), within(point.y(), centre.y(), reach.y()));
    }

    /** Clamps a value to centre ± reach. */
    private static double within(double value, double centre, double reach) {
        return centre + Math.copySign(Math.min(Math.abs(value - centre), Math.max(0, reach)), value - centre);
    }

    private Point middle() {
        return new Point(getWidth() / 2, getHeight() / 2);
    }

    /** The greatest scale up to this one at which the subject fits. */
    private double fitting(double most) {
        Point room = new Point(getWidth() - 2 * MARGIN, getHeight() - 2 * MARGIN);
        return Math.min(most, Math.min(room.x() / subject.width(), room.y() / subject.height()));
    }

    private void keepInSight() {
        double scale = fitting(zoom());
        Point slack = middle().minus(subject.size().times(scale / 2)).minus(new Point(MARGIN, MARGIN));
        Point kept = within(placeOf(subject.centre()).minus(middle()), Point.ORIGIN, slack);
        look(scale, middle().plus(kept).minus(subject.centre().times(scale)));
    }
}
