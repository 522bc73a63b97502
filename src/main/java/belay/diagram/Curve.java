package belay.diagram;

import java.util.ArrayList;
import java.util.List;

/** A cubic Bézier curve. */
public record Curve(Point start, Point firstControl, Point secondControl, Point end) {
    private static final int MOST_SAMPLES = 800;

    static Curve quadratic(Point start, Point control, Point end) {
        return new Curve(start, start.mix(control, 2.0 / 3), end.mix(control, 2.0 / 3), end);
    }

    /** The point at {@code t}, from 0 at the start to 1 at the end. */
    public Point at(double t) {
        double u = 1 - t;
        double a = u * u * u;
        double b = 3 * u * u * t;
        double c = 3 * u * t * t;
        double d = t * t * t;
        return new Point(
                a * start.x() + b * firstControl.x() + c * secondControl.x() + d * end.x(),
                a * start.y() + b * firstControl.y() + c * secondControl.y() + d * end.y());
    }

    Point tangent(double t) {
        return at(t + 0.01).minus(at(t - 0.01)).unit();
    }

    /** Each curve is taken as a few straight pieces. */
    boolean crosses(Curve other) {
        Box hull = Box.enclosing(List.of(other.start, other.firstControl, other.secondControl, other.end));
        if (!hull.grown(1).intersects(Box.enclosing(List.of(start, firstControl, secondControl, end)))) {
            return false;
        }
        List<Point> own = samples(40);
        List<Point> others = other.samples(40);
        for (int i = 1; i < own.size(); i++) {
            for (int j = 1; j < others.size(); j++) {
                if (separates(own.get(i - 1), own.get(i), others.get(j - 1), others.get(j))
                        && separates(others.get(j - 1), others.get(j), own.get(i - 1), own.get(i))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the line through the first two points has the last two on different sides. */
    private static boolean separates(Point from, Point to, Point first, Point second) {
        Point normal = to.minus(from).left();
        return first.minus(from).dot(normal) * second.minus(from).dot(normal) <= 0;
    }

    /** Points along the curve, about this far apart unless it is very long. */
    public List<Point> samples(double spacing) {
        double length =
                start.distance(firstControl) + firstControl.distance(secondControl) + secondControl.distance(end);
        int count = (int) Math.max(2, Math.min(MOST_SAMPLES, length / spacing));
        List<Point> points = new ArrayList<>(count + 1);
        for (int index = 0; index <= count; index++) {
            points.add(at(index / (double) count));
        }
        return points;
    }
}
