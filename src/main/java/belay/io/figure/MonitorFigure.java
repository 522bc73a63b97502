package belay.io.figure;

import belay.analysis.ReachAvoid;
import belay.diagram.MonitorSketch;
import belay.io.text.Prose;
import belay.pctl.monitor.TaskMonitor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A task's monitor as a file. Its key is in a comment. */
public record MonitorFigure(MonitorSketch monitor) {
    public static MonitorFigure of(TaskMonitor monitor) {
        return new MonitorFigure(MonitorSketch.of(monitor));
    }

    /** The states that it marks as good and bad. */
    public ReachAvoid marks() {
        return new ReachAvoid(
                monitor.failed().stream().boxed().collect(Collectors.toSet()),
                monitor.met().stream().boxed().collect(Collectors.toSet()));
    }

    /** Nothing unless the file's name ends in {@code .svg}, {@code .tex} or {@code .dot}. */
    public Optional<String> text(Path file) {
        Figure plain = Figure.of(monitor.sketch().drawRoomily());
        Figure figure = new Figure(plain.drawing(), Set.of(), Set.of(), Set.of(), plain.doubled(), Map.of(), marks());
        List<String> key =
                key().stream().map(line -> line.replaceAll("\\R|\\p{Cc}", " ")).toList();
        Function<String, String> comment =
                sign -> key.stream().map(line -> sign + line + "\n").collect(Collectors.joining());
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "svg" -> Optional.of(Svg.described(figure, String.join("; ", key)));
            case "tex" -> Optional.of(comment.apply("% ") + Tikz.of(figure));
            case "dot" -> Optional.of(comment.apply("// ") + Dot.of(figure));
            default -> Optional.empty();
        };
    }

    /** A line for each state that is drawn and not decided, and one for those that are not drawn. */
    public List<String> key() {
        List<String> lines = new ArrayList<>();
        monitor.key().forEach((state, left) -> lines.add(state + " has to " + left));
        if (monitor.sketch().omitted() > 0) {
            lines.add("not drawn: " + Prose.count(monitor.sketch().omitted(), "more state"));
        }
        return lines;
    }
}
