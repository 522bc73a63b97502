package belay.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is to be drawn, with a place for each state.
 *
 * @param omitted how many states were left out because there are too many to draw
 */
public record Sketch(List<Vertex> vertices, List<Link> links, int omitted) {
    private static final double GROWTH = 1.12;
    private static final int MOST_ATTEMPTS = 14;
    private static final double LEAST_GAP = 16;
    private static final double GREATEST_GAP = 240;
    private static final double LARGEST_ZOOM = 1.3;
    private static final int ZOOMS = 7;
    private static final double ZOOM_WEIGHT = 5;

    /** A drawing with more states and edges is tried at the least zoom only. */
    private static final int MOST_FOR_ALL_ZOOMS = 80;

    /** A first guess at the room that rings, loops and labels take beyond the states' centres. */
    private static final Point MARGINS = new Point(130, 100);

    /** Stretched further than this, across or down, a drawing is no longer recognisable as its author's. */
    private static final double WIDEST = 4;

    private static final double TALLEST = 2;

    /** With the states where they are. A label that has no clear spot is left out; see {@link Drawing#unplaced}. */
    public Drawing draw() {
        return new Router(this, Optional.empty()).improved().drawing();
    }

    /** With the states moved apart, all in proportion, for as long as that gives enough labels room. */
    public Drawing drawRoomily() {
        return roomiest().router().improved().drawing();
    }

    /** By how much {@link #drawRoomily} moves the states apart. */
    public double roomNeeded() {
        return roomiest().factor();
    }

    private record Attempt(double factor, Router router) {}

    private Attempt roomiest() {
        Attempt best = new Attempt(1, new Router(this, Optional.empty()));
        // In labels. A dense graph never has room for all, and would only grow until none could be read.
        double costOfGrowth = Math.pow(links.size() / 60.0, 2);
        double least = best.router().drawing().unplaced().size();
        for (int attempt = 1; attempt <= MOST_ATTEMPTS && attempt * costOfGrowth < least; attempt++) {
            double factor = Math.pow(GROWTH, attempt);
            Router wider = new Router(stretched(factor, factor), Optional.empty());
            double cost = wider.drawing().unplaced().size() + attempt * costOfGrowth;
            if (cost < least) {
                best = new Attempt(factor, wider);
                least = cost;
            }
        }
        return best;
    }

    /**
     * Stretched to fill a pane, at the zoom at which it is easiest to read. It leaves labels out only if no zoom down to the
     * least gives them room, and it overflows the pane only if the states alone need more.
     */
    public Drawing drawWithin(Point pane, double leastZoom) {
        Point margins = MARGINS;
        Drawing best = Drawing.EMPTY;
        double least = Double.POSITIVE_INFINITY;
        int size = vertices.size() + links.size();
        for (int step = size > MOST_FOR_ALL_ZOOMS ? ZOOMS - 1 : 0; step <= ZOOMS + 1; step++) {
            double zoom = leastZoom * Math.pow(LARGEST_ZOOM / leastZoom, Math.max(0, 1 - step / (double) ZOOMS));
            Point room = pane.times(1 / zoom);
            Sketch shaped = spanning(room.minus(margins), LEAST_GAP);
            if (step < ZOOMS - 1 && shaped.extent().grown(20).height() > room.y()) {
                continue;
            }
            Router routed =
                    new Router(shaped, Optional.of(Box.around(shaped.extent().centre(), room.x(), room.y())));
            // The search is most of the work, and is wasted where a smaller zoom is needed anyway.
            if (step >= ZOOMS - 1 || routed.crampedLabels().size() <= 2) {
                routed = routed.improved();
            }
            Drawing drawing = routed.drawing();
            double reached = Math.min(LARGEST_ZOOM, drawing.zoomIn(pane));
            double cost = routed.cost() / (1 + size)
                    - ZOOM_WEIGHT * Math.log(reached)
                    + 5 * drawing.unplaced().size()
                    + (reached < leastZoom ? 1000 + 100 * (leastZoom - reached) : 0);
            if (!(cost >= least)) {
                best = drawing;
                least = cost;
            } else if (best.isLegibleIn(pane, zoom / 0.9)) {
                break;
            }
            // What stands outside the states is much the same in the next attempt.
            margins = drawing.bounds().grown(2).size().minus(shaped.extent().size());
        }
        return best;
    }

    /** Stretched towards the shape of a pane, with the rings of any two states at least a gap apart. */
    public Sketch shapedFor(double width, double height, double gap) {
        return spanning(new Point(width, height).minus(MARGINS), gap);
    }

    private Box extent() {
        return Box.enclosing(vertices.stream().map(Vertex::centre).toList());
    }

    private Sketch spanning(Point room, double gap) {
        double across = Math.max(1, room.x()) / Math.max(1, extent().width());
        double down = Math.max(1, room.y()) / Math.max(1, extent().height());
        // Two states that are too close move apart the way that they lie, so a low pane does not cost width as well.
        for (Vertex first : vertices) {
            for (Vertex second : vertices) {
                Point apart = first.centre().minus(second.centre());
                double wanted = Math.pow(first.radius() + second.radius() + gap, 2);
                double x = Math.pow(apart.x() * across, 2);
                double y = Math.pow(apart.y() * down, 2);
                if (x + y < wanted && x > y) {
                    across *= Math.sqrt((wanted - y) / x);
                } else if (x + y < wanted && y > 0) {
                    down *= Math.sqrt((wanted - x) / y);
                }
            }
        }
        Sketch filling = stretched(Math.min(across, WIDEST * down), Math.min(down, TALLEST * across));
        double factor = Math.max(filling.growthFor(gap), Math.min(1, filling.growthFor(GREATEST_GAP)));
        return filling.stretched(factor, factor);
    }

    private double growthFor(double gap) {
        double factor = 0;
        for (Vertex first : vertices) {
            for (Vertex second : vertices) {
                double distance = first.centre().distance(second.centre());
                if (distance > 0) {
                    factor = Math.max(factor, (first.radius() + second.radius() + gap) / distance);
                }
            }
        }
        return factor == 0 ? 1 : factor;
    }

    public Sketch stretched(double across, double down) {
        List<Vertex> moved = new ArrayList<>(vertices);
        moved.replaceAll(vertex -> vertex.at(
                new Point(vertex.centre().x() * across, vertex.centre().y() * down)));
        return new Sketch(moved, links, omitted);
    }
}
