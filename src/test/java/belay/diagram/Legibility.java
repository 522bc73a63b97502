package belay.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges a picture by brute force with the JDK's geometry, so that it shares no measuring with the layout. */
public final class Legibility {
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();

    /** A line through these points, or a disc round the one. */
    private record Shape(String name, List<Point2D> points, double radius) {
        double distance(Rectangle2D box) {
            double least = Double.POSITIVE_INFINITY;
            for (Point2D point : points) {
                double x = Math.max(0, Math.abs(point.getX() - box.getCenterX()) - box.getWidth() / 2);
                double y = Math.max(0, Math.abs(point.getY() - box.getCenterY()) - box.getHeight() / 2);
                least = Math.min(least, x * x + y * y);
            }
            return Math.sqrt(least) - radius;
        }

        boolean crosses(Rectangle2D box) {
            // The points are so close together that no line of text fits between two.
            return distance(box) <= 0;
        }
    }

    private record Text(String owner, Rectangle2D box) {}

    public static Legibility of(Drawing drawing) {
        Legibility picture = new Legibility();
        for (PlacedState state : drawing.states()) {
            Vertex vertex = state.vertex();
            picture.state("state " + vertex.id(), vertex.centre(), vertex.radius());
            state.captionBox().ifPresent(box -> picture.text("state " + vertex.id(), box));
        }
        for (PlacedEdge edge : drawing.edges()) {
            picture.edge(edge.link().ends().toString(), edge.curve());
            edge.labelBox().ifPresent(box -> picture.text(edge.link().ends().toString(), box));
        }
        return picture;
    }

    public void state(String name, Point centre, double radius) {
        shapes.add(new Shape(name, List.of(new Point2D.Double(centre.x(), centre.y())), radius));
    }

    public void edge(String name, Curve curve) {
        shapes.add(new Shape(
                name,
                IntStream.rangeClosed(0, 300)
                        .mapToObj(step -> curve.at(step / 300.0))
                        .<Point2D>map(point -> new Point2D.Double(point.x(), point.y()))
                        .toList(),
                0));
    }

    public void text(String owner, Box box) {
        texts.add(new Text(owner, new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height())));
    }

    /** The owners whose own line runs under their text. */
    public List<String> interrupted() {
        return texts.stream()
                .filter(text -> owner(text).crosses(text.box()))
                .map(Text::owner)
                .toList();
    }

    private Shape owner(Text text) {
        return shapes.stream()
                .filter(shape -> shape.name().equals(text.owner()))
                .findFirst()
                .orElseThrow();
    }

    /** Each way in which a text could be misread. */
    public List<String> faults() {
        return texts.stream().flatMap(this::faults).toList();
    }

    private Stream<String> faults(Text text) {
        Shape own = owner(text);
        Rectangle2D box = text.box();
        Rectangle2D middle = new Rectangle2D.Double(box.getCenterX(), box.getCenterY(), 0, 0);
        double gap = own.distance(box);
        double reach = own.distance(middle);
        return Stream.concat(
                        shapes.stream()
                                .filter(other -> other != own)
                                .filter(other -> other.crosses(box)
                                        || ((other.radius() > 0) == (own.radius() > 0)
                                                && (other.distance(box) <= gap || other.distance(middle) <= reach)))
                                .map(Shape::name),
                        texts.stream()
                                .filter(other -> other != text && other.box().intersects(box))
                                .map(other -> "the text of " + other.owner()))
                .map(other -> "the text of " + text.owner() + " is at " + other);
    }
}
