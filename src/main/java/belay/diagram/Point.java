package belay.diagram;

import belay.model.Position;

/** A point or a vector in the plane; y grows downwards. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);

    public static Point of(Position position) {
        return new Point(position.x(), position.y());
    }

    /** The unit vector at this angle, in radians clockwise from the right. */
    public static Point direction(double angle) {
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    public double angle() {
        return Math.atan2(y, x);
    }

    /** Of length 1. The zero vector, which has no direction, gives the one that points right. */
    public Point unit() {
        double length = length();
        return length == 0 ? new Point(1, 0) : times(1 / length);
    }

    /** Turned a quarter to the left, as seen on the screen. */
    public Point left() {
        return new Point(y, -x);
    }

    /** The point at this distance on the way to another. */
    public Point towards(Point target, double distance) {
        return plus(target.minus(this).unit().times(distance));
    }

    /** The point this share of the way to another. */
    public Point mix(Point other, double share) {
        return plus(other.minus(this).times(share));
    }
}
