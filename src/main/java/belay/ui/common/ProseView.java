package belay.ui.common;

import belay.io.text.Prose;
import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Prose in which strings and numbers stand out. */
public final class ProseView extends TextFlow {
    private List<Prose.Part> shown = List.of();

    public ProseView() {
        getStyleClass().add("prose");
        setAccessibleRole(AccessibleRole.TEXT);
    }

    public static ProseView of(Prose prose, String... styles) {
        ProseView view = Widgets.styled(new ProseView(), styles);
        view.show(prose);
        return view;
    }

    public void show(Prose prose) {
        if (prose.parts().equals(shown)) {
            return;
        }
        shown = prose.parts();
        getChildren()
                .setAll(prose.parts().stream()
                        .map(part -> Widgets.styled(
                                new Text(part.text()),
                                "text",
                                part.kind().name().toLowerCase(Locale.ROOT)))
                        .toList());
        setAccessibleText(prose.toString());
    }
}
