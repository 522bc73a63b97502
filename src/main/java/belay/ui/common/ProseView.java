package belay.ui.common;

import belay.io.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Prose in which strings and numbers stand out. */
public final class ProseView extends TextFlow {
    private final Path tokens = Widgets.styled(new Path(), "tokens");
    private List<Prose.Part> shown = List.of();

    public ProseView() {
        getStyleClass().add("prose");
        setAccessibleRole(AccessibleRole.TEXT);
        tokens.setManaged(false);
        tokens.setViewOrder(1);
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
        getChildren().clear();
        for (Prose.Part part : shown) {
            String kind = part.kind().name().toLowerCase(Locale.ROOT);
            getChildren().add(Widgets.styled(new Text(part.text()), "text", kind));
        }
        getChildren().add(tokens);
        setAccessibleText(prose.toString());
    }

    /** Each string lies on a tint, so that 113 is not taken for a number. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        List<PathElement> outline = new ArrayList<>();
        int at = 0;
        for (Prose.Part part : shown) {
            if (part.kind() == Prose.Kind.STRING) {
                outline.addAll(List.of(rangeShape(at, at + part.text().length())));
            }
            at += part.text().length();
        }
        tokens.getElements().setAll(outline);
        tokens.setTranslateX(snappedLeftInset());
        tokens.setTranslateY(snappedTopInset());
    }
}
