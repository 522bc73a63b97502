package belay.ui.export;

import static java.util.Objects.requireNonNull;

import belay.diagram.chart.Sheet;
import belay.io.TextFile;
import belay.io.figure.ChartFigure;
import belay.io.figure.Dot;
import belay.io.figure.Figure;
import belay.io.figure.Svg;
import belay.io.figure.TextTable;
import belay.io.figure.Tikz;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.ExportableTable;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.files.FileCommands;
import belay.ui.graph.ChartView;
import belay.ui.graph.DiagramView;
import belay.ui.graph.MapView;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** The dialog that sends a diagram or a table to a file or the clipboard. */
public record FigureExportDialog(WindowContext context, FileCommands files) {

    /** One thing in one format. {@code send} is told whether it goes to a file. */
    private record Format(String name, Consumer<Boolean> send) {}

    /** Offers each diagram, map, drawing of the belief and table that is in sight under a node. */
    public void offer(Node view) {
        Map<String, List<Format>> subjects = new LinkedHashMap<>();
        Widgets.inSight(view, ".diagram")
                .map(DiagramView.class::cast)
                .filter(diagram -> !diagram.drawing().states().isEmpty())
                .sorted(Comparator.comparing(DiagramView::name, String.CASE_INSENSITIVE_ORDER))
                .forEach(diagram -> subjects.put(diagram.name(), formats(diagram)));
        Widgets.inSight(view, ".map-view")
                .map(MapView.class::cast)
                .forEach(map -> map.sketch()
                        .ifPresent(
                                sketch -> subjects.put("The map", formats(List.of(sketch.forPrint()), map::picture))));
        Widgets.inSight(view, ".sheet")
                .filter(ChartView.class::isInstance)
                .map(ChartView.class::cast)
                .forEach(chart -> chart.forPrint()
                        .ifPresent(sheets -> subjects.put(
                                chart.getAccessibleText(), formats(sheets, ground -> chart.picture(sheets, ground)))));
        ExportableTable.under(view).forEach(table -> subjects.put(table.name(), formats(table.content())));
        if (subjects.isEmpty()) {
            context.tell("There is no diagram or table in this view yet.");
            return;
        }
        List<String> names = List.copyOf(subjects.keySet());
        ObjectProperty<String> subject = new SimpleObjectProperty<>(names.get(0));
        ObjectProperty<Format> format = new SimpleObjectProperty<>();
        HBox formats = Widgets.row(0);
        subject.subscribe(name -> {
            List<Format> offered = requireNonNull(subjects.get(name));
            String before = format.get() == null ? "" : format.get().name();
            format.set(offered.stream()
                    .filter(found -> found.name().equals(before))
                    .findFirst()
                    .orElse(offered.get(0)));
            formats.getChildren().setAll(Widgets.segments(offered, Format::name, format));
        });
        context.ask(
                "Export a figure or a table",
                new VBox(10, Widgets.segments(names, Function.identity(), subject), formats),
                new Command("Copy", () -> format.get().send().accept(false)),
                new Command("Save…", () -> format.get().send().accept(true)));
    }

    private List<Format> formats(Supplier<TextTable> table) {
        return List.of(
                text("LaTeX", "Table", "tex", () -> table.get().latex()),
                text("CSV", "Table", "csv", () -> table.get().csv()),
                text("Markdown", "Table", "md", () -> table.get().markdown()));
    }

    private List<Format> formats(DiagramView diagram) {
        Figure figure = diagram.figure();
        return List.of(
                text("SVG", "Figure", "svg", () -> Svg.of(figure)),
                new Format("PNG", toFile -> sendPicture(diagram::picture, toFile)),
                text("TikZ", "Figure", "tex", () -> Tikz.of(figure)),
                text("DOT", "Figure", "dot", () -> Dot.of(figure)));
    }

    private List<Format> formats(List<Sheet> sheets, Function<Color, Image> picture) {
        return List.of(
                text("SVG", "Figure", "svg", () -> ChartFigure.svg(sheets)),
                new Format("PNG", toFile -> sendPicture(picture, toFile)),
                text("TikZ", "Figure", "tex", () -> ChartFigure.tikz(sheets)));
    }

    private Format text(String name, String what, String extension, Supplier<String> text) {
        return new Format(name, toFile -> {
            if (toFile) {
                files.export(what, files.baseName() + "-" + what.toLowerCase(Locale.ROOT) + "." + extension, text);
            } else {
                new Background().run(text, made -> copy(DataFormat.PLAIN_TEXT, made), context::tellFailure);
            }
        });
    }

    private void sendPicture(Function<Color, Image> onBackground, boolean toFile) {
        Image picture =
                onBackground.apply(context.settings().darkProperty().get() ? Color.web("#0d1117") : Color.WHITE);
        if (toFile) {
            files.exportWith("Figure", files.baseName() + "-figure.png", path -> {
                TextFile.write(path, Png.of(picture));
                return List.of();
            });
        } else {
            copy(DataFormat.IMAGE, picture);
        }
    }

    private void copy(DataFormat format, Object content) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        context.tell("Copied to the clipboard.");
    }
}
