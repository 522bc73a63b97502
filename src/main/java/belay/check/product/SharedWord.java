package belay.check.product;

import belay.automaton.Word;
import org.jspecify.annotations.Nullable;

/** A word that shares its prefix with others, so that keeping one for each node of a search costs a constant for each. */
public final class SharedWord {
    public static final SharedWord EMPTY = new SharedWord(null, 0, 0);

    private final @Nullable SharedWord before;
    private final int symbol;
    private final int length;

    private SharedWord(@Nullable SharedWord before, int symbol, int length) {
        this.before = before;
        this.symbol = symbol;
        this.length = length;
    }

    public SharedWord then(int next) {
        return new SharedWord(this, next, length + 1);
    }

    public int length() {
        return length;
    }

    public Word word() {
        int[] symbols = new int[length];
        for (SharedWord at = this; at.before != null; at = at.before) {
            symbols[at.length - 1] = at.symbol;
        }
        return Word.of(symbols);
    }
}
