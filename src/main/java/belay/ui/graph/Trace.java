package belay.ui.graph;

import belay.automaton.Word;
import java.util.OptionalInt;

/**
 * A string to follow through a model.
 *
 * @param observation one more that is seen after the string, if any
 */
public record Trace(Word word, OptionalInt observation) {
    public static final Trace START = of(Word.EMPTY);

    public static Trace of(Word word) {
        return new Trace(word, OptionalInt.empty());
    }

    /** The last moment: 0 is the start, and each symbol and the final observation add one. */
    public int lastMoment() {
        return word.length() + (observation.isPresent() ? 1 : 0);
    }
}
