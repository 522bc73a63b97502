package belay.diagram.chart;

import static org.assertj.core.api.Assertions.assertThat;

import belay.diagram.Point;
import belay.model.GridCell;
import belay.model.ModelSource;
import java.util.List;
import org.junit.jupiter.api.Test;

class MapSketchTest {
    @Test
    void columnsAreNumberedFromTheLeftAndRowsFromTheBottom() {
        MapSketch sketch = new MapSketch(
                MapGround.of(new ModelSource.Grid(List.of("..G", "S.."), ModelSource.Sensor.HAZARD)),
                MapOverlay.EMPTY,
                new Point(300, 200));
        assertThat(sketch.forPrint().marks().stream()
                        .filter(Mark.Words.class::isInstance)
                        .map(Mark.Words.class::cast)
                        .map(words -> {
                            GridCell cell = sketch.forPrint().cellAt(words.at());
                            return words.text() + " at " + cell.x() + "," + cell.y();
                        }))
                .containsExactlyInAnyOrder(
                        "0 at 0,-1", "1 at 1,-1", "2 at 2,-1", "x at 3,-1", "0 at -1,0", "1 at -1,1", "y at -1,2");
    }
}
