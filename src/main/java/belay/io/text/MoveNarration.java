package belay.io.text;

import static java.util.Objects.requireNonNull;

import belay.automaton.Word;
import belay.learn.Cell;
import belay.learn.Inconsistency;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.synthesis.Reckoning;
import belay.synthesis.Step;
import java.math.BigInteger;
import java.util.Map;

/** The words for what the learner does to its table. */
final class MoveNarration {
    private static final Map<Class<? extends Move>, String> TITLES = Map.of(
            Move.Started.class, "Start the table",
            Move.CellsFilled.class, "Fill cells",
            Move.NotClosed.class, "Not closed",
            Move.RowAdded.class, "Add a row",
            Move.NotConsistent.class, "Not consistent",
            Move.ColumnAdded.class, "Add a column",
            Move.Conjectured.class, "Hypothesis",
            Move.CellsCorrected.class, "Correct cells",
            Move.CounterexampleAdded.class, "Add prefixes");

    private final Narrator narrator;
    private final Step step;
    private final ObservationTable table;

    MoveNarration(Narrator narrator, Step step) {
        this.narrator = narrator;
        this.step = step;
        table = step.table();
    }

    static String title(Move move) {
        return requireNonNull(TITLES.get(move.getClass()));
    }

    Prose tell(Move move) {
        if (move instanceof Move.CellsFilled filled) {
            return filled(filled);
        }
        if (move instanceof Move.NotClosed open) {
            return Prose.of(
                    "The table is not closed: no row of Y is like the row of {}. An automaton built now would have no state for that string to end in.",
                    narrator.word(open.word()));
        }
        if (move instanceof Move.RowAdded added) {
            return Prose.of(
                    "So {} joins Y, where it stands for a new state. The table gains a row for each of its {}.",
                    narrator.word(added.word()),
                    Prose.count(table.alphabetSize(), "one-symbol extension"));
        }
        if (move instanceof Move.NotConsistent clash) {
            return notConsistent(clash.inconsistency());
        }
        if (move instanceof Move.ColumnAdded added) {
            Inconsistency clash = added.inconsistency();
            return Prose.of(
                    "So {} joins E as a new column. It will tell {} and {} apart, which makes them two states.",
                    narrator.word(clash.newColumn()),
                    narrator.word(clash.earlier()),
                    narrator.word(clash.later()));
        }
        if (move instanceof Move.Conjectured conjectured) {
            return Prose.of(
                    "The table is closed and consistent, so each different row becomes a state. Hypothesis {} has {}, and goes to the three oracles.",
                    step.iteration(),
                    Prose.count(conjectured.hypothesis().dfa().stateCount(), "state"));
        }
        if (move instanceof Move.CellsCorrected corrected) {
            return corrected(corrected);
        }
        if (move instanceof Move.CounterexampleAdded added) {
            return Prose.of(
                    "The counterexample {} goes into Y with all its prefixes, so that the learner looks along it. New in Y: {}.",
                    narrator.word(added.counterexample()),
                    narrator.words(
                            added.added(), BigInteger.valueOf(added.added().size())));
        }
        return Prose.of(
                "The learner starts a table whose rows are histories and whose columns are ways to go on. At first Y and E hold only the empty string {}.",
                narrator.word(Word.EMPTY));
    }

    private Prose filled(Move.CellsFilled filled) {
        long ones = filled.cells()
                .filter(cell -> table.get(cell.row(), cell.column()))
                .count();
        Cell example = filled.example();
        Reckoning reckoning = step.membership().explain(table.wordAt(example));
        String tally = ones + " with 1 (allowed) and " + (filled.count() - ones) + " with 0 (not allowed)";
        if (ones == 0 || ones == filled.count()) {
            tally = ones == 0 ? "all with 0 (not allowed)" : "all with 1 (allowed)";
        }
        return Prose.of(
                "Membership queries fill {}, {}. For example, {} gets {}: {}.",
                Prose.count(filled.count(), "cell"),
                tally,
                narrator.word(reckoning.word()),
                reckoning.answer() ? 1 : 0,
                narrator.reason(reckoning));
    }

    private Prose notConsistent(Inconsistency clash) {
        Word first = clash.earlier().concat(clash.newColumn());
        Word second = clash.later().concat(clash.newColumn());
        boolean firstAllowed = step.membership().explain(first).answer();
        return Prose.of(
                "The table is not consistent: {} and {} have equal rows, so they look like one state. But followed by {} they differ: {} is allowed and {} is not.",
                narrator.word(clash.earlier()),
                narrator.word(clash.later()),
                narrator.word(clash.newColumn()),
                narrator.word(firstAllowed ? first : second),
                narrator.word(firstAllowed ? second : first));
    }

    private Prose corrected(Move.CellsCorrected corrected) {
        Prose change = corrected.cells().isEmpty()
                ? Prose.of("The ban covers no cell that holds a 1, so nothing needs correcting.")
                : Prose.of(
                        "The ban changes earlier answers: {} from 1 to 0, because a string is not allowed once it or a prefix is banned.",
                        Prose.count(corrected.cells().size(), "cell")
                                + (corrected.cells().size() == 1 ? " turns" : " turn"));
        return table.hasPrefix(corrected.counterexample())
                ? Prose.of(
                        "{} The counterexample {} is in Y already.", change, narrator.word(corrected.counterexample()))
                : change;
    }
}
