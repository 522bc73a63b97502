package belay.ui.model;

import belay.ui.document.Analysis;
import belay.ui.common.Background;
import javafx.scene.layout.BorderPane;
import belay.ui.common.Card;
import belay.ui.graph.DiagramView;
import belay.ui.document.Document;
import belay.diagram.Drawing;
import java.util.stream.IntStream;
import belay.diagram.ModelGraph;
import belay.diagram.ModelSketch;
import belay.io.text.Numbers;
import belay.ui.common.Observe;
import java.util.Optional;
import belay.model.Pomdp;
import belay.ui.common.Settings;
import javafx.scene.layout.VBox;
import belay.ui.common.Widgets;

/** The POMDP, drawn, beside the list of what is wrong with it. */
public final class ModelView extends BorderPane {
    private final DiagramView diagram = new DiagramView("The POMDP");
    private final Card card = new Card("Graph", diagram);
    private final VBox problems = Widgets.styled(new VBox(), "proof");
    private final Background background = new Background();

    public ModelView(Document document, Analysis analysis, Settings settings) {
        Card side = new Card("Problems", Widgets.scrolling(problems));
        side.setPrefWidth(320);
        setCenter(card);
        setRight(side);
        Observe.now(
                () -> {
                    Pomdp model = document.model();
                    Numbers numbers = settings.numbers();
                    background.run(() -> draw(model, numbers), diagram::show);
                },
                document.currentProperty(),
                settings.fractionsProperty());
        Observe.now(
                () -> problems.getChildren().setAll(analysis.readingProperty().get().stream()
                        .flatMap(reading -> reading.problems().stream())
                        .map(problem -> Widgets.paragraph(Widgets.sentence(problem.message())))
                        .toList()),
                analysis.readingProperty());
    }

    private static Drawing draw(Pomdp model, Numbers numbers) {
        ModelGraph graph = new ModelGraph(model);
        ModelSketch sketch = new ModelSketch(graph, IntStream.range(0, graph.size()).boxed().toList(), numbers::typed);
        return sketch.detailed(sketch.places(), Optional.empty()).drawRoomily();
    }
}
