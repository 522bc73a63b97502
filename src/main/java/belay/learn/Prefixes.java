package belay.learn;

import belay.automaton.Word;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The set Y of a table, with the way from a member to its row and back. Immutable. */
final class Prefixes {
    private static final int ABSENT = -1;

    private final int alphabetSize;
    private final List<Word> words;
    private final int[] rows;
    private final int[] positions;

    private Prefixes(int alphabetSize, List<Word> words, int[] rows) {
        this.alphabetSize = alphabetSize;
        this.words = words;
        this.rows = rows;
        positions = new int[1 + rows.length * alphabetSize];
        Arrays.fill(positions, ABSENT);
        for (int position = 0; position < rows.length; position++) {
            positions[rows[position]] = position;
        }
    }

    static Prefixes initial(int alphabetSize) {
        return new Prefixes(alphabetSize, List.of(Word.EMPTY), new int[] {0});
    }

    Prefixes with(Word word, int row) {
        int[] moreRows = Arrays.copyOf(rows, rows.length + 1);
        moreRows[rows.length] = row;
        return new Prefixes(
                alphabetSize, Stream.concat(words.stream(), Stream.of(word)).toList(), moreRows);
    }

    List<Word> words() {
        return words;
    }

    IntStream rows() {
        return Arrays.stream(rows);
    }

    /** The place of a row's word in Y, or a negative number. */
    int positionOf(int row) {
        return positions[row];
    }
}
