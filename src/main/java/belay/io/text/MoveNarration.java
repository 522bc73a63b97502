package belay.io.text;

import static java.util.Objects.requireNonNull;

import belay.automaton.Word;
import belay.learn.Cell;
import belay.learn.Inconsistency;
import belay.learn.Move;
import belay.learn.ObservationTable;
import belay.synthesis.Step;
import java.util.Map;

/** The words for what the learner does to its table. */
final class MoveNarration {
    private static final Map<Class<? extends Move>, String> TITLES = Map.ofEntries(
            Map.entry(Move.Started.class, "Start the table"),
            Map.entry(Move.CellsFilled.class, "Fill cells"),
            Map.entry(Move.NotClosed.class, "Not closed"),
            Map.entry(Move.RowAdded.class, "Add a row"),
            Map.entry(Move.NotConsistent.class, "Not consistent"),
            Map.entry(Move.ColumnAdded.class, "Add a column"),
            Map.entry(Move.Conjectured.class, "Hypothesis"),
            Map.entry(Move.CellsCorrected.class, "Correct cells"),
            Map.entry(Move.CounterexampleAdded.class, "Add prefixes"),
            Map.entry(Move.SuffixesAdded.class, "Add suffixes"),
            Map.entry(Move.Probed.class, "Probe"),
            Map.entry(Move.SplitFound.class, "Add one suffix"));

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
            return narrator.say(
                    "The table is not closed: no row of Y is like the row of {}. An automaton built now would have no state for that string to end in.",
                    open.word());
        }
        if (move instanceof Move.RowAdded added) {
            return narrator.say(
                    "So {} joins Y, where it stands for a new state. The table gains a row for each of its {}.",
                    added.word(),
                    Prose.count(table.alphabetSize(), "one-symbol extension"));
        }
        if (move instanceof Move.NotConsistent clash) {
            return notConsistent(clash.inconsistency());
        }
        if (move instanceof Move.ColumnAdded added) {
            Inconsistency clash = added.inconsistency();
            return narrator.say(
                    "So {} joins E as a new column. It will tell {} and {} apart, which makes them two states.",
                    clash.newColumn(),
                    clash.earlier(),
                    clash.later());
        }
        if (move instanceof Move.Conjectured conjectured) {
            return narrator.say(
                    "The table is closed and consistent, so each different row becomes a state. Hypothesis {} has {}, and goes to {}.",
                    step.iteration(),
                    Prose.count(conjectured.hypothesis().dfa().stateCount(), "state"),
                    narrator.isPlain() ? "the teacher" : "the three oracles");
        }
        if (move instanceof Move.CellsCorrected corrected) {
            return corrected(corrected);
        }
        return move instanceof Move.Started
                ? narrator.say(
                        "The learner starts a table whose rows are {} and whose columns are suffixes. At first Y and E hold only the empty string {}.",
                        narrator.isPlain() ? "prefixes" : "histories",
                        Word.EMPTY)
                : handling(move);
    }

    private Prose handling(Move move) {
        if (move instanceof Move.CounterexampleAdded added) {
            return narrator.say(
                    "The counterexample {} goes into Y with all its prefixes, so that the table has a row for each step of it. New in Y: {}.",
                    added.counterexample(),
                    narrator.words(added.added()));
        }
        if (move instanceof Move.SuffixesAdded added) {
            return narrator.say(
                    "The table is wrong about {}, so all its suffixes go into E. One of them will tell two equal rows apart. New in E: {}.",
                    added.counterexample(),
                    narrator.words(added.added()));
        }
        if (move instanceof Move.Probed probe) {
            Word word = probe.left().counterexample();
            return narrator.say(
                    "Split the counterexample as {} | {}. The first part leads to the same state as {}, so ask {} instead. It is {}, {} the split.",
                    word.prefix(probe.split()),
                    word.from(probe.split()),
                    probe.left().access(probe.split()),
                    probe.query(),
                    narrator.verdict(probe.answer()),
                    probe.answer() == probe.left().truth()
                            ? "like the counterexample, so the table is wrong after"
                            : "unlike the counterexample, so the table is wrong before");
        }
        Move.SplitFound found = (Move.SplitFound) move;
        return narrator.say(
                "The table treats {} and {} as one state, but followed by {} they get different answers. So that one suffix of {} joins E.",
                found.search().mergedRow(),
                found.search().access(found.search().high()),
                found.suffix(),
                found.search().counterexample());
    }

    private Prose filled(Move.CellsFilled filled) {
        long ones = filled.cells()
                .filter(cell -> table.get(cell.row(), cell.column()))
                .count();
        Cell example = filled.example();
        Word word = table.wordAt(example);
        String yes = " " + narrator.verdict(true) + " (marked 1)";
        String no = " " + narrator.verdict(false) + " (marked 0)";
        String tally = ones + yes + " and " + (filled.count() - ones) + no;
        if (ones == 0 || ones == filled.count()) {
            tally = filled.count() == 1
                    ? "which is" + (ones == 0 ? no : yes)
                    : (ones == 0 ? "none " : "all ") + narrator.verdict(true);
        }
        return narrator.say(
                "Membership queries fill {}, {}. For example, {} is {}: {}.",
                Prose.count(filled.count(), "cell"),
                tally,
                word,
                narrator.verdict(table.get(example.row(), example.column())),
                narrator.reason(step, word));
    }

    private Prose notConsistent(Inconsistency clash) {
        Word first = clash.earlier().concat(clash.newColumn());
        Word second = clash.later().concat(clash.newColumn());
        boolean firstAllowed = step.answers().accepts(first);
        return narrator.say(
                "The table is not consistent: {} and {} have equal rows, so they look like one state. But followed by {} they differ: {} is {} and {} is not.",
                clash.earlier(),
                clash.later(),
                clash.newColumn(),
                firstAllowed ? first : second,
                narrator.verdict(true),
                firstAllowed ? second : first);
    }

    private Prose corrected(Move.CellsCorrected corrected) {
        Prose change = corrected.cells().isEmpty()
                ? narrator.say("The ban covers no cell that is still allowed, so nothing needs correcting.")
                : narrator.say(
                        "The ban changes earlier answers: {} from allowed to not allowed, because a ban covers every string that begins with a banned one.",
                        Prose.count(corrected.cells().size(), "cell")
                                + (corrected.cells().size() == 1 ? " turns" : " turn"));
        Word word = corrected.counterexample();
        return table.hasPrefix(word) ? narrator.say("{} The counterexample {} is in Y already.", change, word) : change;
    }
}
