package belay.io.figure;

import static java.util.stream.Collectors.joining;

import belay.diagram.Box;
import belay.diagram.Curve;
import belay.diagram.Drawing;
import belay.diagram.Link;
import belay.diagram.PlacedEdge;
import belay.diagram.PlacedState;
import belay.diagram.Point;
import belay.diagram.Vertex;
import java.util.ArrayList;
import java.util.List;

/**
 * A figure for TikZ's automata library, with the geometry that it has on screen. Curves and labels are given relative to named
 * nodes, so a state can be moved by hand.
 */
public final class Tikz {
    /** Points for one unit of the drawing. */
    private static final double SCALE = 0.7;

    private Tikz() {}

    public static String of(Figure figure) {
        // The layout leaves room for text of its own sizes, so they must not follow the document's.
        StringBuilder tikz =
                new StringBuilder("% Needs \\usepackage{tikz} and \\usetikzlibrary{automata,arrows.meta}.\n"
                        + "\\begin{tikzpicture}[x=" + SCALE + "pt, y=-" + SCALE
                        + "pt, >=Stealth, semithick, initial text=, font=\\fontsize{9}{10.5}\\selectfont,\n"
                        + "    every state/.style={fill=black!3, inner sep=0pt, outer sep=0pt, align=center},\n"
                        + "    tag/.style={align=center, inner sep=1pt, font=\\fontsize{8}{10}\\selectfont}]\n");
        Drawing drawing = figure.drawing();
        drawing.states().forEach(state -> tikz.append(state(figure, state)));
        drawing.edges().forEach(edge -> tikz.append(edge(figure, edge)));
        if (!drawing.unplaced().isEmpty()) {
            Box bounds = drawing.bounds();
            tikz.append("  \\node[tag, align=left, anchor=north west] at "
                    + pair(new Point(bounds.left(), bounds.bottom() + 12)) + " {" + lines(drawing.unplaced()) + "};\n");
        }
        return tikz.append("\\end{tikzpicture}\n").toString();
    }

    private static String state(Figure figure, PlacedState state) {
        Vertex vertex = state.vertex();
        List<String> options =
                new ArrayList<>(List.of("state", "minimum size=" + Figure.number(2 * vertex.radius() * SCALE) + "pt"));
        if (figure.hasDoubleRing(vertex.id())) {
            options.add("accepting");
        }
        if (figure.drawing().edges().stream()
                .anyMatch(edge -> isEntryFromLeft(edge) && edge.link().to() == vertex.id())) {
            options.add("initial");
        }
        figure.colourName(vertex.id()).ifPresent(colour -> options.add("draw=" + colour + ", fill=" + colour + "!10"));
        return "  \\node[" + String.join(", ", options) + "] (n" + vertex.id() + ") at " + pair(vertex.centre()) + " {"
                + lines(figure.inside(vertex)) + "};\n"
                + state.captionBox()
                        .map(box -> tag(vertex, box, "", vertex.caption()))
                        .orElse("");
    }

    private static String edge(Figure figure, PlacedEdge edge) {
        Link link = edge.link();
        Curve curve = edge.curve();
        Vertex to = figure.drawing().vertex(link.to()).orElseThrow();
        Vertex from = figure.drawing().vertex(link.from()).orElse(to);
        String path = link.isEntry()
                ? " (n" + to.id() + ") ++" + pair(curve.start().minus(to.centre())) + " -- (n" + to.id() + ");\n"
                : " " + rim(from, curve.start()) + " .. controls +"
                        + pair(curve.firstControl().minus(curve.start())) + " and +"
                        + pair(curve.secondControl().minus(edge.tip())) + " .. " + rim(to, edge.tip()) + ";\n";
        String options = (figure.bold().contains(link.ends()) ? ", blue, very thick" : "")
                + (figure.dashed().contains(link.ends()) ? ", dashed" : "");
        String fill = edge.route().side() == 0 ? ", fill=white" : "";
        String label =
                edge.labelBox().map(box -> tag(from, box, fill, link.label())).orElse("");
        return isEntryFromLeft(edge) ? "" : "  \\draw[->" + options + "]" + path + label;
    }

    /** TikZ draws such an arrow itself. */
    private static boolean isEntryFromLeft(PlacedEdge edge) {
        return edge.link().isEntry()
                && edge.link().label().isEmpty()
                && edge.route().bend() == Math.PI;
    }

    private static String tag(Vertex near, Box box, String options, List<String> lines) {
        return "  \\path (n" + near.id() + ") ++" + pair(box.centre().minus(near.centre())) + " node[tag" + options
                + "] {" + lines(lines) + "};\n";
    }

    private static String rim(Vertex vertex, Point point) {
        return "(n" + vertex.id() + "." + degrees(point.minus(vertex.centre())) + ")";
    }

    private static String pair(Point point) {
        return "(" + Figure.number(point.x()) + ", " + Figure.number(point.y()) + ")";
    }

    /** TikZ's angles turn the other way, as its y grows upwards. */
    private static long degrees(Point direction) {
        return Math.floorMod(Math.round(-Math.toDegrees(direction.angle())), 360);
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(Escape::latex).collect(joining("\\\\ "));
    }
}
