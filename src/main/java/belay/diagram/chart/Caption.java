package belay.diagram.chart;

import belay.diagram.Lettering;
import belay.diagram.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Paragraphs to stand above or below a figure, broken into lines that fit its width. */
public record Caption(Point size, List<Mark> marks) implements Sheet {
    private static final double LINE_HEIGHT = 16;
    private static final double MARGIN = 4;

    public static Caption of(List<String> paragraphs, double width, Pen pen) {
        double room = width - 4 * MARGIN;
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            String line = "";
            for (String word : paragraph.split("\\s+", -1)) {
                boolean fits = line.isEmpty() || Lettering.width(line + " " + word, Mark.TEXT_SIZE) <= room;
                if (!fits) {
                    lines.add(line);
                }
                line = fits ? (line + " " + word).strip() : word;
            }
            lines.add(line);
        }
        List<Mark> marks = IntStream.range(0, lines.size())
                .<Mark>mapToObj(index -> new Mark.Words(
                        Lettering.shortened(lines.get(index), Mark.TEXT_SIZE, room),
                        new Point(MARGIN, LINE_HEIGHT * (index + 1)),
                        0,
                        pen))
                .toList();
        return new Caption(new Point(width, LINE_HEIGHT * (lines.size() + 0.75)), marks);
    }
}
