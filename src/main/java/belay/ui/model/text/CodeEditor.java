package belay.ui.model.text;

import belay.io.prism.Extent;
import belay.ui.common.Widgets;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.PlainTextChange;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** The text itself. Only the lines in sight are coloured, so that a key takes no longer in a long text. Undo belongs to the document. */
final class CodeEditor extends CodeArea {
    private static final String INDENT = "  ";
    private static final int LINES_BEYOND_SIGHT = 12;
    /** Taken to be in sight until the editor has been laid out. */
    private static final int USUAL_LINES = 30;

    private final Map<String, List<Extent>> marks = new TreeMap<>();
    private boolean due;

    CodeEditor() {
        setId("model-text");
        getStyleClass().add("model-text");
        setAccessibleText("The model's text. Shift and Tab leaves it.");
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        setWrapText(true);
        setUndoManager(UndoUtils.noOpUndoManager());
        setParagraphGraphicFactory(this::lineNumber);
        plainTextChanges().subscribe(change -> {
            marks.replaceAll((style, places) -> moved(places, change));
            recolourSoon();
        });
        getVisibleParagraphs().addListener((InvalidationListener) observed -> recolourSoon());
        Nodes.addInputMap(
                this,
                InputMap.sequence(
                        InputMap.consume(EventPattern.keyPressed(KeyCode.ENTER), event -> newLine()),
                        InputMap.consume(EventPattern.keyPressed(KeyCode.TAB), event -> indent()),
                        InputMap.ignore(EventPattern.anyOf(
                                EventPattern.keyPressed(
                                        KeyCode.TAB, KeyCombination.SHIFT_ANY, KeyCombination.CONTROL_ANY),
                                EventPattern.keyPressed(
                                        KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_ANY),
                                EventPattern.keyPressed(KeyCode.Y, KeyCombination.SHORTCUT_DOWN)))));
    }

    private Node lineNumber(int line) {
        Label number = Widgets.label(
                String.format(
                        Locale.ROOT,
                        "%" + Math.max(3, String.valueOf(getParagraphs().size()).length()) + "d",
                        line + 1),
                "line-number");
        number.setMaxHeight(Double.MAX_VALUE);
        return number;
    }

    /** A mark goes with its text, and is dropped when that is edited. */
    private static List<Extent> moved(List<Extent> places, PlainTextChange change) {
        int shift = change.getNetLength();
        return places.stream()
                .filter(place -> place.end() < change.getPosition() || place.start() >= change.getRemovalEnd())
                .map(place -> place.end() < change.getPosition()
                        ? place
                        : new Extent(place.start() + shift, place.end() + shift))
                .toList();
    }

    /** Gives a style class to these stretches, and takes it from all others. */
    void mark(String style, List<Extent> places) {
        marks.put(style, places);
        recolourSoon();
    }

    List<Extent> marked(String style) {
        return marks.getOrDefault(style, List.of());
    }

    private void recolourSoon() {
        if (!due) {
            due = true;
            Platform.runLater(this::recolour);
        }
    }

    private void recolour() {
        int inSight = getVisibleParagraphs().size();
        int first = inSight == 0 || getScene() == null ? 0 : firstVisibleParToAllParIndex();
        int end = Math.min(getParagraphs().size(), first + Math.max(inSight, USUAL_LINES) + LINES_BEYOND_SIGHT);
        for (int line = Math.max(0, first - LINES_BEYOND_SIGHT); line < end; line++) {
            String text = getText(line);
            if (!text.isEmpty()) {
                StyleSpans<Collection<String>> wanted = Colouring.of(text, getAbsolutePosition(line, 0), marks);
                if (!wanted.equals(getStyleSpans(line))) {
                    setStyleSpans(line, 0, wanted);
                }
            }
        }
        due = false;
    }

    /** Replaces only what differs, so that the view stays where it is. Returns the end of the change. */
    int become(String text) {
        String old = getText();
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        int caret = getCaretPosition();
        replaceText(head, old.length() - tail, text.substring(head, text.length() - tail));
        moveTo(caret <= head ? caret : Math.max(head, caret + text.length() - old.length()));
        return text.length() - tail;
    }

    /** Scrolls to a place, unless its line is in sight. */
    void reveal(int offset) {
        int line = offsetToPosition(Math.min(offset, getLength()), Bias.Forward).getMajor();
        if (allParToVisibleParIndex(line)
                .filter(shown -> shown > 0 && shown < getVisibleParagraphs().size() - 1)
                .isEmpty()) {
            showParagraphAtTop(Math.max(0, line - 5));
        }
    }

    void select(Extent place) {
        reveal(place.start());
        selectRange(Math.min(place.start(), getLength()), Math.min(place.end(), getLength()));
        requestFollowCaret();
    }

    private void newLine() {
        String before = getText(getCurrentParagraph()).substring(0, getCaretColumn());
        String margin =
                before.substring(0, before.length() - before.stripLeading().length());
        replaceSelection("\n" + margin + (before.matches("\\s*(module\\s+\\w+|rewards\\b.*?)\\s*") ? INDENT : ""));
        requestFollowCaret();
    }

    private void indent() {
        if (getSelectedText().contains("\n")) {
            changeLines(lines -> lines.replaceAll("(?md)^(?=.)", INDENT));
        } else {
            replaceSelection(INDENT);
        }
    }

    /** Makes comments of the selected lines, or takes that back if they all are. */
    void toggleComment() {
        changeLines(lines ->
                lines.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("//"))
                        ? lines.replaceAll("(?md)^([ \\t]*)// ?", "$1")
                        : lines.replaceAll("(?md)^([ \\t]*+)(?=.)", "$1// "));
    }

    private void changeLines(UnaryOperator<String> change) {
        String text = getText();
        IndexRange selected = getSelection();
        int start = text.lastIndexOf('\n', selected.getStart() - 1) + 1;
        int end = (text + "\n").indexOf('\n', Math.max(selected.getStart(), selected.getEnd() - 1));
        String changed = change.apply(text.substring(start, end));
        replaceText(start, end, changed);
        selectRange(selected.getLength() == 0 ? start + changed.length() : start, start + changed.length());
    }
}
