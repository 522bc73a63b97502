package belay.ui.diagnose;

import belay.io.text.Paragraph;
import belay.ui.common.Command;
import belay.ui.common.FactTable;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;

/** Shows the paragraphs of a diagnosis. */
final class Paragraphs {
    private Paragraphs() {}

    static List<Node> of(List<Paragraph> paragraphs, Consumer<Paragraph.Repair> apply) {
        return paragraphs.stream().map(paragraph -> of(paragraph, apply)).toList();
    }

    private static Node of(Paragraph paragraph, Consumer<Paragraph.Repair> apply) {
        if (paragraph instanceof Paragraph.Text text) {
            return switch (text.style()) {
                case VERDICT -> ProseView.of(text.text(), "proof-heading");
                case HEADING -> Widgets.paragraph(text.text().toString(), "section-title");
                case PLAIN -> ProseView.of(text.text());
                case ASIDE -> Widgets.footnote(text.text().toString());
            };
        }
        if (paragraph instanceof Paragraph.Facts facts) {
            FactTable table = new FactTable();
            facts.facts().forEach(fact -> table.with(fact.getKey(), fact.getValue()));
            return table;
        }
        Paragraph.Repair repair = (Paragraph.Repair) paragraph;
        ProseView words = Widgets.growing(ProseView.of(repair.text()));
        words.setPrefWidth(0);
        HBox row = Widgets.named(Widgets.row(8, words), repair.id());
        if (repair.suffices() || repair.formula().isPresent()) {
            Button button = new Command("Apply", () -> apply.accept(repair)).button("small");
            button.setAccessibleText("Apply: " + repair.text());
            row.getChildren().add(button);
        }
        return row;
    }
}
