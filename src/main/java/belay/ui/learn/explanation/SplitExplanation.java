package belay.ui.learn.explanation;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.learn.Bisection;
import belay.ui.common.Widgets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;

/** Where the binary search of Rivest and Schapire stands: the counterexample, split at each place whose answer is known. */
final class SplitExplanation {
    private SplitExplanation() {}

    /** The splits that are lit are those of this step. */
    static void explain(Explanation explanation, Bisection search, Set<Integer> lit) {
        Narrator narrator = explanation.narrator();
        Word word = search.counterexample();
        explanation.heading("Where {} goes wrong", narrator.word(word));
        explanation.text(
                "The part before a split leads to some state. Each state has an access string, its string in Y. Ask with that in place of the part. If the table were right, the answer would never change.");
        GridPane grid = Widgets.named(Widgets.styled(new GridPane(), "excerpt"), "splits");
        grid.addRow(
                0,
                Stream.of("split", "access", "asked", "gets")
                        .map(title -> TableExplanation.square(title, "tag", false))
                        .toArray(Node[]::new));
        for (int split : new TreeSet<>(List.of(0, search.low(), search.high(), word.length()))) {
            boolean answer = (split <= search.low()) == search.truth();
            Notation notation = narrator.notation();
            grid.addRow(
                    grid.getRowCount(),
                    TableExplanation.square(
                            notation.word(word.prefix(split)) + " | " + notation.word(word.from(split)),
                            "row-label",
                            lit.contains(split)),
                    TableExplanation.square(notation.word(search.access(split)), "row-label", lit.contains(split)),
                    TableExplanation.square(notation.word(search.splitAt(split)), "row-label", lit.contains(split)),
                    TableExplanation.square(answer ? "1" : "0", "value", lit.contains(split)));
        }
        explanation.add(grid);
        explanation.text(
                search.high() - search.low() == 1
                        ? "It changes across one symbol, so the rest of the string tells two rows apart."
                        : "It changes between the two innermost lines. The next query halves that range.");
    }
}
