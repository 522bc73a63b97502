package belay.diagram;

import java.util.List;
import java.util.Optional;

/**
 * An edge with its geometry.
 *
 * @param curve ends at the back of the arrowhead
 * @param tip of the arrowhead, on the target's ring
 */
public record PlacedEdge(Link link, Route route, Curve curve, Point tip) {
    private static final double HEAD_LENGTH = 10;
    private static final double HEAD_NOTCH = 7.5;
    private static final double HEAD_HALF_WIDTH = 4;
    private static final double LABEL_GAP = 2.5;
    private static final double ENTRY_LENGTH = 30;
    private static final double LOOP_REACH = 40;
    private static final double LOOP_HALF_FOOT = 9;

    /** For an entry arrow, both vertices are its target. */
    public static PlacedEdge of(Link link, Route route, Vertex from, Vertex to) {
        if (link.isEntry()) {
            Point tip = to.rim(route.bend(), 0);
            Point tail = to.rim(route.bend(), ENTRY_LENGTH);
            return new PlacedEdge(
                    link, route, Curve.quadratic(tail, tail.mix(tip, 0.4), tip.towards(tail, HEAD_NOTCH)), tip);
        }
        if (link.isLoop()) {
            double foot = LOOP_HALF_FOOT / to.radius();
            double flare = 2.7 * LOOP_HALF_FOOT / (to.radius() + LOOP_REACH) + foot / 3;
            Point tip = to.rim(route.bend() + foot, 0);
            Point control = to.rim(route.bend() + flare, LOOP_REACH);
            Point start = to.rim(route.bend() - foot, 0);
            Point firstControl = to.rim(route.bend() - flare, LOOP_REACH);
            Curve loop = new Curve(start, firstControl, control, tip.towards(control, HEAD_NOTCH));
            return new PlacedEdge(link, route, loop, tip);
        }
        Point chord = to.centre().minus(from.centre());
        Point control = from.centre().mix(to.centre(), 0.5).plus(chord.left().times(2 * route.bend()));
        Point tip = to.centre().towards(control, to.radius());
        Point start = from.centre().towards(control, from.radius());
        Point end = to.centre().towards(control, to.radius() + HEAD_NOTCH);
        return new PlacedEdge(link, route, Curve.quadratic(start, control, end), tip);
    }

    /** The {@linkplain Route#bend bend} that takes an edge's middle nearest to a point. */
    public static double bendThrough(Point point, Vertex from, Vertex to) {
        if (from.id() == to.id()) {
            return point.minus(to.centre()).angle();
        }
        Point chord = to.centre().minus(from.centre());
        double bend = point.minus(from.centre()).dot(chord.left()) / Math.max(1, chord.dot(chord));
        return Math.max(-1, Math.min(1, bend));
    }

    /** The corners of the arrowhead, from its tip. */
    public List<Point> head() {
        Point back = curve.end().minus(tip).unit();
        Point base = tip.plus(back.times(HEAD_LENGTH));
        Point wing = back.left().times(HEAD_HALF_WIDTH);
        return List.of(tip, base.plus(wing), curve.end(), base.minus(wing));
    }

    public Optional<Box> labelBox() {
        if (link.label().isEmpty() || isUnplaced()) {
            return Optional.empty();
        }
        Point anchor = link.isEntry() ? curve.start() : curve.at(route.along());
        Point away = link.isEntry()
                ? Point.direction(route.bend())
                : curve.tangent(route.along()).left().times(route.side());
        return Optional.of(
                Lettering.beside(link.label(), anchor.plus(away.times(LABEL_GAP)), away, link.isLoop() ? 2 : 10));
    }

    public boolean isUnplaced() {
        return !link.label().isEmpty() && Double.isNaN(route.along());
    }

    PlacedEdge withLabelAt(double along, int side) {
        return new PlacedEdge(link, new Route(route.bend(), along, side), curve, tip);
    }

    public Link.Ends ends() {
        return link.ends();
    }
}
