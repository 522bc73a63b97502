package belay.ui.files;

import belay.io.Diagnostic;
import belay.io.FileException;
import belay.io.Place;
import belay.ui.common.Background;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Why a file cannot be opened, with the lines round the place. */
final class FileErrorView {
    private static final int CONTEXT = 3;
    private static final int WIDTH = 76;

    private FileErrorView() {}

    static Node of(Throwable failure) {
        if (!(failure instanceof FileException fault)) {
            return Widgets.paragraph(Background.describe(failure), "dialog-text");
        }
        Diagnostic diagnostic = fault.diagnostic();
        String where = diagnostic
                .place()
                .map(at -> ", line " + at.line() + ", column " + at.column())
                .orElse("");
        Label cause = Widgets.paragraph(Widgets.sentence(diagnostic.message()), "dialog-text");
        VBox body = new VBox(
                10,
                Widgets.paragraph(diagnostic.file() + where, "muted", "dialog-text"),
                Widgets.named(cause, "cause"));
        diagnostic.place().ifPresent(place -> body.getChildren().add(lines(fault.text(), place)));
        return body;
    }

    private static Node lines(String text, Place place) {
        int first = Math.max(1, place.line() - CONTEXT);
        int shift = Math.max(0, place.column() - WIDTH / 2 - 20);
        List<String> lines = text.lines()
                .skip(first - 1L)
                .limit(place.line() - first + 1L + CONTEXT)
                .toList();
        VBox box = Widgets.styled(new VBox(), "source");
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).replaceAll("\\p{Cc}", " ");
            String part = line.substring(Math.min(shift, line.length()), Math.min(shift + WIDTH, line.length()));
            box.getChildren().add(Widgets.label(String.format(Locale.ROOT, "%5d  %s", first + index, part)));
            if (first + index == place.line()) {
                box.getChildren().add(Widgets.label(" ".repeat(6 + place.column() - shift) + "^", "caret-line"));
            }
        }
        return box;
    }
}
