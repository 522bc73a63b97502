package belay.ui.graph;

import belay.diagram.Box;
import belay.diagram.Point;
import java.util.function.Predicate;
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
    private static final double MARGIN = 12;
    private static final double LARGEST_FIT = 1.35;
    private static final double LARGEST_FIT_IN_A_LARGE_PANE = 2;
    private static final double LARGE_PANE = 900;
    private static final double LEAST_ZOOM = 0.05;
    private static final double GREATEST_ZOOM = 6;
    private static final double ZOOM_STEP = 1.25;

    private final Group plane = new Group();
    private final Affine view = new Affine();
    private Box subject = new Box(0, 0, 0, 0);
    private boolean fitting = true;
    private Predicate<MouseEvent> pans = event -> true;
    private @Nullable Point grip;

    Viewport() {
        getStyleClass().add("viewport-pane");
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
    }

    public Group plane() {
        return plane;
    }

    /** Which presses begin a pan; at first, all do. */
    public void setPans(Predicate<MouseEvent> test) {
        pans = test;
    }

    void setSubject(Box bounds) {
        subject = bounds;
        requestLayout();
    }

    public void fit() {
        fitting = true;
        requestLayout();
    }

    /** Keeps the view as it is, whatever is drawn next. */
    public void hold() {
        fitting = false;
    }

    public void zoomIn() {
        zoom(ZOOM_STEP, new Point(getWidth() / 2, getHeight() / 2));
    }

    public void zoomOut() {
        zoom(1 / ZOOM_STEP, new Point(getWidth() / 2, getHeight() / 2));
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
        hold();
        look(zoom() * bounded, about.plus(placeOf(Point.ORIGIN).minus(about).times(bounded)));
    }

    private void pan(MouseEvent event) {
        if (grip != null && !event.isStillSincePress()) {
            Point now = new Point(event.getX(), event.getY());
            hold();
            look(zoom(), placeOf(Point.ORIGIN).plus(now.minus(grip)));
            grip = now;
        }
    }

    private void look(double scale, Point origin) {
        view.setToTransform(scale, 0, origin.x(), 0, scale, origin.y());
    }

    @Override
    protected void layoutChildren() {
        if (fitting && getWidth() > 2 * MARGIN && getHeight() > 2 * MARGIN) {
            double largest = getWidth() > LARGE_PANE && subject.width() > 0 ? LARGEST_FIT_IN_A_LARGE_PANE : LARGEST_FIT;
            double scale = Math.min(
                    subject.width() > 0 ? largest : 1,
                    Math.min(
                            (getWidth() - 2 * MARGIN) / subject.width(),
                            (getHeight() - 2 * MARGIN) / subject.height()));
            look(
                    scale,
                    new Point(getWidth() / 2, getHeight() / 2)
                            .minus(subject.centre().times(scale)));
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }
}
