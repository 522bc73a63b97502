package belay.ui.model.text;

import belay.io.prism.PrismText;
import belay.ui.common.Observe;
import belay.ui.common.Widgets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The list under the caret of the names and keywords that complete the word being typed. Tab or Enter takes the marked one. */
final class Completions extends VBox {
    private static final int MOST_OFFERED = 7;
    private static final Pattern WORD_BEFORE = Pattern.compile("(?<![\\p{L}\\p{N}_])[\\p{L}_][\\p{L}\\p{N}_]*$");

    private final CodeEditor editor;
    private Map<String, String> names = Map.of();
    private List<Map.Entry<String, String>> offered = List.of();
    private int chosen;

    Completions(CodeEditor editor) {
        this.editor = editor;
        setId("completions");
        getStyleClass().add("completions");
        setManaged(false);
        close();
        Observe.changes(this::close, editor.caretPositionProperty(), editor.focusedProperty());
        editor.addEventFilter(ScrollEvent.ANY, event -> close());
        editor.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        editor.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (event.getCharacter().matches("[\\p{L}\\p{N}_]") && !event.isShortcutDown()) {
                Platform.runLater(() -> offer(2));
            }
        });
    }

    /** With the kind of each. */
    void setNames(Map<String, String> declared) {
        names = declared;
    }

    /** Names with their kinds. Just after a bracket they are the actions, and there are none if the word is complete. */
    static List<Map.Entry<String, String>> matches(Map<String, String> declared, String typed, boolean afterBracket) {
        Map<String, String> all = new LinkedHashMap<>(declared);
        all.values().removeIf(kind -> kind.equals("action") != afterBracket);
        if (!afterBracket) {
            PrismText.KEYWORDS.forEach(word -> all.put(word, "keyword"));
            PrismText.FUNCTIONS.forEach(word -> all.putIfAbsent(word, "function"));
        }
        return all.containsKey(typed)
                ? List.of()
                : all.entrySet().stream()
                        .filter(name -> name.getKey().regionMatches(true, 0, typed, 0, typed.length()))
                        .limit(MOST_OFFERED)
                        .toList();
    }

    private String lineBefore() {
        return editor.getText(editor.getCurrentParagraph()).substring(0, editor.getCaretColumn());
    }

    private String word() {
        String before = lineBefore();
        Matcher word = WORD_BEFORE.matcher(before.substring(Math.max(0, before.length() - 80)));
        return word.find() ? word.group() : "";
    }

    /** Opens the list if at least so many letters have been typed. */
    void offer(int letters) {
        String word = word();
        String before = lineBefore();
        boolean wanted = word.length() >= letters && !before.contains("//");
        offered = wanted ? matches(names, word, before.strip().equals("[" + word)) : List.of();
        choose(0);
        if (!offered.isEmpty()) {
            editor.layout();
            Optional.ofNullable(editor.lookup(".caret"))
                    .map(caret -> getParent().sceneToLocal(caret.localToScene(caret.getBoundsInLocal())))
                    .ifPresent(this::showAt);
        }
    }

    private void showAt(Bounds caret) {
        setVisible(true);
        applyCss();
        autosize();
        Bounds room = getParent().getLayoutBounds();
        boolean fits = caret.getMaxY() + getHeight() < room.getHeight();
        relocate(
                Math.max(0, Math.min(caret.getMinX() - 24, room.getWidth() - getWidth())),
                fits ? caret.getMaxY() + 2 : caret.getMinY() - getHeight() - 2);
    }

    private void choose(int index) {
        chosen = index;
        getChildren().clear();
        for (Map.Entry<String, String> name : offered) {
            HBox row = Widgets.row(
                    18, Widgets.label(name.getKey(), "code"), Widgets.spacer(), Widgets.caption(name.getValue()));
            Widgets.mark(Widgets.styled(row, "offer"), "current", getChildren().size() == index);
            row.setOnMousePressed(event -> take(name.getKey()));
            getChildren().add(row);
        }
    }

    private void onKey(KeyEvent event) {
        if (!isVisible()) {
            return;
        }
        switch (event.getCode()) {
            case UP -> choose(Math.floorMod(chosen - 1, offered.size()));
            case DOWN -> choose((chosen + 1) % offered.size());
            case TAB, ENTER -> take(offered.get(chosen).getKey());
            case ESCAPE -> close();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void take(String name) {
        editor.replaceText(editor.getCaretPosition() - word().length(), editor.getCaretPosition(), name);
        close();
    }

    private void close() {
        setVisible(false);
    }
}
