package belay.learn;

import belay.automaton.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The main loop of L*, as a function from one move to the next. Call {@link #next} until it gives a hypothesis, answer
 * that with {@link #refine} or {@link #correct}, and go on.
 */
public final class Learner {
    private Learner() {}

    public static Move start(int alphabetSize) {
        return new Move.Started(ObservationTable.initial(alphabetSize));
    }

    /**
     * The move that follows one that is not a conjecture.
     *
     * @param counterexample the latest one, or ε; its suffixes are preferred as new columns
     */
    public static Move next(Move previous, MembershipOracle oracle, Word counterexample) {
        ObservationTable table = previous.table();
        if (previous instanceof Move.NotClosed open) {
            return new Move.RowAdded(table.withPrefixesOf(open.word()), open.word());
        }
        if (previous instanceof Move.NotConsistent clash) {
            return new Move.ColumnAdded(table.withColumn(clash.inconsistency().newColumn()), clash.inconsistency());
        }
        if (previous instanceof Move.CellsCorrected corrected && !table.hasPrefix(corrected.counterexample())) {
            return refine(table, corrected.counterexample());
        }
        return examine(table, oracle, counterexample);
    }

    private static Move examine(ObservationTable table, MembershipOracle oracle, Word counterexample) {
        if (!table.isFilled(table.rowCount() - 1, table.columns().size() - 1)) {
            return new Move.CellsFilled(table.filled(oracle), table);
        }
        return inconsistency(table, counterexample)
                .<Move>map(found -> new Move.NotConsistent(table, found))
                .or(() -> unclosedWord(table).map(word -> new Move.NotClosed(table, word)))
                .orElseGet(() -> new Move.Conjectured(table, Hypothesis.of(table)));
    }

    /**
     * Takes a counterexample from a teacher whose answers have not changed.
     *
     * @throws IllegalStateException if it adds no row, for then the learner would repeat itself for ever
     */
    public static Move refine(ObservationTable table, Word counterexample) {
        if (table.hasPrefix(counterexample)) {
            throw noProgress(counterexample);
        }
        ObservationTable longer = table.withPrefixesOf(counterexample);
        List<Word> added = longer.prefixes()
                .subList(table.prefixes().size(), longer.prefixes().size());
        return new Move.CounterexampleAdded(longer, counterexample, added);
    }

    /**
     * Takes a counterexample from a teacher whose answers have changed. The next move adds it to Y.
     *
     * @throws IllegalStateException if it neither changes a cell nor adds a row
     */
    public static Move correct(ObservationTable table, MembershipOracle oracle, Word counterexample) {
        ObservationTable corrected = table.corrected(oracle);
        List<Cell> changed = new ArrayList<>();
        for (int row = 0; row < table.rowCount(); row++) {
            BitSet difference = (BitSet) table.content(row).clone();
            difference.xor(corrected.content(row));
            for (int column : difference.stream().toArray()) {
                changed.add(new Cell(row, column));
            }
        }
        if (changed.isEmpty() && table.hasPrefix(counterexample)) {
            throw noProgress(counterexample);
        }
        return new Move.CellsCorrected(corrected, List.copyOf(changed), counterexample);
    }

    /** The same with a handler. It is called again for as long as the table's hypothesis is wrong on the counterexample. */
    public static Move next(
            Move previous, MembershipOracle oracle, Word counterexample, CounterexampleHandler handler) {
        if (previous instanceof Move.Probed probe) {
            return probe.left().narrow(probe.table(), oracle);
        }
        Move next = previous instanceof Move.CellsCorrected && handler.needsHypothesis()
                ? examine(previous.table(), oracle, counterexample)
                : next(previous, oracle, counterexample);
        return next instanceof Move.Conjectured guess && isWrong(guess.hypothesis(), oracle, counterexample)
                ? handler.first().of(guess.table(), guess.hypothesis(), counterexample, oracle)
                : next;
    }

    /** Takes a word from a teacher whose answers have not changed. If the hypothesis is right on it, no handler applies, and its prefixes join Y. */
    public static Move refine(
            ObservationTable table,
            Hypothesis hypothesis,
            Word word,
            MembershipOracle oracle,
            CounterexampleHandler handler) {
        return isWrong(hypothesis, oracle, word)
                ? handler.first().of(table, hypothesis, word, oracle)
                : refine(table, word);
    }

    private static boolean isWrong(Hypothesis hypothesis, MembershipOracle oracle, Word word) {
        return hypothesis.dfa().accepts(word) != oracle.accepts(word, Word.EMPTY);
    }

    private static IllegalStateException noProgress(Word counterexample) {
        return new IllegalStateException("The counterexample " + counterexample + " adds no row and changes no cell");
    }

    /** The first member of Y that has an earlier member's row but not its extensions' rows. */
    private static Optional<Inconsistency> inconsistency(ObservationTable table, Word counterexample) {
        Map<BitSet, Integer> firstRows = new HashMap<>();
        for (int later : table.prefixRows().toArray()) {
            Integer earlier = firstRows.putIfAbsent(table.content(later), later);
            List<Inconsistency> found = earlier == null ? List.of() : differences(table, earlier, later);
            if (!found.isEmpty()) {
                Stream<Inconsistency> suffixes = found.stream().filter(own -> counterexample.endsWith(own.newColumn()));
                return Optional.of(suffixes.findFirst().orElse(found.get(0)));
            }
        }
        return Optional.empty();
    }

    /** Where the extensions of two rows of Y differ, ordered by symbol and then by column. */
    public static List<Inconsistency> differences(ObservationTable table, int earlier, int later) {
        List<Inconsistency> found = new ArrayList<>();
        for (int symbol = 0; symbol < table.alphabetSize(); symbol++) {
            BitSet first = table.content(table.extension(earlier, symbol));
            BitSet second = table.content(table.extension(later, symbol));
            if (first.equals(second)) {
                continue;
            }
            for (int column = 0; column < table.columns().size(); column++) {
                if (first.get(column) != second.get(column)) {
                    Word suffix = table.columns().get(column);
                    found.add(new Inconsistency(table.label(earlier), table.label(later), symbol, suffix));
                }
            }
        }
        return found;
    }

    /** The first word of Y·Σ whose row no member of Y has. */
    private static Optional<Word> unclosedWord(ObservationTable table) {
        Set<BitSet> known = table.prefixRows().mapToObj(table::content).collect(Collectors.toSet());
        return IntStream.range(0, table.rowCount())
                .filter(row -> !known.contains(table.content(row)))
                .mapToObj(table::label)
                .min(Comparator.naturalOrder());
    }
}
