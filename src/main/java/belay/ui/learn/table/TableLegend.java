package belay.ui.learn.table;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Prose;
import belay.model.Alphabet;
import belay.model.Pomdp;
import belay.synthesis.Ban;
import belay.ui.common.ProseView;
import belay.ui.common.Widgets;
import belay.ui.learn.frame.Frame;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The key to the table: what each symbol stands for, and what has been banned. */
public final class TableLegend extends VBox {
    private static final int MOST_SYMBOLS = 240;
    private static final int MOST_BANS = 4;
    private static final double TALLEST = 104;

    private final GridPane symbols = Widgets.styled(new GridPane(), "symbols");
    private final ScrollPane scroll = new ScrollPane(symbols);
    private final ProseView doomed = Widgets.named(Widgets.styled(new ProseView(), "small"), "bans-b");
    private final ProseView unsafe = Widgets.named(Widgets.styled(new ProseView(), "small"), "bans-s");
    private @Nullable Alphabet listed;

    public TableLegend() {
        super(3);
        getStyleClass().addAll("legend", "card-footer");
        setMinHeight(USE_PREF_SIZE);

        scroll.setMinHeight(USE_PREF_SIZE);
        scroll.prefHeightProperty()
                .bind(Bindings.min(TALLEST, symbols.heightProperty().add(4)));
        getChildren().addAll(scroll, doomed, unsafe);
    }

    public void show(Frame frame) {
        Notation notation = frame.narrator().notation();
        Widgets.show(this, !notation.plain());
        if (!notation.plain() && listed != notation.alphabet()) {
            listed = notation.alphabet();
            list(notation.alphabet());
        }
        // The key above explains the numbers, and names would crowd out the table.
        Narrator narrator = Narrator.of(frame.run(), notation.numbered());
        List<Word> byB = new ArrayList<>();
        List<Word> byS = new ArrayList<>();
        BigInteger doomedCount = BigInteger.ZERO;
        String others = "";
        for (Ban ban : frame.step().answers().bans()) {
            if (ban instanceof Ban.Doomed strings) {
                byB.addAll(strings.strings().first(Math.max(0, MOST_BANS - byB.size())));
                doomedCount = doomedCount.add(strings.strings().size());
            } else {
                byS.add(ban.counterexample());
                others = ban instanceof Ban.Twins
                        ? ", with twins"
                        : ban instanceof Ban.Riskier ? ", with riskier ones" : "";
            }
        }
        Widgets.show(doomed, !byB.isEmpty());
        Widgets.show(unsafe, !byS.isEmpty());
        doomed.show(Prose.of("Banned by OracleB: {}", narrator.words(byB, doomedCount)));
        unsafe.show(Prose.of(
                byB.isEmpty() ? "Banned by OracleS{}: {}" : "By OracleS{}: {}",
                others,
                narrator.words(byS.subList(0, Math.min(MOST_BANS - 1, byS.size())), BigInteger.valueOf(byS.size()))));
    }

    private void list(Alphabet alphabet) {
        symbols.getChildren().clear();
        if (alphabet.size() > MOST_SYMBOLS) {
            symbols.add(Widgets.label(alphabet.size() + " symbols, too many to list", "muted"), 0, 0);
            return;
        }
        symbols.add(Widgets.rigid("see \\ do", "muted"), 0, 0);
        for (int action = 0; action < alphabet.actions().size(); action++) {
            add(Widgets.rigid(alphabet.actions().get(action)), action + 1, 0);
        }
        for (int observation = 0; observation < alphabet.observations().size(); observation++) {
            boolean init = alphabet.observations().get(observation).equals(Pomdp.INIT);
            Label name = Widgets.rigid(init ? "init (at the start)" : alphabet.inWords(observation));
            symbols.add(init ? Widgets.described(name, Notation.INIT + ".") : name, 0, observation + 1);
            for (int symbol : alphabet.choices(observation)) {
                add(Widgets.rigid(String.valueOf(symbol + 1), "symbol"), alphabet.action(symbol) + 1, observation + 1);
            }
        }
    }

    private void add(Label label, int column, int row) {
        GridPane.setHalignment(label, HPos.CENTER);
        symbols.add(label, column, row);
    }
}
