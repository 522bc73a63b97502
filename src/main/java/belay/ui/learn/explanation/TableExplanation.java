package belay.ui.learn.explanation;

import belay.automaton.Word;
import belay.io.text.Narrator;
import belay.io.text.Notation;
import belay.io.text.Prose;
import belay.learn.Bisection;
import belay.learn.Hypothesis;
import belay.learn.Inconsistency;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.ui.common.Widgets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** The reason for what the learner has just done, with the rows that matter side by side. */
final class TableExplanation {
    private static final int MOST_ROWS = 9;
    private static final int MOST_COLUMNS = 7;

    private final Explanation explanation;
    private final Narrator narrator;
    private final ObservationTable table;

    TableExplanation(Explanation explanation) {
        this.explanation = explanation;
        narrator = explanation.narrator();
        table = explanation.step().table();
    }

    void explain(Move move) {
        if (move instanceof Move.NotClosed open) {
            newRow("Why the table is not closed", open.word());
        } else if (move instanceof Move.RowAdded added) {
            newRow("Why it needs a state of its own", added.word());
        } else if (move instanceof Move.NotConsistent found) {
            clash("Why the table is not consistent", found.inconsistency());
        } else if (move instanceof Move.ColumnAdded added) {
            clash("Where the new column comes from", added.inconsistency());
        } else if (move instanceof Move.Conjectured conjectured) {
            states(conjectured.hypothesis());
        } else if (move instanceof Move.CounterexampleAdded added) {
            explanation.heading("Why the prefixes go in too");
            explanation.text(
                    "The hypothesis went wrong somewhere along {}. With every prefix in Y, the table shows where: it stops being closed or consistent.",
                    narrator.word(added.counterexample()));
            explanation.section("New in Y");
            explanation.chips(added.added(), BigInteger.valueOf(added.added().size()));
        } else if (move instanceof Move.SuffixesAdded added) {
            explanation.heading("Why the suffixes go in");
            explanation.text(
                    "Somewhere along {}, two strings share a state that should not. What follows that place tells them apart, and it is one of these.",
                    narrator.word(added.counterexample()));
            explanation.section("New in E");
            explanation.chips(added.added(), BigInteger.valueOf(added.added().size()));
        } else if (move instanceof Move.Probed probe) {
            split(probe.left(), Set.of(probe.split()));
        } else if (move instanceof Move.SplitFound found) {
            split(found.search(), Set.of(found.search().low(), found.search().high()));
        } else if (move instanceof Move.Started) {
            howToRead();
        } else {
            MembershipExplanation.explain(explanation);
            explanation.add(Widgets.footnote("Click a cell to see how its answer is worked out."));
        }
    }

    private void howToRead() {
        explanation.heading("How to read the table");
        if (narrator.isPlain()) {
            explanation.fact("Row", "A prefix. Y holds those examined so far, and Y·Σ extends each by one letter.");
            explanation.fact("Column", "A suffix. E holds those that may tell two prefixes apart.");
            explanation.fact("Cell", "1 if the row followed by the column is in the language.");
            return;
        }
        explanation.fact("Symbol", "What is seen, with what is then done. The key is under the table.");
        explanation.fact(
                "Row",
                "A history: a string of symbols. Y holds those examined so far, and Y·Σ extends each by one symbol.");
        explanation.fact("Column", "A suffix, or continuation. E holds those that have told two histories apart.");
        explanation.fact("Cell", "1 if the row followed by the column is allowed, 0 if it is too risky or banned.");
    }

    private void newRow(String heading, Word word) {
        explanation.heading("{}", heading);
        explanation.text(
                "Closed means that every row of Y·Σ equals some row of Y. The row of {} is unlike each row that Y had:",
                narrator.word(word));
        Set<Object> seen = new HashSet<>();
        List<Word> known = table.prefixes().stream()
                .filter(prefix -> !prefix.equals(word) && seen.add(table.signature(row(prefix))))
                .toList();
        excerpt(Stream.concat(Stream.of(word), known.stream()).toList(), Word.EMPTY, List.of(word), false);
    }

    private void clash(String heading, Inconsistency clash) {
        Word symbol = Word.of(clash.symbol());
        List<Word> longer =
                List.of(clash.earlier().concat(symbol), clash.later().concat(symbol));
        explanation.heading("{}", heading);
        explanation.text("Consistent means that equal rows stay equal after any symbol. These two are equal:");
        excerpt(List.of(clash.earlier(), clash.later()), clash.suffix(), List.of(), false);
        explanation.text(
                "After the symbol {} they differ, in column {}:", narrator.word(symbol), narrator.word(clash.suffix()));
        excerpt(longer, clash.suffix(), longer, true);
        explanation.text(
                "So the column {}, the one followed by the other, tells them apart.", narrator.word(clash.newColumn()));
    }

