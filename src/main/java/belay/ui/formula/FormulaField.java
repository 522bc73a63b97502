package belay.ui.formula;

import belay.pctl.FormulaText;
import belay.pctl.Span;
import belay.ui.common.Widgets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** A formula, wrapped if it is long, coloured, with its fault underlined. Undo belongs to the document, not to the field. */
final class FormulaField extends StyleClassedTextArea {
    private Optional<Span> fault = Optional.empty();

    FormulaField() {
        setId("formula");
        getStyleClass().add("formula-text");
        setAccessibleText("Formula");
        setAccessibleRole(AccessibleRole.TEXT_FIELD);
        setPlaceholder(
                Widgets.label("Type a formula, or choose Add a Formula from the arrow at the right", "muted"),
                Pos.CENTER_LEFT);
        setWrapText(true);
        setAutoHeight(true);
        setUndoManager(UndoUtils.noOpUndoManager());
        textProperty().addListener((observed, before, after) -> {
            fault = Optional.empty();
            colour();
        });
        Nodes.addInputMap(
                this,
                InputMap.ignore(EventPattern.anyOf(
                        EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY),
                        EventPattern.keyPressed(KeyCode.ENTER),
                        EventPattern.keyPressed(KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_ANY),
                        EventPattern.keyPressed(KeyCode.Y, KeyCombination.SHORTCUT_DOWN))));
    }

    /** Pasted lines become one, in which no comment may swallow the lines after it. */
    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null) {
            replaceSelection(oneLine(pasted.strip()));
        }
    }

    /** The same formula on one line and of the same length, so that places in it stay true. */
    static String oneLine(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            return text;
        }
        return Pattern.compile("(\"[^\"\\r\\n]*\")|//.*|[\\r\\n]")
                .matcher(text)
                .replaceAll(match ->
                        match.group(1) != null ? "$1" : " ".repeat(match.group().length()));
    }

    void underline(Optional<Span> place) {
        if (!place.equals(fault)) {
            fault = place;
            colour();
        }
    }

    private void colour() {
        int length = getLength();
        if (length == 0) {
            return;
        }
        List<List<String>> styles = new ArrayList<>(Collections.nCopies(length, List.of()));
        for (FormulaText.Piece piece : FormulaText.pieces(getText())) {
            Collections.fill(
                    styles.subList(piece.span().start(), piece.span().end()),
                    List.of(piece.role().name().toLowerCase(Locale.ROOT)));
        }
        fault.ifPresent(span -> {
            // What is missing at the end is marked on the last character.
            int start = Math.min(span.start(), length - 1);
            styles.subList(start, Math.min(length, Math.max(span.end(), start + 1)))
                    .replaceAll(unused -> List.of("fault"));
        });
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        styles.forEach(style -> spans.add(style, 1));
        setStyleSpans(0, spans.create());
    }
}
