package belay.diagram.chart;

import belay.diagram.Box;
import belay.diagram.Point;
import java.util.List;

/** One shape of a chart or a map, in pixels. */
public sealed interface Mark {
    /** The id of a mark that stands for no datum. */
    int NONE = -1;

    double TEXT_SIZE = 12;

    Pen pen();

    /** Straight pieces. */
    record Line(List<Point> points, Pen pen, boolean dashed) implements Mark {}

    /** A disc, or if hollow a ring. */
    record Dot(Point centre, double radius, Pen pen, boolean hollow, int id) implements Mark {}

    /** A filled rectangle. */
    record Cell(Box box, Pen pen, int id) implements Mark {}

    /** A filled polygon, through which the ground shows unless its opacity is 1. */
    record Area(List<Point> corners, Pen pen, double opacity) implements Mark {}

    /** {@code share} of its width lies left of the point on its baseline: 0, a half or 1. */
    record Words(String text, Point at, double share, Pen pen) implements Mark {}
}
