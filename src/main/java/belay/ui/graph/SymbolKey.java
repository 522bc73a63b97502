package belay.ui.graph;

import belay.io.text.Notation;
import belay.ui.common.Widgets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Label;

/** Says what the numbers of symbols stand for, and what {@code init} is. It takes no room if there is nothing to say. */
public final class SymbolKey extends Label {
    private static final int MOST_SYMBOLS = 40;

    public SymbolKey() {
        getStyleClass().addAll("symbol-key", "muted", "small");
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        Widgets.shownWhen(this, textProperty().isNotEmpty());
    }

    public void show(Notation notation) {
        Notation named = new Notation(notation.alphabet(), true, notation.numbers());
        int size = notation.alphabet().size();
        String numbers = notation.byName() || notation.plain()
                ? ""
                : size > MOST_SYMBOLS
                        ? "For the names of these " + size + " symbols, choose View > Symbols by Name. "
                        : IntStream.range(0, size)
                                .mapToObj(symbol -> notation.symbol(symbol) + "\u00A0" + named.symbol(symbol))
                                .collect(Collectors.joining("   ", "", "   "));
        setText((numbers + (notation.hasInit() ? Notation.INIT + "." : "")).strip());
    }
}
