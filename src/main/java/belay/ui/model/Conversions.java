package belay.ui.model;

import belay.io.formats.TextConversion;
import belay.io.text.Prose;
import belay.model.Pomdp;
import belay.ui.common.Background;
import belay.ui.common.Command;
import belay.ui.common.Dialogs;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import belay.ui.document.Document;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Turns a drawing into text and a text into a drawing, after saying what is lost. */
final class Conversions {
    private final Document document;
    private final WindowContext context;
    final Background writer = new Background();

    Conversions(Document document, WindowContext context) {
        this.document = document;
        this.context = context;
        Observe.changes(this::explainRefusal, document.refusalsProperty());
        Observe.changes(writer::cancel, document.currentProperty());
    }

    void toText() {
        Pomdp model = document.model();
        writer.run(
                () -> TextConversion.of(model),
                converted -> {
                    String lead =
                            "The text becomes the model's source, and the graph follows it. Undo brings the drawing back.";
                    context.ask(
                            "Turn the drawing into text?",
                            body(lead, converted.losses()),
                            new Command("Turn into Text", () -> document.openText(converted.text())));
                },
                failure -> context.tell(Background.describeInput(failure)));
    }

    void toDrawing() {
        if (document.isBehindItsText()) {
            context.tell("The text has not given its model yet. Mend it, or wait until it is built.");
            return;
        }
        String lead = "Its " + Prose.count(document.model().states().size(), "state")
                + " can then be edited one by one, and it is saved as JSON, in a file of its own. Undo brings the text back.";
        context.ask(
                "Turn the text into a drawing?",
                body(lead, TextConversion.lossesOfDrawing(document.model())),
                new Command("Turn into a Drawing", document::dropText));
    }

    private static Node body(String lead, List<String> losses) {
        VBox lines = Widgets.named(new VBox(6, Widgets.paragraph(lead, "dialog-text")), "losses");
        if (!losses.isEmpty()) {
            lines.getChildren().add(Widgets.label("What is lost or changed", "card-title", "form-heading"));
        }
        losses.forEach(loss -> lines.getChildren()
                .add(Widgets.styled(
                        new HBox(8, Widgets.rigid("•"), Widgets.paragraph(Widgets.sentence(loss), "dialog-text")),
                        "loss")));
        return lines;
    }

    private void explainRefusal() {
        String why =
                "Nothing was changed. Write this change in the Text tab, or turn the text into a drawing and make it again.";
        context.dialogs()
                .show(
                        "This model's source is its text",
                        why,
                        new Command("Turn into a Drawing…", this::toDrawing),
                        Dialogs.dismiss("Keep the Text"));
    }
}
