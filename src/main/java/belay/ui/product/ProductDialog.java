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
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.graphstream.graph.Graph;

/** Shows the product of the model with a supervisor or a hypothesis. */
public final class ProductDialog {
    private record Made(ProductPicture picture, Optional<Graph> large) {}

    private ProductDialog() {}

    /** {@code name} is what the automaton is called: {@code hypothesis 3}. */
    public static void show(WindowContext context, String name, Formula formula, Supervisor supervisor) {
        Background background = new Background();
        Label summary = Widgets.named(Widgets.footnote(""), "product-summary");
        StackPane stage = Widgets.named(
                Widgets.growing(new StackPane(new Progress(
                        background.busyProperty(), new SimpleStringProperty("Building…"), context.dialogs()::close))),
                "product");
        stage.setMinSize(0, 0);
        VBox body = new VBox(6, stage, summary);
        body.setPrefSize(context.dialogs().getWidth() - 110, context.dialogs().getHeight() - 180);
        Numbers numbers = context.settings().numbers();
        boolean dark = context.settings().darkProperty().get();
        background.run(
                () -> {
                    ProductPicture picture = ProductPicture.of(formula, supervisor, numbers);
                    return new Made(
                            picture,
                            picture.drawing().isPresent()
                                    ? Optional.empty()
                                    : Optional.of(LargeProduct.graph(picture, dark)));
                },
                made -> {
                    summary.setText(summary(made.picture()));
                    made.picture()
                            .drawing()
                            .ifPresent(drawing -> stage.getChildren()
                                    .setAll(labelled(made.picture().graph(), drawing)));
                    made.large().map(LargeProduct::new).ifPresent(large -> {
                        stage.getChildren().setAll(large.open());
                        Observe.changes(large::close, stage.sceneProperty());
                    });
                },
                failure -> summary.setText(Background.describe(failure)));
        context.inform("The product of the POMDP and " + name, body);
        Observe.changes(background::cancel, stage.sceneProperty());
    }

    private static Node labelled(ProductGraph graph, Drawing drawing) {
        DiagramView view = new DiagramView("The product");
        view.show(drawing);
        view.markStates("dark", index -> graph.nodes().get(index).dark());
        Observe.changes(
                () -> {
                    int pointed = view.pointedProperty().get();
                    view.markEdges("traced", edge -> pointed != DiagramView.NONE && edge.from() == pointed);
                    view.markEdges("faint", edge -> pointed != DiagramView.NONE && edge.from() != pointed);
                },
                view.pointedProperty());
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
