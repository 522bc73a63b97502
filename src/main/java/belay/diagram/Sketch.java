package belay.diagram;

import java.util.List;

/**
 * What is to be drawn, with a place for each state.
 *
 * @param omitted how many states were left out because there are too many to draw
 */
public record Sketch(List<Vertex> vertices, List<Link> links, int omitted) {
    private static final double GROWTH = 1.12;
    private static final int MOST_ATTEMPTS = 14;
    private static final double FRINGE = 100;

    /** Widths to a height, the least distorted first. Past these a drawing is no longer recognisable as its author's. */
    private static final double[] RATIOS = {1, 1.25, 0.8, 1.6, 0.62, 2, 0.5};

    /** With the states where they are. Labels overlap only if there is no room for them. */
    public Drawing draw() {
        return new Router(this).route();
    }

    /** With the states moved apart, all in proportion, as far as it takes to give every label room. */
    public Drawing drawRoomily() {
        return roomiest().drawing();
    }

    /** By how much {@link #drawRoomily} moves the states apart. */
    public double roomNeeded() {
        return roomiest().factor();
    }

    private record Attempt(double factor, Drawing drawing) {}

    private Attempt roomiest() {
        Attempt best = new Attempt(1, draw());
        int fewest = best.drawing().overlaps();
        for (int attempt = 1; attempt <= MOST_ATTEMPTS && fewest > 0; attempt++) {
            double factor = Math.pow(GROWTH, attempt);
            Drawing wider = stretched(factor, factor).draw();
            if (wider.overlaps() < fewest) {
                best = new Attempt(factor, wider);
                fewest = wider.overlaps();
            }
        }
        return best;
    }

    /** Stretched towards the shape of a pane, with the rings of any two states at least a gap apart. */
    public Sketch shapedFor(double width, double height, double gap) {
        Box extent = Box.enclosing(vertices.stream().map(Vertex::centre).toList());
        Sketch best = this;
        double largest = 0;
        for (double ratio : RATIOS) {
            double needed = stretched(ratio, 1).growthFor(gap);
            // How far the tightest drawing of this shape can be magnified, with room for its rings and loops.
            double zoom = Math.min(
                    1,
                    Math.min(
                            width / (extent.width() * ratio * needed + 1.3 * FRINGE),
                            height / (extent.height() * needed + FRINGE)));
            if (zoom > largest * 1.03) {
                largest = zoom;
                double across = Math.min(2 * ratio * needed, (width / zoom - 1.3 * FRINGE) / extent.width());
                double down = Math.min(2 * needed, (height / zoom - FRINGE) / extent.height());
                best = stretched(
                        Math.max(ratio * needed, Double.isNaN(across) ? 0 : across),
                        Math.max(needed, Double.isNaN(down) ? 0 : down));
            }
        }
        return best;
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
        return new Sketch(
                vertices.stream()
                        .map(vertex -> vertex.at(new Point(
                                vertex.centre().x() * across, vertex.centre().y() * down)))
                        .toList(),
                links,
                omitted);
    }
}
