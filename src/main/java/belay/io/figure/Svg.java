package belay.io.figure;

import static java.util.stream.Collectors.joining;

import belay.diagram.Box;
import belay.diagram.Curve;
import belay.diagram.Lettering;
import belay.diagram.PlacedEdge;
import belay.diagram.PlacedState;
import belay.diagram.Point;
import belay.diagram.Vertex;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** A figure as SVG, with the geometry that it has on screen, in the light theme. */
public final class Svg {
    private static final String INK = "#3d444d";
    private static final String ACCENT = "#0969da";

    private Svg() {}

    public static String of(Figure figure) {
        List<String> unplaced = figure.drawing().unplaced();
        Box drawn = figure.drawing().bounds();
        double width = Lettering.width(unplaced, Lettering.LABEL_SIZE);
        double height = unplaced.size() * Lettering.LABEL_SIZE * Lettering.LEADING;
        Box key = new Box(drawn.left(), drawn.bottom() + (unplaced.isEmpty() ? 0 : 12), width, height);
        Box bounds = drawn.union(key).grown(8);
        StringBuilder svg = new StringBuilder(opening(bounds, "text-anchor=\"middle\""));
        figure.drawing().edges().forEach(edge -> svg.append(edge(figure, edge)));
        for (PlacedEdge edge : figure.drawing().edges()) {
            String colour = figure.bold().contains(edge.ends()) ? ACCENT : "#24292f";
            edge.labelBox().ifPresent(box -> svg.append(patched(edge.link().label(), box, colour)));
        }
        for (PlacedState state : figure.drawing().states()) {
            Vertex vertex = state.vertex();
            svg.append(ring(figure, vertex, 0));
            if (figure.hasDoubleRing(vertex.id())) {
                svg.append(ring(figure, vertex, Vertex.RING_GAP));
            }
            svg.append(lines(figure.inside(vertex), vertex.centre(), Lettering.NAME_SIZE, "#24292f"));
            state.captionBox().ifPresent(box -> svg.append(patched(vertex.caption(), box, "#57606a")));
        }
        if (!unplaced.isEmpty()) {
            svg.append("<g text-anchor=\"start\">\n")
                    .append(lines(unplaced, new Point(key.left(), key.centre().y()), Lettering.LABEL_SIZE, "#57606a"))
                    .append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    static String opening(Box bounds, String attributes) {
        String size = Figure.number(bounds.width()) + " " + Figure.number(bounds.height());
        return element(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"%s %s %s\" width=\"%s\" height=\"%s\" font-family=\"Inter, Helvetica, Arial, sans-serif\" %s>",
                bounds.left(), bounds.top(), size, bounds.width(), bounds.height(), attributes);
    }

    private static String edge(Figure figure, PlacedEdge edge) {
        boolean bold = figure.bold().contains(edge.ends());
        String colour = bold ? ACCENT : INK;
        Curve curve = edge.curve();
        return element(
                        "<path d=\"M%s C%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>",
                        points(List.of(curve.start())),
                        points(List.of(curve.firstControl(), curve.secondControl(), curve.end())),
                        colour,
                        bold ? 2.6 : 1.3,
                        figure.dashed().contains(edge.ends()) ? " stroke-dasharray=\"4 3\"" : "")
                + element("<polygon points=\"%s\" fill=\"%s\"/>", points(edge.head()), colour);
    }

    private static String ring(Figure figure, Vertex vertex, double inset) {
        return element(
                "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\"/>",
                vertex.centre().x(),
                vertex.centre().y(),
                vertex.radius() - inset,
                figure.lit().contains(vertex.id()) ? "#ddf4ff" : "#f6f8fa",
                figure.pen(vertex.id()).map(pen -> "#" + pen.colour()).orElse(INK),
                figure.reachAvoid().hazards().contains(vertex.id()) ? 2.5 : 1.4);
    }

    private static String patched(List<String> lines, Box box, String colour) {
        return element(
                        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"4\" fill=\"#fff\" opacity=\"0.88\"/>",
                        box.left() + 1, box.top() + 1, box.width() - 2, box.height() - 2)
                + lines(lines, box.centre(), Lettering.LABEL_SIZE, colour);
    }

    private static String lines(List<String> lines, Point centre, double size, String colour) {
        StringBuilder svg = new StringBuilder();
        for (int index = 0; index < lines.size(); index++) {
            double y = centre.y() + size * (0.36 + Lettering.LEADING * (index - (lines.size() - 1) / 2.0));
            String text = Escape.xml(lines.get(index));
            svg.append(element(
                    "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\">%s</text>",
                    centre.x(), y, size, colour, text));
        }
        return svg.toString();
    }

    static String points(List<Point> points) {
        return points.stream().map(Figure::pair).collect(joining(" "));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The arguments are changed before they are formatted.
    private static String element(String pattern, Object... values) {
        Stream<Object> written =
                Stream.of(values).map(value -> value instanceof Double number ? Figure.number(number) : value);
        return pattern.formatted(written.toArray()) + "\n";
    }

    /** With a description, which is not drawn. */
    public static String described(Figure figure, String description) {
        return of(figure)
                .replaceFirst("\n", Matcher.quoteReplacement("\n<desc>" + Escape.xml(description) + "</desc>\n"));
    }
}
