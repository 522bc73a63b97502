package belay.ui.files;

import belay.diagram.Drawing;
import belay.diagram.ModelSketch;
import belay.diagram.Sketch;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Dialogs;
import belay.ui.common.Widgets;
import belay.ui.edit.Layouts;
import belay.ui.graph.DiagramView;
import belay.ui.graph.MapView;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The samples, each with a picture and a line on what it teaches. */
final class Gallery {
    private static final int COLUMNS = 7;
    private static final int EXCERPT_LINES = 9;

    /** A text is pictured by an excerpt, and any other model by a drawing. */
    private record Tile(String file, Pomdp model, Drawing picture, String excerpt) {}

    private Gallery() {}

    /** Asking again while the pictures are being made does nothing. */
    static void show(Background background, Dialogs dialogs, Consumer<String> open) {
        if (background.busyProperty().get()) {
            return;
        }
        background.run(() -> Samples.NAMES.stream().map(Gallery::tile).toList(), tiles -> {
            GridPane grid = Widgets.styled(new GridPane(), "gallery");
            for (int index = 0; index < tiles.size(); index++) {
                Tile tile = tiles.get(index);
                Button button = button(tile);
                button.setOnAction(event -> {
                    dialogs.close();
                    open.accept(tile.file());
                });
                grid.add(button, index % COLUMNS, index / COLUMNS);
            }
            dialogs.show("Samples", grid, Dialogs.dismiss("Close"));
        });
    }

    private static Tile tile(String file) {
        Pomdp model = Samples.read(file).model();
        if (Samples.isText(file)) {
            Stream<String> lines = Samples.text(file)
                    .text()
                    .lines()
                    .dropWhile(line -> !line.startsWith("module"))
                    .filter(line -> !line.isBlank() && !line.startsWith("//"));
            return new Tile(
                    file, model, Drawing.EMPTY, lines.limit(EXCERPT_LINES).collect(Collectors.joining("\n")));
        }
        if (model.map().isPresent()) {
            return new Tile(file, model, Drawing.EMPTY, "");
        }
        ModelSketch sketch = Layouts.sketch(model);
        Sketch plain = sketch.annotated(sketch.places(), Map.of());
        return new Tile(file, model, plain.shapedFor(540, 360, 40).draw(), "");
    }

    private static Node picture(Tile tile) {
        if (tile.model().map().isPresent()) {
            return MapView.thumbnail(tile.model().map().get());
        }
        DiagramView diagram = new DiagramView("Picture");
        diagram.show(tile.picture());
        diagram.viewport().fit(true);
        return diagram;
    }

    private static Button button(Tile tile) {
        Node picture = Widgets.styled(picture(tile), "thumbnail");
        picture.setMouseTransparent(true);
        // A description starts with the sentence on what the sample teaches.
        String line = tile.model().description().split("(?<=\\.) ", 2)[0];
        VBox words = Widgets.styled(
                new VBox(4, Widgets.paragraph(tile.model().name(), "card-title"), Widgets.footnote(line)),
                "tile-words");
        Button button = Widgets.named(
                Widgets.styled(
                        new Button(
                                "",
                                new VBox(
                                        4,
                                        tile.excerpt().isEmpty()
                                                ? picture
                                                : Widgets.label(tile.excerpt(), "thumbnail", "excerpt"),
                                        words)),
                        "tile"),
                "sample-" + tile.file());
        button.setAccessibleText(tile.model().name() + ". " + line);
        return button;
    }
}
