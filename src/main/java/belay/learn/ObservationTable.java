package belay.learn;

import belay.automaton.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The immutable table (Y, E, G) of L*.
 *
 * <p>Rows and columns are only ever appended, so an index means the same in every later version. Row 0 is ε, and each
 * member of Y adds one row for each symbol. New cells stay blank until {@link #filled}. Versions share their words and
 * the contents of their rows, which makes it cheap to keep them all.
 */
public final class ObservationTable {
    private final int alphabetSize;
    private final Prefixes prefixes;
    private final List<Word> columns;

    /** The contents of the rows that are filled, in the first {@code filledColumns} columns. Never changed. */
    private final List<BitSet> contents;

    private final int filledColumns;

    private ObservationTable(
            int alphabetSize, Prefixes prefixes, List<Word> columns, List<BitSet> contents, int filledColumns) {
        this.alphabetSize = alphabetSize;
        this.prefixes = prefixes;
        this.columns = columns;
        this.contents = contents;
        this.filledColumns = filledColumns;
    }

    /** The blank table with Y = E = {ε}. */
    static ObservationTable initial(int alphabetSize) {
        return new ObservationTable(alphabetSize, Prefixes.initial(alphabetSize), List.of(Word.EMPTY), List.of(), 0);
    }

    public int alphabetSize() {
        return alphabetSize;
    }

    /** Y, in order of insertion. */
    public List<Word> prefixes() {
        return prefixes.words();
    }

    /** E, in order of insertion. */
    public List<Word> columns() {
        return columns;
    }

    /** The size of Y ∪ Y·Σ. */
    public int rowCount() {
        return 1 + prefixes().size() * alphabetSize;
    }

    public Word label(int row) {
        return row == 0 ? Word.EMPTY : prefixes().get((row - 1) / alphabetSize).append((row - 1) % alphabetSize);
    }

    /** The row of a word of Y ∪ Y·Σ, or nothing for any other word. */
    public OptionalInt rowOf(Word word) {
        int row = 0;
        for (int index = 0; index < word.length(); index++) {
            if (!isPrefixRow(row)) {
                return OptionalInt.empty();
            }
            row = extension(row, word.at(index));
        }
        return OptionalInt.of(row);
    }

    /** Whether this row's word is in Y. */
    public boolean isPrefixRow(int row) {
        return prefixes.positionOf(row) >= 0;
    }

    public boolean hasPrefix(Word word) {
        return rowOf(word).stream().anyMatch(this::isPrefixRow);
    }

    /** The rows of Y, in order of insertion. */
    public IntStream prefixRows() {
        return prefixes.rows();
    }

    /** The row of y·α, given the row of a y in Y. */
    public int extension(int prefixRow, int symbol) {
        return 1 + prefixes.positionOf(prefixRow) * alphabetSize + symbol;
    }

    /** The word whose membership a cell holds. */
    public Word wordAt(Cell cell) {
        return label(cell.row()).concat(columns.get(cell.column()));
    }

    public boolean isFilled(int row, int column) {
        return row < contents.size() && column < filledColumns;
    }

    /** The words of the cells that are still to be asked. */
    public List<Word> blankWords() {
        return blankCells(this).map(this::wordAt).toList();
    }

    /** Row by row, those of its cells that are blank in this or an earlier version. */
    Stream<Cell> blankCells(ObservationTable version) {
        return IntStream.range(0, rowCount())
                .filter(row -> !version.isFilled(row, columns.size() - 1))
                .boxed()
                .flatMap(row -> IntStream.range(0, columns.size())
                        .filter(column -> !version.isFilled(row, column))
                        .mapToObj(column -> new Cell(row, column)));
    }

    public int filledCells() {
        return contents.size() * filledColumns;
    }

    /** Whether the cell holds 1. A blank one does not. */
    public boolean get(int row, int column) {
        return isFilled(row, column) && contents.get(row).get(column);
    }

    /** A value that is equal for two rows exactly when they read alike, blanks included. */
    public Object signature(int row) {
        return row < contents.size() ? contents.get(row) : "blank";
    }

    /** The cells of a filled row. Shared: not to be changed. */
    BitSet content(int row) {
        return contents.get(row);
    }

    /** With a word and all its prefixes in Y. */
    ObservationTable withPrefixesOf(Word word) {
        ObservationTable table = this;
        for (int length = 1; length <= word.length(); length++) {
            Word prefix = word.prefix(length);
            int row = table.rowOf(prefix).orElseThrow();
            if (!table.isPrefixRow(row)) {
                table = new ObservationTable(
                        alphabetSize, table.prefixes.with(prefix, row), columns, contents, filledColumns);
            }
        }
        return table;
    }

    ObservationTable withColumn(Word suffix) {
        List<Word> wider = Stream.concat(columns.stream(), Stream.of(suffix)).toList();
        return new ObservationTable(alphabetSize, prefixes, wider, contents, filledColumns);
    }

    /** With every blank cell answered. */
    ObservationTable filled(MembershipOracle oracle) {
        return asking(oracle, false);
    }

    /** With every cell answered anew. */
    ObservationTable corrected(MembershipOracle oracle) {
        return asking(oracle, true);
    }

    private ObservationTable asking(MembershipOracle oracle, boolean again) {
        Map<BitSet, BitSet> shared = new HashMap<>();
        List<BitSet> answered = new ArrayList<>(rowCount());
        for (int row = 0; row < rowCount(); row++) {
            boolean known = row < contents.size();
            BitSet content = known ? contents.get(row) : new BitSet();
            int from = known && !again ? filledColumns : 0;
            if (from < columns.size()) {
                BitSet fresh = (BitSet) content.clone();
                Word label = label(row);
                for (int column = from; column < columns.size(); column++) {
                    fresh.set(column, oracle.accepts(label, columns.get(column)));
                }
                content = fresh.equals(content) ? content : fresh;
            }
            answered.add(shared.computeIfAbsent(content, Function.identity()));
        }
        return new ObservationTable(alphabetSize, prefixes, columns, answered, columns.size());
    }
}
