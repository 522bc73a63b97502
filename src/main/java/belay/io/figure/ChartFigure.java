package belay.io.figure;

import belay.diagram.Box;
import belay.diagram.Point;
import belay.diagram.chart.Mark;
import belay.diagram.chart.Pen;
import belay.diagram.chart.Sheet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Charts or maps, one above the other, as SVG or TikZ. */
public final class ChartFigure {
    /** TikZ's points for one pixel. */
    private static final double SCALE = 0.6;

    /**
     * The layout leaves room for text of {@link Mark#TEXT_SIZE} pixels, so the size must not follow the
     * document's. It is a scaled 10 pt, since TeX's smaller fonts are cut wider.
     */
    private static final String TIKZ_OPTIONS = String.format(
            Locale.ROOT,
            "x=%1$spt, y=-%1$spt, font=\\fontsize{10}{12}\\selectfont, nodes={scale=%2$.2f}, inner sep=0pt",
            SCALE,
            SCALE * Mark.TEXT_SIZE / 10);

    private ChartFigure() {}

    public static String svg(List<? extends Sheet> sheets) {
        double height = sheets.stream().mapToDouble(sheet -> sheet.size().y()).sum();
        Box bounds = new Box(0, 0, sheets.get(0).size().x(), height);
        return Svg.opening(bounds, "font-size=\"" + Figure.number(Mark.TEXT_SIZE) + "\"")
                + stacked(sheets, top -> "<g transform=\"translate(0 " + top + ")\">\n", ChartFigure::svg, "</g>\n")
                + "</svg>\n";
    }

    public static String tikz(List<? extends Sheet> sheets) {
        StringBuilder tikz =
                new StringBuilder("% Needs \\usepackage{tikz}.\n\\begin{tikzpicture}[" + TIKZ_OPTIONS + "]\n");
        for (Pen pen : Pen.values()) {
            tikz.append(
                    "  \\definecolor{" + colour(pen) + "}{HTML}{" + pen.colour().toUpperCase(Locale.ROOT) + "}\n");
        }
        UnaryOperator<String> scope = top -> "  \\begin{scope}[shift={(0," + top + ")}]\n";
        return tikz + stacked(sheets, scope, mark -> "    " + tikz(mark), "  \\end{scope}\n") + "\\end{tikzpicture}\n";
    }

    private static String stacked(
            List<? extends Sheet> sheets, UnaryOperator<String> opening, Function<Mark, String> drawn, String closing) {
        StringBuilder text = new StringBuilder();
        double top = 0;
        for (Sheet sheet : sheets) {
            text.append(opening.apply(Figure.number(top)));
            sheet.marks().forEach(mark -> text.append(drawn.apply(mark)).append('\n'));
            text.append(closing);
            top += sheet.size().y();
        }
        return text.toString();
    }

    private static String svg(Mark mark) {
        String colour = "\"#" + mark.pen().colour() + "\"";
        if (mark instanceof Mark.Line line) {
            return "<polyline points=\""
                    + Svg.points(line.points())
                    + "\" fill=\"none\" stroke=" + colour + " stroke-width=\""
                    + line.pen().width() + "\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
                    + (line.dashed() ? " stroke-dasharray=\"3 4\"" : "") + "/>";
        }
        if (mark instanceof Mark.Dot dot) {
            return "<circle" + at("cx", "cy", dot.centre()) + " r=\"" + Figure.number(dot.radius()) + "\" fill="
                    + (dot.hollow() ? "\"#fff\" stroke-width=\"" + dot.pen().width() + "\" stroke=" : "") + colour
                    + "/>";
        }
        if (mark instanceof Mark.Cell cell) {
            return "<rect"
                    + at("x", "y", cell.box().corner())
                    + at("width", "height", cell.box().size()) + " fill=" + colour + "/>";
        }
        if (mark instanceof Mark.Area area) {
            return "<polygon points=\"" + Svg.points(area.corners()) + "\" fill=" + colour + " fill-opacity=\""
                    + opacity(area) + "\"/>";
        }
        Mark.Words words = (Mark.Words) mark;
        return "<text" + at("x", "y", words.at()) + " text-anchor=\""
                + List.of("start", "middle", "end").get((int) (2 * words.share())) + "\" fill=" + colour + ">"
                + Escape.xml(words.text()) + "</text>";
    }

    private static String at(String across, String down, Point point) {
        return " " + across + "=\"" + Figure.number(point.x()) + "\" " + down + "=\"" + Figure.number(point.y()) + "\"";
    }

    private static String tikz(Mark mark) {
        String colour = colour(mark.pen());
        if (mark instanceof Mark.Line line) {
            return "\\draw[" + colour + ", line width="
                    + Figure.number(0.45 * line.pen().width()) + "pt" + (line.dashed() ? ", dashed" : "") + "] "
                    + tikzPath(line.points()) + ";";
        }
        if (mark instanceof Mark.Dot dot) {
            return "\\filldraw[" + colour + (dot.hollow() ? ", fill=white" : "") + "] (" + Figure.pair(dot.centre())
                    + ") circle[radius=" + Figure.number(SCALE * dot.radius()) + "pt];";
        }
        if (mark instanceof Mark.Cell cell) {
            return "\\fill[" + colour + "] ("
                    + Figure.pair(cell.box().corner()) + ") rectangle +("
                    + Figure.pair(cell.box().size()) + ");";
        }
        if (mark instanceof Mark.Area area) {
            return "\\fill[" + colour + ", fill opacity=" + opacity(area) + "] " + tikzPath(area.corners())
                    + " -- cycle;";
        }
        Mark.Words words = (Mark.Words) mark;
        return "\\node[" + colour + ", anchor="
                + List.of("base west", "base", "base east").get((int) (2 * words.share())) + "] at ("
                + Figure.pair(words.at())
                + ") {" + Escape.latex(words.text()) + "};";
    }

    private static String tikzPath(List<Point> points) {
        return points.stream().map(point -> "(" + Figure.pair(point) + ")").collect(Collectors.joining("\n      -- "));
    }

    private static String opacity(Mark.Area area) {
        return String.format(Locale.ROOT, "%.2f", area.opacity());
    }

    private static String colour(Pen pen) {
        return "belay" + pen.name().toLowerCase(Locale.ROOT);
    }
}
