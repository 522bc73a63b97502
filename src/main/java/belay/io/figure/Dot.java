package belay.io.figure;

import static java.util.stream.Collectors.joining;

import belay.automaton.Dfa;
import belay.diagram.Link;
import belay.diagram.PlacedEdge;
import belay.diagram.Point;
import belay.diagram.Vertex;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A figure for Graphviz. {@code neato -n} keeps the places of the states, and {@code dot} lays them out anew. */
public final class Dot {
    private Dot() {}

    public static String of(Figure figure) {
        StringBuilder dot = new StringBuilder(
                "digraph {\n  rankdir=LR; splines=true;\n  node [fontname=\"Helvetica\"]; edge [fontname=\"Helvetica\"];\n");
        for (Vertex vertex : figure.drawing().vertices()) {
            String colour = figure.colourName(vertex.id())
                    .map(name -> ", color=" + name)
                    .orElse("");
            dot.append("  n" + vertex.id() + " [shape="
                    + (figure.hasDoubleRing(vertex.id()) ? "doublecircle" : "circle") + ", label="
                    + lines(figure.inside(vertex))
                    + (vertex.caption().isEmpty() ? "" : ", xlabel=" + lines(vertex.caption()))
                    + colour + ", " + place(vertex.centre())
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

    /** A whole automaton, however large, with no places. {@code caption} goes under it. */
    public static String of(Dfa dfa, Function<List<Integer>, List<String>> label, List<String> caption) {
        StringBuilder dot = new StringBuilder("digraph {\n  rankdir=LR; label=" + lines(caption)
                + ";\n  node [shape=circle];\n  start [shape=point, style=invis];\n  start -> q0;\n");
        IntStream.range(0, dfa.stateCount())
                .filter(dfa::isAccepting)
                .forEach(state -> dfa.symbolsByTarget(state).forEach((target, symbols) -> {
                    if (dfa.isAccepting(target)) {
                        dot.append(
                                "  q" + state + " -> q" + target + " [label=" + lines(label.apply(symbols)) + "];\n");
                    }
                }));
        return dot.append("}\n").toString();
    }

    private static String place(Point point) {
        return "pos=\"" + Figure.number(point.x()) + "," + Figure.number(-point.y()) + "\"";
    }

    private static String lines(List<String> lines) {
        return lines.stream().map(Escape::dot).collect(joining("\\n", "\"", "\""));
    }
}
