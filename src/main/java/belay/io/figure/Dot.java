package belay.io.figure;

import static java.util.stream.Collectors.joining;

import belay.diagram.Link;
import belay.diagram.PlacedEdge;
import belay.diagram.PlacedState;
import belay.diagram.Point;
import belay.diagram.Vertex;
import java.util.List;

/** A figure for Graphviz. {@code neato -n} keeps the places of the states, and {@code dot} lays them out anew. */
public final class Dot {
    private Dot() {}

    public static String of(Figure figure) {
        StringBuilder dot = new StringBuilder(
                "digraph {\n  rankdir=LR; splines=true;\n  node [fontname=\"Helvetica\"]; edge [fontname=\"Helvetica\"];\n");
        for (PlacedState state : figure.drawing().states()) {
            Vertex vertex = state.vertex();
            dot.append("  n" + vertex.id() + " [shape="
                    + (figure.doubled().contains(vertex.id()) ? "doublecircle" : "circle") + ", label="
                    + lines(figure.inside(vertex))
                    + (vertex.caption().isEmpty() ? "" : ", xlabel=" + lines(vertex.caption()))
                    + (figure.lit().contains(vertex.id()) ? ", color=blue" : "") + ", " + place(vertex.centre())
                    + "];\n");
        }
        for (PlacedEdge edge : figure.drawing().edges()) {
            Link link = edge.link();
            String from = link.isEntry() ? "start" + link.to() : "n" + link.from();
            if (link.isEntry()) {
                dot.append("  " + from + " [shape=point, style=invis, "
                        + place(edge.curve().start()) + "];\n");
            }
            dot.append("  " + from + " -> n" + link.to() + " [label=" + lines(link.label())
                    + (figure.bold().contains(link.ends()) ? ", color=blue, penwidth=2" : "")
                    + (figure.dashed().contains(link.ends()) ? ", style=dashed" : "") + "];\n");
        }
        return dot.append("}\n").toString();
    }

    private static String place(Point point) {
        return "pos=\"" + Figure.number(point.x()) + "," + Figure.number(-point.y()) + "\"";
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(Escape::dot).collect(joining("\\n", "\"", "\""));
    }
}
