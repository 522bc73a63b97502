package belay.learn;

import belay.automaton.Word;

/** Two members of Y whose rows are equal, although they differ in the column {@code suffix} after {@code symbol}. */
public record Inconsistency(Word earlier, Word later, int symbol, Word suffix) {
    /** The column α·e that tells the two apart. */
    public Word newColumn() {
        return Word.of(symbol).concat(suffix);
    }
}
