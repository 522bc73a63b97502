package belay.ui.common;

import belay.model.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.Text;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The window's one tooltip. For the node under the pointer it gives the whole of a text that is cut off, the
 * {@linkplain Widgets#described description}, and the full name of each observation that is named briefly.
 */
public final class Hover {
    private static final Duration SHOW_DELAY = Duration.millis(450);
    private static final int MOST_OBSERVATIONS = 6;

    private final Scene scene;
    private final Supplier<Optional<Alphabet>> alphabet;
    private final Tooltip tooltip = new Tooltip();
    private final PauseTransition delay = new PauseTransition(SHOW_DELAY);
    private final Background background = new Background();
    private @Nullable Node pointed;
    private Point2D onScreen = Point2D.ZERO;

    private Hover(Scene scene, Supplier<Optional<Alphabet>> alphabet) {
        this.scene = scene;
        this.alphabet = alphabet;
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(460);
        tooltip.setHideOnEscape(false);
        delay.setOnFinished(event -> show());
    }

    /** {@code alphabet} gives the one whose observations are on the screen. */
    public static void install(Scene scene, Supplier<Optional<Alphabet>> alphabet) {
        Hover hover = new Hover(scene, alphabet);
        scene.addEventFilter(MouseEvent.MOUSE_MOVED, hover::moved);
        Stream.of(MouseEvent.MOUSE_PRESSED, ScrollEvent.SCROLL, KeyEvent.KEY_PRESSED)
                .forEach(type -> scene.addEventFilter(type, event -> hover.hide()));
        scene.setOnMouseExited(event -> {
            hover.hide();
            hover.pointed = null;
        });
    }

    private void moved(MouseEvent event) {
        onScreen = new Point2D(event.getScreenX(), event.getScreenY());
        Node node = event.getPickResult().getIntersectedNode();
        node = node instanceof Text && node.getParent() instanceof Labeled owner ? owner : node;
        if (node != pointed) {
            hide();
            pointed = node;
            delay.playFromStart();
        }
    }

    private void hide() {
        delay.stop();
        background.cancel();
        tooltip.hide();
    }

    private void show() {
        Node node = pointed;
        if (node == null || node.getScene() == null) {
            return;
        }
        String text = Objects.toString(
                node instanceof Labeled label ? label.getText() : node instanceof Text words ? words.getText() : "",
                "");
        List<String> paragraphs = new ArrayList<>(isCutOff(node) ? List.of(text) : List.of());
        Stream.iterate(node, Objects::nonNull, Node::getParent)
                .map(owner -> owner.getProperties().get(Hover.class))
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst()
                .filter(description -> !description.isEmpty() && !description.equals(text))
                .ifPresent(paragraphs::add);
        String all = (text + String.join("", paragraphs)).replaceAll("\\s", "");
        Optional<Alphabet> named = alphabet.get().filter(unused -> all.contains("["));
        background.run(() -> named.map(own -> fullNames(own.brief(), all)).orElse(List.of()), names -> {
            paragraphs.addAll(names);
            if (!paragraphs.isEmpty() && scene.getWindow().isShowing()) {
                tooltip.setText(String.join("\n\n", paragraphs));
                tooltip.show(node, onScreen.getX() + 10, onScreen.getY() + 14);
            }
        });
    }

    /** Whether a node is a label or a button that shows an ellipsis in place of part of its text. */
    public static boolean isCutOff(Node node) {
        return node instanceof Labeled label
                && label.getChildrenUnmodifiable().stream()
                        .anyMatch(child -> child instanceof Text drawn
                                && drawn.getText().contains(label.getEllipsisString())
                                && !drawn.getText().equals(label.getText()));
    }

    /** The text has no white space, since a diagram may break a name over lines. */
    private static List<String> fullNames(Alphabet alphabet, String text) {
        return IntStream.range(0, alphabet.observations().size())
                .filter(seen -> !alphabet.inWords(seen).equals(alphabet.inFull(seen))
                        && text.contains(alphabet.inWords(seen).replace(" ", "")))
                .limit(MOST_OBSERVATIONS)
                .mapToObj(seen -> alphabet.inWords(seen) + " stands for\n"
                        + alphabet.inFull(seen).replaceAll(", ?", ", "))
                .toList();
    }
}
