package belay.diagram.chart;

import belay.diagram.Point;
import java.util.List;

/** Marks in a rectangle, which the window and each format of figures can draw. */
public interface Sheet {
    Point size();

    /** In the order of drawing. */
    List<Mark> marks();
}
