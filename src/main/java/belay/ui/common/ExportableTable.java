package belay.ui.common;

import static java.util.Objects.requireNonNull;

import belay.io.figure.TextTable;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * What a node that shows a table offers for export.
 *
 * @param content runs in the background, so it may read only what is immutable
 */
public record ExportableTable(String name, Supplier<TextTable> content) {
    private static final String STYLE = "tabular";

    /** {@code present} gives the tables that the node shows at the time of asking. */
    public static void offer(Node node, Supplier<List<ExportableTable>> present) {
        node.getStyleClass().add(STYLE);
        node.getProperties().put(Offer.class, new Offer(present));
    }

    /** Those that are in sight under a node. */
    public static List<ExportableTable> under(Node root) {
        return Widgets.inSight(root, "." + STYLE)
                .flatMap(node ->
                        ((Offer) requireNonNull(node.getProperties().get(Offer.class))).present().get().stream())
                .toList();
    }

    private record Offer(Supplier<List<ExportableTable>> present) {}
}
