package belay.io.cassandra;

import belay.check.Work;
import belay.io.Notes;
import belay.model.OrderedMaps;
import belay.model.expression.Token;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The T or the O entries of a file: a sparse row for each action and state. A later statement overwrites an earlier one. */
final class ProbabilityTable {
    /** Keeps a short statement with wildcards from filling the memory. A file that lists its entries may have more. */
    private static final int MOST_ENTRIES = 1_000_000;

    private static final int SHORTEST_ENTRY = "T:a:s:t 1".length();

    private static final long MOST_WRITES = 50_000_000;

    private final String letter;
    private final CassandraTokens tokens;
    private final NameIndex actions;
    private final NameIndex states;
    private final NameIndex columns;
    private final Map<Long, Row> rows = new HashMap<>();
    private long entries;
    private long writes;

    /** {@code statement} is the last that touched it. */
    private record Row(Map<Integer, BigFraction> cells, Token statement) {}

    ProbabilityTable(String letter, CassandraTokens tokens, NameIndex actions, NameIndex states, NameIndex columns) {
        this.letter = letter;
        this.tokens = tokens;
        this.actions = actions;
        this.states = states;
        this.columns = columns;
    }

    /** Reads a statement after its letter. {@code start} is what {@code reset} stands for. */
    void read(Token statement, Map<Integer, BigFraction> start, Notes notes) {
        tokens.expect(":");
        int[] chosen = actions.select(tokens);
        if (!acceptIndexColon(notes)) {
            readMatrix(statement, chosen);
            return;
        }
        int[] sources = states.select(tokens);
        if (!acceptIndexColon(notes)) {
            Map<Integer, BigFraction> row = letter.equals("T") && tokens.accept("reset")
                    ? start
                    : tokens.accept("uniform") ? uniform(columns.size()) : readRow();
            setRows(statement, chosen, sources, row);
            return;
        }
        int[] targets = columns.select(tokens);
        if (tokens.accept(":")) {
            notes.add("a colon before a probability was passed over");
        }
        BigFraction probability = tokens.probability("a probability");
        boolean clears = probability.signum() == 0;
        write(statement, chosen, sources, clears ? 0 : targets.length, cells -> {
            if (clears && targets.length == columns.size()) {
                cells.clear();
            } else {
                IntStream.of(targets).forEach(to -> cells.compute(to, (unused, old) -> clears ? null : probability));
            }
        });
    }

    /** Takes a colon, and tells whether an index follows it. A number with a decimal point is a probability instead. */
    private boolean acceptIndexColon(Notes notes) {
        boolean colon = tokens.accept(":");
        if (colon && tokens.atNumber() && tokens.peek().text().contains(".")) {
            notes.add("a colon before a probability was passed over");
            return false;
        }
        return colon;
    }

    private void readMatrix(Token statement, int[] chosen) {
        if (tokens.accept("uniform")) {
            setRows(statement, chosen, IntStream.range(0, states.size()).toArray(), uniform(columns.size()));
            return;
        }
        boolean identity = states.size() == columns.size() && tokens.accept("identity");
        requireWithinLimit(statement, (long) chosen.length * states.size());
        for (int state = 0; state < states.size(); state++) {
            Token place = identity ? statement : tokens.peek();
            Map<Integer, BigFraction> row = identity ? Map.of(state, BigFraction.ONE) : readRow();
            setRows(place, chosen, new int[] {state}, row);
        }
    }

    private Map<Integer, BigFraction> readRow() {
        Map<Integer, BigFraction> row = new TreeMap<>();
        for (int column = 0; column < columns.size(); column++) {
            BigFraction probability = tokens.probability(
                    tokens.atNumber() ? "" : "probability " + (column + 1) + " of " + columns.size() + " in this row");
            if (probability.signum() > 0) {
                row.put(column, probability);
            }
        }
        return row;
    }

    static Map<Integer, BigFraction> uniform(int size) {
        return uniformOver(IntStream.range(0, size).boxed().toList());
    }

    static Map<Integer, BigFraction> uniformOver(Collection<Integer> indices) {
        BigFraction share = BigFraction.of(1, indices.size());
        return OrderedMaps.ofKeys(indices, index -> share);
    }

    private void setRows(Token statement, int[] chosen, int[] sources, Map<Integer, BigFraction> row) {
        write(statement, chosen, sources, row.size(), cells -> {
            cells.clear();
            cells.putAll(row);
        });
    }

    private void write(
            Token statement, int[] chosen, int[] sources, int cellsEach, Consumer<Map<Integer, BigFraction>> change) {
        long count = (long) chosen.length * sources.length * Math.max(1, cellsEach);
        writes += count;
        requireWithinLimit(statement, Math.max(count, writes > MOST_WRITES ? writes : entries));
        for (int action : chosen) {
            for (int state : sources) {
                Work.checkpoint();
                Row old = rows.get(key(action, state));
                Map<Integer, BigFraction> cells = old == null ? new TreeMap<>() : old.cells();
                entries -= cells.size();
                change.accept(cells);
                entries += cells.size();
                rows.put(key(action, state), new Row(cells, statement));
            }
        }
    }

    private void requireWithinLimit(Token statement, long count) {
        long limit = Math.max(MOST_ENTRIES, tokens.file().text().length() / SHORTEST_ENTRY);
        tokens.require(count <= limit, statement, "the model has more than the limit of 1,000,000 %s entries", letter);
    }

    private long key(int action, int state) {
        return (long) action * states.size() + state;
    }

    /** The columns of a row that are not 0; none if the file does not give it. */
    Set<Integer> support(int action, int state) {
        Row row = rows.get(key(action, state));
        return row == null ? Set.of() : row.cells().keySet();
    }

    /** For each action, the states that it can enter on a run from one of these. */
    List<BitSet> entered(Set<Integer> start) {
        List<BitSet> entered =
                Stream.generate(BitSet::new).limit(actions.size()).toList();
        Set<Integer> met = new HashSet<>(start);
        Deque<Integer> waiting = new ArrayDeque<>(start);
        while (!waiting.isEmpty()) {
            Work.checkpoint();
            int state = waiting.remove();
            for (int action = 0; action < actions.size(); action++) {
                for (int target : support(action, state)) {
                    entered.get(action).set(target);
                    if (met.add(target)) {
                        waiting.add(target);
                    }
                }
            }
        }
        return entered;
    }

    /** A finished row, by name. */
    Map<String, BigFraction> row(int action, int state, List<String> names, Notes notes) {
        Row row = rows.get(key(action, state));
        String which = "the " + letter + " row of action \"" + actions.names().get(action) + "\" and state \""
                + states.names().get(state) + "\"";
        if (row == null) {
            throw tokens.error(tokens.peek(), "the file ends without " + which + "; it may be cut off");
        }
        Map<Integer, BigFraction> cells =
                notes.distribution(row.cells(), sum -> tokens.error(row.statement(), which + " sums " + sum));
        return OrderedMaps.mapKeys(cells, names::get);
    }
}
