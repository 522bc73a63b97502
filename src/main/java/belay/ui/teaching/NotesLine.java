package belay.ui.teaching;

import belay.io.text.Prose;
import belay.ui.common.Widgets;
import belay.ui.common.WindowContext;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;

/** One line for any number of warnings: the first, and a button that shows them all. */
final class NotesLine {
    private NotesLine() {}

    static Node of(WindowContext context, List<String> clauses) {
        List<String> notes = clauses.stream().map(Widgets::sentence).toList();
        Button all = Widgets.smallButton(
                Prose.count(notes.size(), "Note") + "…",
                () -> context.inform("Notes", Widgets.scrollingList(Widgets.paragraph(String.join("\n", notes)))));
        all.setMinWidth(Region.USE_PREF_SIZE);
        return Widgets.row(8, all, Widgets.label(notes.get(0), "muted", "small"));
    }
}
