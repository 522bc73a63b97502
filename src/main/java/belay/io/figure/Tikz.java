package belay.io.figure;

import static java.util.stream.Collectors.joining;

import belay.diagram.Curve;
import belay.diagram.Link;
import belay.diagram.PlacedEdge;
import belay.diagram.PlacedState;
import belay.diagram.Point;
import belay.diagram.Vertex;
import java.util.ArrayList;
import java.util.List;

/** A figure for TikZ's automata library. Edges join named nodes and carry their labels, so a state can be moved by hand. */
public final class Tikz {
    /** Points for one unit of the drawing. */
    private static final double SCALE = 0.7;

    private Tikz() {}

    public static String of(Figure figure) {
        StringBuilder tikz = new StringBuilder(
                "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata,arrows.meta}.\n"
                        + "\\begin{tikzpicture}[x=" + SCALE + "pt, y=-" + SCALE
                        + "pt, >=Stealth, semithick, font=\\small, initial text=,\n"
                        + "    every state/.style={fill=black!3, inner sep=0pt, align=center}, tag/.style={align=center, inner sep=1.5pt, font=\\footnotesize}]\n");
        figure.drawing().states().forEach(state -> tikz.append(state(figure, state)));
        figure.drawing().edges().stream()
                .filter(edge -> !edge.link().isEntry())
                .forEach(edge -> tikz.append(edge(figure, edge)));
        return tikz.append("\\end{tikzpicture}\n").toString();
    }

    private static String state(Figure figure, PlacedState state) {
        Vertex vertex = state.vertex();
        List<String> options =
                new ArrayList<>(List.of("state", "minimum size=" + Figure.number(2 * vertex.radius() * SCALE) + "pt"));
        if (figure.doubled().contains(vertex.id())) {
            options.add("accepting");
        }
        if (figure.lit().contains(vertex.id())) {
            options.add("draw=blue, fill=blue!10");
        }
        figure.drawing().edges().stream()
                .filter(edge -> edge.link().isEntry() && edge.link().to() == vertex.id())
                .forEach(entry -> {
                    int quarter = Math.floorMod(Math.round(entry.route().bend() / (Math.PI / 2)), 4);
                    options.add("initial, initial where="
                            + List.of("right", "below", "left", "above").get(quarter) + ", initial text={"
                            + lines(entry.link().label()) + "}");
                });
        if (!vertex.caption().isEmpty()) {
            options.add("label={[tag]" + degrees(Point.direction(state.captionAngle())) + ":{" + lines(vertex.caption())
                    + "}}");
        }
        return "  \\node[" + String.join(", ", options) + "] (n" + vertex.id() + ") at ("
                + Figure.number(vertex.centre().x()) + ", "
                + Figure.number(vertex.centre().y()) + ") {" + lines(figure.inside(vertex)) + "};\n";
    }

    private static String edge(Figure figure, PlacedEdge edge) {
        Link link = edge.link();
        Curve curve = edge.curve();
        List<String> options = new ArrayList<>();
        if (link.isLoop() || edge.route().bend() != 0) {
            Point out = curve.firstControl().minus(curve.start());
            Point in = curve.secondControl().minus(edge.tip());
            options.add((link.isLoop() ? "loop, " : "") + "out=" + degrees(out) + ", in=" + degrees(in) + ", distance="
                    + Figure.number(out.length() * SCALE) + "pt");
        }
        if (figure.bold().contains(link.ends())) {
            options.add("blue, very thick");
        }
        if (figure.dashed().contains(link.ends())) {
            options.add("dashed");
        }
        String side = edge.route().side() == 0 ? "fill=white" : edge.route().side() > 0 ? "auto=left" : "auto=right";
        String label = link.label().isEmpty()
                ? ""
                : "node[tag, " + side + ", pos=" + edge.route().along() + "] {" + lines(link.label()) + "} ";
        return "  \\path[->] (n" + link.from() + ") edge[" + String.join(", ", options) + "] " + label + "(n"
                + link.to() + ");\n";
    }

    /** TikZ's angles turn the other way, as its y grows upwards. */
    private static long degrees(Point direction) {
        return Math.floorMod(Math.round(-Math.toDegrees(direction.angle())), 360);
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(Escape::latex).collect(joining("\\\\ "));
    }
}
