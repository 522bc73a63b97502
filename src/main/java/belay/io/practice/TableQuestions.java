package belay.io.practice;

import belay.automaton.Word;
import belay.io.practice.Question.Continuation;
import belay.io.practice.Question.Fact;
import belay.io.practice.Question.Mark;
import belay.io.practice.Question.Topic;
import belay.io.text.Narrator;
import belay.io.text.Prose;
import belay.learn.Inconsistency;
import belay.learn.Learner;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.synthesis.Event;
import belay.synthesis.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The questions about a table. */
final class TableQuestions {
    private static final int MOST_OF_EACH_ANSWER = 2;
    private static final String NOT_CLOSED = "Not closed";
    private static final String NOT_CONSISTENT = "Not consistent";
    private static final String BOTH = "Closed and consistent";

    private final Step step;
    private final ObservationTable table;
    private final Narrator narrator;

    TableQuestions(Step step, Narrator narrator) {
        this.step = step;
        this.narrator = narrator;
        table = step.table();
    }

    /** A few of the new cells, with both answers among them if there are both. */
    Question cells(Move.CellsFilled filled) {
        List<Word> words = Stream.of(true, false)
                .flatMap(answer -> filled.cells()
                        .filter(cell -> table.get(cell.row(), cell.column()) == answer)
                        .map(table::wordAt)
                        .distinct()
                        .limit(MOST_OF_EACH_ANSWER))
                .sorted()
                .toList();
        Prose text = Prose.of("Fill these cells. Each is a row followed by a column.");
        List<Fact> given = narrator.isPlain()
                ? List.of(Fact.of("Gets 1", "if it ends in a double ring of the target"))
                : QuestionFacts.ofCells(step, words, narrator);
        return Question.ofCells(text, words, cellHint(words), answer -> judgeCells(words, answer))
                .with(given);
    }

    private Mark judgeCells(List<Word> words, String bits) {
        for (int index = 0; index < words.size(); index++) {
            Word word = words.get(index);
            char bit = bits.charAt(index);
            if (step.answers().accepts(word) != (bit == '1')) {
                return Mark.wrong("{} does not get {}: {}.", narrator.word(word), bit, narrator.reason(step, word));
            }
        }
        return Mark.right("Every cell is right.");
    }

    private Prose cellHint(List<Word> words) {
        if (narrator.isPlain()) {
            return Prose.of("Start in t0, and follow one edge for each letter.");
        }
        if (narrator.hasSeveralBounds()) {
            return Prose.of("Add up the risks for each bound, and look for a banned prefix.");
        }
        Function<Word, Prose> risk =
                word -> narrator.mass(step.membership().explain(word).total());
        List<Prose> sums = words.stream()
                .map(word -> Prose.of("{} for {}", risk.apply(word), narrator.word(word)))
                .toList();
        return Prose.of("The risks add up to {}.", Prose.list(sums));
    }

    Question status() {
        Prose text = Prose.of("Is the table closed? Is it consistent?");
        Prose hint = Prose.of(
                "Look for a row of Y·Σ that no row of Y equals. Then look for two equal rows of Y that differ after one symbol.");
        return Question.ofChoice(
                Topic.STATUS, text, List.of(NOT_CLOSED, NOT_CONSISTENT, BOTH), hint, this::judgeStatus);
    }

    private Mark judgeStatus(String answer) {
        Optional<Word> open = unclosed().findFirst();
        Optional<Inconsistency> conflict = inconsistencies().findFirst();
        if (answer.equals(NOT_CLOSED)) {
            return open.map(word -> Mark.right("It is not closed.").then(row(word)))
                    .orElse(Mark.wrong("It is closed: every row of Y·Σ also stands in Y."));
        }
        if (answer.equals(NOT_CONSISTENT)) {
            return conflict.map(found -> Mark.right("It is not consistent.").then(column(found)))
                    .orElse(Mark.wrong("It is consistent: no two equal rows of Y differ after any symbol."));
        }
        return open.map(word -> Mark.wrong("No row of Y equals the row of {}.", narrator.word(word)))
                .or(() -> conflict.map(
                        found -> Mark.wrong("{} have equal rows, but their extensions do not.", rows(found))))
                .orElse(Mark.right("It is both, so it gives a hypothesis."));
    }

    private Prose rows(Inconsistency found) {
        return narrator.say("{} and {}", found.earlier(), found.later());
    }

    private Question row(Word example) {
        Prose hint = Prose.of(
                "Compare each row below the line with those above it. One that is new ends with {}.",
                narrator.word(Word.of(example.last())));
        return Question.ofWord(
                Topic.ROW, Prose.of("Which string can join Y to close it?"), hint, narrator, this::judgeRow);
    }

    private Mark judgeRow(Word word) {
        if (table.hasPrefix(word) || table.rowOf(word).isEmpty()) {
            return Mark.wrong(
                    table.hasPrefix(word) ? "{} is in Y already." : "{} is not a row of the table.",
                    narrator.word(word));
        }
        Optional<Word> equal = equalRowInY(table.rowOf(word).getAsInt());
        if (equal.isPresent()) {
            return Mark.wrong(
                    "The row of {} equals that of {}, which is in Y.", narrator.word(word), narrator.word(equal.get()));
        }
        return Mark.right("No row of Y equals the row of {}.", narrator.word(word))
                .leadingTo(Continuation.instead(new Event.Learned(new Move.NotClosed(table, word))));
    }

    private Question column(Inconsistency example) {
        Prose text = Prose.of("Which new column would tell two equal rows apart?");
        Prose hint = Prose.of(
                "Take {}. Find a symbol after which they differ in some column, and write that symbol before that column.",
                rows(example));
        return Question.ofWord(Topic.COLUMN, text, hint, narrator, this::judgeColumn);
    }

    private Mark judgeColumn(Word word) {
        Prose given = narrator.word(word);
        if (table.columns().contains(word)) {
            return Mark.wrong("{} is a column already.", given);
        }
        if (word.isEmpty() || !table.columns().contains(word.from(1))) {
            return Mark.wrong("{} is not one symbol followed by a column of the table.", given);
        }
        Optional<Inconsistency> found =
                inconsistencies().filter(own -> own.newColumn().equals(word)).findFirst();
        if (found.isEmpty()) {
            return Mark.wrong("Rows of Y that are equal now would agree in the column {} too.", given);
        }
        return Mark.right(
                        "{}",
                        narrator.say(
                                "{} tells {} from {}.",
                                word,
                                found.get().earlier(),
                                found.get().later()))
                .leadingTo(Continuation.instead(new Event.Learned(new Move.NotConsistent(table, found.get()))));
    }

    private Optional<Word> equalRowInY(int row) {
        return table.prefixRows()
                .filter(prefix -> table.signature(prefix).equals(table.signature(row)))
                .mapToObj(table::label)
                .findFirst();
    }

    private Stream<Word> unclosed() {
        return IntStream.range(0, table.rowCount())
                .filter(row -> equalRowInY(row).isEmpty())
                .mapToObj(table::label);
    }

    /** Equality is transitive, so comparing each row with the first of its kind finds every column that helps. */
    private Stream<Inconsistency> inconsistencies() {
        IntUnaryOperator first =
                row -> table.rowOf(equalRowInY(row).orElseThrow()).orElseThrow();
        return table.prefixRows()
                .boxed()
                .flatMap(later -> Learner.differences(table, first.applyAsInt(later), later).stream());
    }
}