    private void states(Hypothesis hypothesis) {
        explanation.heading("From rows to states");
        explanation.text(
                "Each different row of Y is a state. It accepts if it has 1 in column {}. A symbol leads to the row of the longer string.",
                narrator.word(Word.EMPTY));
        excerpt(hypothesis.representatives(), Word.EMPTY, List.of(), false);
        if (explanation.step().iteration() > 1) {
            explanation.add(
                    Widgets.footnote("In the diagram, what differs from the previous hypothesis is bold and blue."));
        }
    }

    /** Where the binary search of Rivest and Schapire stands: the counterexample, split at each place whose answer is known. */
    private void split(Bisection search, Set<Integer> ofThisStep) {
        Notation notation = narrator.notation();
        Word word = search.counterexample();
        explanation.heading("Where {} goes wrong", narrator.word(word));
        explanation.text(
                "The part before a split leads to some state. Each state has an access string, its string in Y. Ask with that in place of the part. If the table were right, the answer would never change.");
        GridPane grid = Widgets.named(Widgets.styled(new GridPane(), "excerpt"), "splits");
        List.of("split", "access", "asked", "gets").forEach(title -> grid.addRow(0, square(title, "tag", false)));
        for (int split : new TreeSet<>(List.of(0, search.low(), search.high(), word.length()))) {
            boolean answer = (split <= search.low()) == search.truth();
            boolean lit = ofThisStep.contains(split);
            int row = grid.getRowCount();
            String parts = notation.word(word.prefix(split)) + " | " + notation.word(word.from(split));
            for (String string :
                    List.of(parts, notation.word(search.access(split)), notation.word(search.splitAt(split)))) {
                grid.addRow(row, square(string, "row-label", lit));
            }
            grid.addRow(row, square(answer ? "1" : "0", "value", lit));
        }
        explanation.add(grid);
        explanation.text(
                search.high() - search.low() == 1
                        ? "It changes across one symbol, so the rest of the string tells two rows apart."
                        : "It changes between the two innermost lines. The next query halves that range.");
    }

    /** Some rows of the table, with one column kept in sight. The marked rows are lit whole, or just in that column. */
    private void excerpt(List<Word> words, Word column, List<Word> marked, boolean onlyInColumn) {
        int pinned = table.columns().indexOf(column);
        List<Integer> filled = IntStream.range(0, table.columns().size())
                .filter(index -> table.isFilled(0, index))
                .boxed()
                .toList();
        int room = narrator.notation().byName() ? 2 : MOST_COLUMNS;
        List<Integer> columns = Stream.concat(Stream.of(pinned), filled.stream())
                .distinct()
                .limit(room)
                .sorted()
                .toList();
        boolean tagged = explanation.frame().table().tagsAreCurrent();
        GridPane grid = Widgets.styled(new GridPane(), "excerpt");
        for (int place = 0; place < columns.size(); place++) {
            String suffix = narrator.notation().word(table.columns().get(columns.get(place)));
            grid.add(square(suffix, "heading", false), place + 2, 0);
        }
        for (int line = 0; line < Math.min(words.size(), MOST_ROWS); line++) {
            Word word = words.get(line);
            boolean lit = marked.contains(word);
            if (tagged) {
                grid.add(square("q" + line, "tag", false), 0, line + 1);
            }
            grid.add(square(narrator.notation().word(word), "row-label", lit && !onlyInColumn), 1, line + 1);
            for (int place = 0; place < columns.size(); place++) {
                boolean one = table.get(row(word), columns.get(place));
                Label value = square(one ? "1" : "0", "value", lit && (!onlyInColumn || columns.get(place) == pinned));
                Widgets.mark(value, one ? "one" : "zero", true);
                grid.add(value, place + 2, line + 1);
            }
        }
        explanation.add(grid);
        List<String> left = new ArrayList<>();
        if (words.size() > MOST_ROWS) {
            left.add(Prose.count(words.size() - MOST_ROWS, "more row"));
        }
        if (filled.size() > columns.size()) {
            left.add(Prose.count(filled.size() - columns.size(), "more column"));
        }
        if (!left.isEmpty()) {
            explanation.add(Widgets.footnote("The table has " + String.join(" and ", left) + "."));
        }
    }

    private static Label square(String text, String kind, boolean lit) {
        Label label = Widgets.paragraph(text, "square", kind);
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        Widgets.mark(label, "lit", lit);
        return label;
    }

    private int row(Word word) {
        return table.rowOf(word).orElseThrow();
    }
}
