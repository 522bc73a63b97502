package belay.ui.graph;

import belay.diagram.Box;
import belay.diagram.Point;
import belay.diagram.chart.Mark;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.text.Text;

/** Makes the shapes for marks. They take their colours from the style sheets, anywhere inside a pane of the class {@code sheet}. */
public final class MarkShapes {
    private MarkShapes() {}

    static Shape of(Mark mark) {
        Shape shape = plain(mark);
        shape.setManaged(false);
        shape.setMouseTransparent(true);
        return Widgets.styled(shape, "pen-" + mark.pen().name().toLowerCase(Locale.ROOT));
    }

    private static Shape plain(Mark mark) {
        if (mark instanceof Mark.Line line) {
            Shape shape = new Polyline(coordinates(line.points()));
            shape.setStrokeWidth(line.pen().width());
            return Widgets.styled(shape, line.dashed() ? "dashes" : "stroke");
        }
        if (mark instanceof Mark.Dot dot) {
            return Widgets.styled(
                    new Circle(dot.centre().x(), dot.centre().y(), dot.radius()), dot.hollow() ? "hollow" : "solid");
        }
        if (mark instanceof Mark.Cell cell) {
            Box box = cell.box();
            return Widgets.styled(new Rectangle(box.left(), box.top(), box.width(), box.height()), "solid");
        }
        if (mark instanceof Mark.Area area) {
            Shape shape = new Polygon(coordinates(area.corners()));
            shape.setOpacity(area.opacity());
            return Widgets.styled(shape, "solid");
        }
        Mark.Words words = (Mark.Words) mark;
        Text text = Widgets.styled(new Text(words.at().x(), words.at().y(), words.text()), "note", "solid");
        Observe.now(
                () -> text.setTranslateX(-words.share() * text.getLayoutBounds().getWidth()),
                text.layoutBoundsProperty());
        return text;
    }

    public static double[] coordinates(List<Point> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }
}
