package belay.learn;

import static java.util.Objects.requireNonNull;

import belay.automaton.Dfa;
import belay.automaton.Word;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The automaton of a closed and consistent table: one state for each different row. */
public final class Hypothesis {
    private final Dfa dfa;
    private final List<Word> representatives;

    static Hypothesis of(ObservationTable table) {
        Map<BitSet, Integer> firstRows = new LinkedHashMap<>();
        table.prefixRows().forEach(row -> firstRows.putIfAbsent(table.content(row), row));
        Dfa.Edges<Integer> edges =
                (row, symbol) -> requireNonNull(firstRows.get(table.content(table.extension(row, symbol))));
        Dfa dfa = Dfa.unfold(table.alphabetSize(), 0, edges, row -> table.get(row, 0));
        return new Hypothesis(dfa, firstRows.values().stream().map(table::label).toList());
    }

    private Hypothesis(Dfa dfa, List<Word> names) {
        this.dfa = dfa;
        representatives =
                names.stream().sorted(Comparator.comparingInt(dfa::stateAfter)).toList();
    }

    /** With its states numbered as textbooks do. */
    public Hypothesis breadthFirst() {
        return new Hypothesis(dfa.breadthFirst(), representatives);
    }

    public Dfa dfa() {
        return dfa;
    }

    /** For each state, the earliest member of Y that has its row. */
    public List<Word> representatives() {
        return representatives;
    }
}
