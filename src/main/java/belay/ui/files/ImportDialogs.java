package belay.ui.files;

import belay.io.Diagnostic;
import belay.io.FileException;
import belay.io.Place;
import belay.ui.common.Background;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The dialogs of opening a file: the list of notes, and the reason for a failure. */
final class ImportDialogs {
    private static final int MOST_NOTES = 10;
    private static final int CONTEXT_LINES = 3;
    private static final int LINE_WIDTH = 76;

    private ImportDialogs() {}

    static Node notes(List<String> notes) {
        VBox lines = Widgets.named(new VBox(6), "notes");
        notes.stream()
                .limit(MOST_NOTES)
                .forEach(note -> lines.getChildren().add(Widgets.paragraph(Widgets.sentence(note), "dialog-text")));
        if (notes.size() > MOST_NOTES) {
            lines.getChildren().add(Widgets.label("And " + (notes.size() - MOST_NOTES) + " more.", "muted"));
        }
        return lines;
    }

    /** Why a file cannot be opened, with the lines round the place. */
    static Node failure(Throwable failure) {
        if (!(failure instanceof FileException fault)) {
            return Widgets.paragraph(Background.describe(failure), "dialog-text");
        }
        Diagnostic diagnostic = fault.diagnostic();
        Optional<Place> at = diagnostic.place();
        String where = at.map(place -> ", line " + place.line() + ", column " + place.column())
                .orElse("");
        Label cause = Widgets.paragraph(Widgets.sentence(diagnostic.message()), "dialog-text");
        Label file = Widgets.paragraph(diagnostic.file() + where, "muted", "dialog-text");
        VBox body = new VBox(10, file, Widgets.named(cause, "cause"));
        at.ifPresent(place -> body.getChildren().add(lines(fault.text(), place)));
        return body;
    }

    private static Node lines(String text, Place place) {
        int first = Math.max(1, place.line() - CONTEXT_LINES);
        int shift = Math.max(0, place.column() - LINE_WIDTH / 2 - 20);
        List<String> lines = text.lines()
                .skip(first - 1L)
                .limit(place.line() - first + 1L + CONTEXT_LINES)
                .toList();
        VBox box = Widgets.styled(new VBox(), "source");
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).replaceAll("\\p{Cc}", " ");
            String part = line.substring(Math.min(shift, line.length()), Math.min(shift + LINE_WIDTH, line.length()));
            box.getChildren().add(Widgets.label(String.format(Locale.ROOT, "%5d  %s", first + index, part)));
            if (first + index == place.line()) {
                box.getChildren().add(Widgets.label(" ".repeat(6 + place.column() - shift) + "^", "caret-line"));
            }
        }
        return box;
    }
}
