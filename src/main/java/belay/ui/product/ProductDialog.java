package belay.ui.product;

import belay.check.ProductGraph;
import belay.check.Supervisor;
import belay.diagram.Drawing;
import belay.io.text.Numbers;
import belay.io.text.Prose;
import belay.pctl.Formula;
import belay.ui.common.Background;
import belay.ui.common.Observe;
import belay.ui.common.Progress;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.graph.DiagramView;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows the product of the model with a supervisor or a hypothesis. */
public final class ProductDialog {

    private ProductDialog() {}

    /** {@code name} is what the automaton is called: {@code hypothesis 3}. */
    public static void show(WindowContext context, String name, Formula formula, Supervisor supervisor) {
        Background background = new Background();
        Label summary = Widgets.named(Widgets.footnote(""), "product-summary");
        Progress progress = new Progress(
                background.busyProperty(), new SimpleStringProperty("Building…"), context.dialogs()::close);
        StackPane stage = Widgets.named(Widgets.growing(new StackPane(progress)), "product");
        stage.setMinSize(0, 0);
        VBox body = new VBox(6, stage, summary);
        body.setPrefSize(context.dialogs().getWidth() - 110, context.dialogs().getHeight() - 180);
        Numbers numbers = context.settings().numbers();
        boolean dark = context.settings().darkProperty().get();
        background.run(
                () -> ProductPicture.of(formula, supervisor, numbers, dark),
                picture -> {
                    summary.setText(summary(picture));
                    picture.drawing()
                            .ifPresent(drawing -> stage.getChildren().setAll(labelled(picture.graph(), drawing)));
                    picture.large().ifPresent(graph -> LargeProduct.show(graph, stage));
                },
                failure -> summary.setText(Background.describe(failure)));
        context.inform("The product of the POMDP and " + name, body);
        Observe.changes(background::cancel, stage.sceneProperty());
    }

    private static Node labelled(ProductGraph graph, Drawing drawing) {
        DiagramView view = new DiagramView("The product");
        view.show(drawing);
        view.markStates("dark", index -> graph.nodes().get(index).dark());
        view.pointedProperty().addListener((observed, before, state) -> {
            int pointed = state.intValue();
            view.markEdges("traced", edge -> pointed != DiagramView.NONE && edge.from() == pointed);
            view.markEdges("faint", edge -> pointed != DiagramView.NONE && edge.from() != pointed);
        });
        return view;
    }

    private static String summary(ProductPicture picture) {
        ProductGraph graph = picture.graph();
        return (graph.complete() ? "" : "The first ")
                + Prose.count(graph.nodes().size(), "state") + ", "
                + graph.nodes().stream().filter(ProductGraph.Node::dark).count()
                + " dark. Each is a hidden state, what is seen there, and the automaton's state. "
                + (picture.drawing().isPresent()
                        ? "Point at one to see its transitions alone."
                        : "There are too many for labels: columns are steps, and dark states are boxes. Scroll to zoom; the arrow keys pan.");
    }
}
