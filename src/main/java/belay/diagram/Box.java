package belay.diagram;

import java.util.Collection;

/** An upright rectangle. */
public record Box(double left, double top, double width, double height) {
    public static Box around(Point centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    /** The smallest box that holds both points. */
    public static Box between(Point first, Point second) {
        return around(first, 0, 0).union(around(second, 0, 0));
    }

    /** The smallest box that holds all these points. */
    public static Box enclosing(Collection<Point> points) {
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = right;
        for (Point point : points) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return points.isEmpty() ? new Box(0, 0, 0, 0) : new Box(left, top, right - left, bottom - top);
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }

    public Point centre() {
        return new Point(left + width / 2, top + height / 2);
    }

    /** The top left one. */
    public Point corner() {
        return new Point(left, top);
    }

    public Point size() {
        return new Point(width, height);
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
    }

    public Box union(Box other) {
        double x = Math.min(left, other.left);
        double y = Math.min(top, other.top);
        return new Box(x, y, Math.max(right(), other.right()) - x, Math.max(bottom(), other.bottom()) - y);
    }

    public boolean intersects(Box other) {
        return isWithin(0, other);
    }

    /** Whether it intersects the other box once that has grown by a margin. */
    boolean isWithin(double margin, Box other) {
        return left < other.right() + margin
                && other.left < right() + margin
                && top < other.bottom() + margin
                && other.top < bottom() + margin;
    }

    /** How far it reaches out of a frame. */
    double overshoot(Box frame) {
        Box both = union(frame);
        return both.width - frame.width + both.height - frame.height;
    }

    /** How far a point is from the box; 0 inside it. */
    public double distance(Point point) {
        double dx = point.x() < left ? left - point.x() : point.x() > right() ? point.x() - right() : 0;
        double dy = point.y() < top ? top - point.y() : point.y() > bottom() ? point.y() - bottom() : 0;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
